#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"

#include <QStackedWidget>

#include <map>

namespace penumbra {

/// The settings of whatever is selected.
class Inspector : public QStackedWidget {
    Q_OBJECT

public:
    Inspector(Document& document, LiveLoop& live, QWidget* parent = nullptr);

private:
    void showSelection();

    /// Made when it is first wanted. `any` is whether the showcase has one of that part.
    QWidget* showcasePage(Part part, bool any);

    Document& document_;
    LiveLoop& live_;
    std::map<std::pair<Part, bool>, QWidget*> showcasePages_;
};

} // namespace penumbra
