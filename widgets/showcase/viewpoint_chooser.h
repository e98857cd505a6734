#pragma once

#include "widgets/document/document.h"

#include <QComboBox>

namespace penumbra {

class LiveLoop;

/// Chooses the observer, or in the projector's view the projector, whose picture is on screen. It follows the
/// selection.
class ViewpointChooser : public QComboBox {
    Q_OBJECT

public:
    ViewpointChooser(Document& document, LiveLoop& live, QWidget* parent = nullptr);

    /// What the picture on screen is of, and how to read it.
    static QString caption(const Project& project, const LiveLoop& live);

private:
    void list();
    void view(bool projector, int index);

    Document& document_;
    LiveLoop& live_;
};

} // namespace penumbra
