#pragma once

#include <QComboBox>
#include <QWheelEvent>

namespace penumbra {

/// Scrolling a panel past it must not change the project.
class ChoiceBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace penumbra
