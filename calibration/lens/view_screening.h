#pragma once

#include "projects/records/lens_session.h"

#include <QSize>
#include <QStringList>

namespace penumbra {

/// The size that most pictures of the board have; invalid if there is none.
QSize commonSize(const std::vector<BoardView>& views);

/// Some programs add a row and a column to a picture, which moves nothing in it by more than that.
bool nearlySameSize(const BoardView& view, const QSize& size);

/// A view with more blur than this is blurred, next to these.
double blurLimitPx(const std::vector<BoardView>& views, const QSize& size);

/// How far the points that two views share lie apart on average; infinite if they share few.
double viewShiftPx(const BoardView& a, const BoardView& b);

/// For each view, why it cannot be used, as far as one can tell before solving: a full sentence, or nothing.
QStringList screenViews(const LensSession& session);

} // namespace penumbra
