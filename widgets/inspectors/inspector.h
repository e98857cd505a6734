#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"

#include <QStackedWidget>

namespace penumbra {

/// The settings of whatever is selected.
class Inspector : public QStackedWidget {
    Q_OBJECT

public:
    Inspector(Document& document, LiveLoop& live, QWidget* parent = nullptr);

private:
    void showSelection();

    Document& document_;
};

} // namespace penumbra
