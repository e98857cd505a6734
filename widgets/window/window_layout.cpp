#include "widgets/window/window_layout.h"

#include <QAction>
#include <QDockWidget>
#include <QMainWindow>
#include <QScreen>
#include <QSettings>

#include <vector>

namespace penumbra {
namespace {

constexpr const char* windowGeometryKey = "window/geometry";
constexpr const char* windowDocksKey = "window/docks";

} // namespace

WindowLayout::WindowLayout(QMainWindow& window) : window_(window), usual_(window.saveState()) {
    resizeAsUsual();
}

void WindowLayout::remember() {
    remembers_ = true;
    const QSettings stored;
    if (window_.restoreGeometry(stored.value(windowGeometryKey).toByteArray())) {
        // The full screen is the show's.
        window_.setWindowState(window_.windowState() & ~Qt::WindowFullScreen);
        arrange(stored.value(windowDocksKey).toByteArray());
    }
}

void WindowLayout::save() const {
    if (remembers_) {
        QSettings stored;
        stored.setValue(windowGeometryKey, window_.saveGeometry());
        stored.setValue(windowDocksKey, window_.saveState());
    }
}

void WindowLayout::reset() {
    window_.setWindowState(Qt::WindowNoState);
    resizeAsUsual();
    arrange(usual_);
}

void WindowLayout::resizeAsUsual() {
    window_.resize(QSize(1600, 960).boundedTo(window_.screen()->availableSize() - QSize(0, 30)));
}

void WindowLayout::arrange(const QByteArray& state) {
    std::vector<std::pair<QDockWidget*, bool>> shownByProject;
    for (QDockWidget* dock : window_.findChildren<QDockWidget*>()) {
        if (!dock->features().testFlag(QDockWidget::DockWidgetClosable) || !dock->toggleViewAction()->isVisible()) {
            shownByProject.emplace_back(dock, !dock->isHidden());
        }
    }
    window_.restoreState(state);
    for (const auto& [dock, shown] : shownByProject) {
        dock->setVisible(shown);
    }
}

} // namespace penumbra
