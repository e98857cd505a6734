#pragma once

#include <QCoreApplication>

namespace penumbra {

/// The translation context of messages about lenses and boards.
struct LensText {
    Q_DECLARE_TR_FUNCTIONS(LensText)
};

} // namespace penumbra
