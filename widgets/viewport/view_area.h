#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"

#include <QWidget>

class QActionGroup;
class QSplitter;
class QStackedWidget;

namespace penumbra {

class LiveThings;
class StagePanel;
class TraceTool;
class TransportBar;
class Viewport;

/// The middle of the window: the chosen view, the stage or both, above the transport.
class ViewArea : public QWidget {
    Q_OBJECT

public:
    ViewArea(Document& document, LiveLoop& live, QWidget* parent = nullptr);

    /// One for each view; one of them is checked.
    [[nodiscard]] QList<QAction*> viewCommands() const;

    /// The stage beside the picture, and the stage alone.
    [[nodiscard]] QList<QAction*> stageCommands() const { return {stageShown_, stageAlone_}; }

    /// Chooses the first view that suits the project.
    void showFinishedPicture();

    /// Brings the picture forward, for a real part to be traced in it.
    void trace(Shape shape);

    [[nodiscard]] Viewport& viewport() const { return *viewport_; }
    [[nodiscard]] TransportBar& transport() const { return *transport_; }

private:
    /// Without a `view` of the renderer's it is the probe.
    void addView(const char* name, const QString& text, const QString& hint, std::optional<View> view);
    void addShowcaseViews();
    QAction* addViewCommand(const char* name, const QString& text, const QString& hint, int number,
                            const std::function<void()>& choose);
    void addPictureTools();
    void addStageCommands();
    void arrange();

    LiveLoop& live_;
    QActionGroup* views_;
    QStackedWidget* stack_;
    Viewport* viewport_;
    TransportBar* transport_;
    LiveThings* things_;
    QSplitter* splitter_;
    TraceTool* tracer_ = nullptr;
    StagePanel* stage_ = nullptr; ///< made when it is first wanted
    QAction* stageShown_ = nullptr;
    QAction* stageAlone_ = nullptr;
    bool showing_ = false;
};

} // namespace penumbra
