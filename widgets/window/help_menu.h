#pragma once

#include <QMenu>

namespace penumbra {

class LiveLoop;

class HelpMenu : public QMenu {
    Q_OBJECT

public:
    /// Its dialogs belong to `window`.
    HelpMenu(LiveLoop& live, QWidget* window);

private:
    void addLanguages();
    void checkComputer();

    QWidget* window_;
};

} // namespace penumbra
