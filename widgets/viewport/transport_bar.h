#pragma once

#include "render/session/live_loop.h"

#include <QToolBar>

class QLabel;
class QSlider;

namespace penumbra {

/// Play, pause and the time; and the turn of the simulated rig's head.
class TransportBar : public QToolBar {
    Q_OBJECT

public:
    explicit TransportBar(LiveLoop& live, QWidget* parent = nullptr);

    /// For the menu.
    [[nodiscard]] QList<QAction*> commands() const { return {play_, rewind_, centre_}; }

private:
    void showControls();
    void showTime();
    [[nodiscard]] double spanSeconds() const;

    LiveLoop& live_;
    QAction* rewind_;
    QAction* play_;
    QAction* centre_;
    QSlider* timeline_;
    QLabel* time_;
};

} // namespace penumbra
