#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"

#include <QListWidget>

namespace penumbra {

/// What was repaired in the project and its files. A click leads to the cause.
class WarningsList : public QListWidget {
    Q_OBJECT

public:
    WarningsList(Document& document, LiveLoop& live, QWidget* parent = nullptr);

Q_SIGNALS:
    void listChanged(bool anyWarnings);

private:
    void refresh();

    Document& document_;
    LiveLoop& live_;
    Warnings listed_;
};

} // namespace penumbra
