#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"
#include "widgets/window/window_layout.h"

#include <QMainWindow>

namespace penumbra {

class DevicePanel;
class FileMenu;
class ObjectsPanel;
class CuesPanel;
class ShowMode;
class ShowcaseOutputs;
class StatusBar;
class ViewArea;

/// The workstation. It starts with a new project.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] LiveLoop& live() { return live_; }
    [[nodiscard]] FileMenu& files() { return *files_; }
    [[nodiscard]] ShowMode& showMode() { return *showMode_; }

    /// Takes the size and the docks of the user's last run, and saves them for the next. Without this call the window
    /// leaves the settings alone.
    void rememberLayout();

    /// Fills the screen with the picture alone, or brings the workstation back.
    void setShowing(bool showing);

Q_SIGNALS:
    void showEnded();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QDockWidget* addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    void watchDevices(StatusBar& status);
    void addDocks();
    void addMenus();
    void addToolRow();
    void turnPanels(int step);
    void makeRoomForTabs();
    void resetLayout();
    void followDocument();

    Document document_;
    LiveLoop live_;
    ViewArea* views_;
    FileMenu* files_;
    ObjectsPanel* objects_;
    std::unique_ptr<ShowMode> showMode_;
    ShowcaseOutputs* outputs_ = nullptr;
    CuesPanel* cues_ = nullptr;
    DevicePanel* devices_ = nullptr;
    QDockWidget* inspector_ = nullptr;
    std::optional<WindowLayout> layout_; ///< made once the docks are there
    QList<QAction*> panelCommands_;
    QAction* fullScreen_ = nullptr;
    QAction* leaveFullScreen_ = nullptr;

    /// What a show hides and changes, to be brought back after it.
    QByteArray layoutBeforeShow_;
    Qt::WindowStates stateBeforeShow_;
    QList<QAction*> viewsBeforeShow_;
};

} // namespace penumbra
