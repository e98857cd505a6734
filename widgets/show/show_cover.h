#pragma once

#include "render/show/show_control.h"

#include <QWidget>

namespace penumbra {

/// Lies over the viewport while the audience must see black or a held picture. At other times it is hidden, and costs
/// the show nothing.
class ShowCover : public QWidget {
    Q_OBJECT

public:
    ShowCover(ShowControl& control, QWidget& viewport);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void follow();

    ShowControl& control_;
};

} // namespace penumbra
