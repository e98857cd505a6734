#pragma once

#include "render/show/show_control.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPlainTextEdit;
class QPushButton;

namespace penumbra {

/// The presenter's window: the live picture, the cues, the switches, and what has gone wrong.
class PresenterConsole : public QWidget {
    Q_OBJECT

public:
    PresenterConsole(ShowControl& control, QWidget* parent);

Q_SIGNALS:
    void leaveWanted();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* buttonGrid();
    void showState();
    void showLog();
    void showPicture();

    ShowControl& control_;
    QLabel* preview_;
    QLabel* audience_;
    QListWidget* cues_;
    QLabel* trouble_;
    QPlainTextEdit* log_;
    std::vector<std::pair<ShowSwitch, QPushButton*>> switches_;
    QTimer refreshing_;
};

} // namespace penumbra
