#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"

#include <QWidget>

class QActionGroup;
class QStackedWidget;

namespace penumbra {

class TransportBar;
class Viewport;

/// The middle of the window: the chosen view, above the transport.
class ViewArea : public QWidget {
    Q_OBJECT

public:
    ViewArea(Document& document, LiveLoop& live, QWidget* parent = nullptr);

    /// One for each view; one of them is checked.
    [[nodiscard]] QList<QAction*> viewCommands() const;

    [[nodiscard]] Viewport& viewport() const { return *viewport_; }
    [[nodiscard]] TransportBar& transport() const { return *transport_; }

private:
    /// Without a `view` of the renderer's it is the probe.
    void addView(const char* name, const QString& text, const QString& hint, std::optional<View> view);

    LiveLoop& live_;
    QActionGroup* views_;
    QStackedWidget* stack_;
    Viewport* viewport_;
    TransportBar* transport_;
};

} // namespace penumbra
