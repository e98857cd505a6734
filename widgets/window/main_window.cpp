#include "widgets/window/main_window.h"

#include "widgets/daylight/daylight_panel.h"
#include "widgets/devices/device_panel.h"
#include "widgets/devices/recording_row.h"
#include "widgets/import/asset_watch.h"
#include "widgets/import/start_card.h"
#include "widgets/inspectors/inspector.h"
#include "widgets/lighting/light_counts.h"
#include "widgets/lighting/lighting_panel.h"
#include "widgets/lighting/performance_panel.h"
#include "widgets/panels/objects_panel.h"
#include "widgets/panels/steps_list.h"
#include "widgets/panels/warnings_list.h"
#include "widgets/safety/autosave.h"
#include "widgets/show/cues_panel.h"
#include "widgets/show/show_mode.h"
#include "widgets/showcase/offer.h"
#include "widgets/showcase/showcase_outputs.h"
#include "widgets/showcase/viewpoint_chooser.h"
#include "widgets/timeline/timeline_panel.h"
#include "widgets/viewport/transport_bar.h"
#include "widgets/viewport/view_area.h"
#include "widgets/viewport/viewport.h"
#include "widgets/window/calibrate_menu.h"
#include "widgets/window/commands.h"
#include "widgets/window/file_menu.h"
#include "widgets/window/help_menu.h"
#include "widgets/window/keyboard_use.h"
#include "widgets/window/status_bar.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QLayout>
#include <QMenuBar>
#include <QTabBar>
#include <QTimer>

namespace penumbra {
namespace {

QTabBar* panelTabsOf(const QMainWindow& window) {
    const QList<QTabBar*> bars = window.findChildren<QTabBar*>(Qt::FindDirectChildrenOnly);
    const auto shown =
        std::ranges::find_if(bars, [](const QTabBar* bar) { return bar->isVisible() && bar->count() > 1; });
    return shown == bars.end() ? nullptr : *shown;
}

} // namespace

MainWindow::MainWindow()
    : views_(new ViewArea(document_, live_)), files_(new FileMenu(document_, live_, this)),
      objects_(new ObjectsPanel(document_)),
      showMode_(std::make_unique<ShowMode>(document_, live_, *this, views_->viewport())) {
    connect(showMode_.get(), &ShowMode::wanted, this, &MainWindow::setShowing);
    outputs_ = new ShowcaseOutputs(document_, showMode_->control(), *this);
    connect(showMode_.get(), &ShowMode::placed, outputs_, &ShowcaseOutputs::raise);
    setCentralWidget(views_);
    auto* status = new StatusBar(document_, live_);
    setStatusBar(status);
    connect(files_, &FileMenu::done, status, &StatusBar::tell);
    setContextMenuPolicy(Qt::NoContextMenu);
    watchDevices(*status);
    addDocks();
    addMenus();
    addToolRow();
    layout_.emplace(*this);
    new StartCard(document_, &views_->viewport());
    new KeyboardUse(*this);
    followDocument();
    document_.reset({}, {}, {});
}

// The children refer to the document and the loop, which as members would otherwise go first.
MainWindow::~MainWindow() {
    // A field signals as it loses the focus, which must not reach panels that are half gone.
    if (QWidget* focused = focusWidget()) {
        focused->clearFocus();
    }
    document_.disconnect();
    delete outputs_;
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

QDockWidget* MainWindow::addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setWidget(content);
    addDockWidget(area, dock);
    return dock;
}

void MainWindow::watchDevices(StatusBar& status) {
    auto* watch = new DeviceWatch(live_, &live_);
    devices_ = new DevicePanel(document_, *watch);
    connect(watch, &DeviceWatch::looked, &status, [watch, &status] { status.showDevices(watch->summary()); });
    connect(watch, &DeviceWatch::looked, views_,
            [this, watch] { views_->viewport().showLoss(watch->lossText(), watch->status().frame.has_value()); });
    connect(&devices_->recording(), &RecordingRow::progressed, &status, &StatusBar::showRecording);
}

void MainWindow::addDocks() {
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    auto* warningsList = new WarningsList(document_, live_);
    auto* lightingPanel = new LightingPanel(document_, live_);
    QDockWidget* steps = addDock("stepsDock", tr("Steps"), new StepsList(document_, live_), Qt::LeftDockWidgetArea);
    QDockWidget* objects = addDock("objectsDock", tr("Objects"), objects_, Qt::LeftDockWidgetArea);
    QDockWidget* warnings = addDock("warningsDock", tr("Warnings"), warningsList, Qt::LeftDockWidgetArea);
    QDockWidget* inspector =
        addDock("inspectorDock", tr("Inspector"), new Inspector(document_, live_), Qt::RightDockWidgetArea);
    QDockWidget* lighting = addDock("lightingDock", tr("Lighting"), scrolling(lightingPanel), Qt::RightDockWidgetArea);
    QDockWidget* performance =
        addDock("performanceDock", tr("Performance"), new PerformancePanel(document_, live_), Qt::BottomDockWidgetArea);
    QDockWidget* devices = addDock("devicesDock", tr("Devices"), scrolling(devices_), Qt::RightDockWidgetArea);
    auto* daylightPanel = new DaylightPanel(document_, live_);
    QDockWidget* outdoors = addDock("daylightDock", tr("Daylight"), scrolling(daylightPanel), Qt::RightDockWidgetArea);
    tabifyDockWidget(inspector, lighting);
    tabifyDockWidget(lighting, outdoors);
    tabifyDockWidget(outdoors, devices);
    cues_ = new CuesPanel(document_, *showMode_);
    QDockWidget* cues = addDock("cuesDock", tr("Cues"), scrolling(cues_), Qt::RightDockWidgetArea);
    tabifyDockWidget(devices, cues);
    connect(cues, &QDockWidget::visibilityChanged, cues_, &CuesPanel::setInView);
    connect(cues_, &CuesPanel::wanted, cues, &QWidget::raise);
    // Their tabs name them.
    for (QDockWidget* tabbed : {inspector, lighting, outdoors, devices, cues}) {
        tabbed->setTitleBarWidget(new QWidget);
        tabbed->setFeatures(QDockWidget::NoDockWidgetFeatures);
    }
    outdoors->hide();
    connect(daylightPanel, &DaylightPanel::relevanceChanged, outdoors, [this, outdoors](bool relevant) {
        outdoors->setVisible(relevant);
        makeRoomForTabs();
    });
    inspector_ = inspector;
    inspector->raise();
    warnings->setFeatures(QDockWidget::DockWidgetMovable);
    warnings->hide();
    resizeDocks({steps, inspector}, {245, 330}, Qt::Horizontal);
    resizeDocks({performance}, {240}, Qt::Vertical);
    performance->hide();
    QDockWidget* timeline =
        addDock("timelineDock", tr("Timeline"), new TimelinePanel(document_, live_), Qt::BottomDockWidgetArea);
    splitDockWidget(timeline, performance, Qt::Vertical);
    timeline->hide();
    performance->toggleViewAction()->setShortcut(Qt::CTRL | Qt::Key_P);
    timeline->toggleViewAction()->setShortcut(Qt::CTRL | Qt::Key_T);
    connect(timeline->toggleViewAction(), &QAction::triggered, timeline->widget(), qOverload<>(&QWidget::setFocus));
    panelCommands_ = {steps->toggleViewAction(), objects->toggleViewAction(), timeline->toggleViewAction(),
                      performance->toggleViewAction()};

    connect(warningsList, &WarningsList::listChanged, this,
            [this, warnings](bool anyWarnings) { warnings->setVisible(anyWarnings && !fullScreen_->isChecked()); });
    connect(this, &MainWindow::showEnded, warnings,
            [warnings, warningsList] { warnings->setVisible(warningsList->count() > 0); });
    connect(&files_->assets(), &AssetWatch::missingChanged, warningsList, &WarningsList::showMissing);
    connect(warningsList, &WarningsList::missingChosen, &files_->assets(), &AssetWatch::relink);
    connect(outputs_, &ShowcaseOutputs::problemsChanged, warningsList, &WarningsList::showShowcaseProblems);
    // The probe's lights and the tuner have no part in a showcase.
    offerOutsideShowcase(performance->toggleViewAction(), document_);
    followKind(document_, this, [lighting, performance, inspector](bool showcase) {
        lighting->setVisible(!showcase);
        performance->hide();
        inspector->raise();
    });
    connect(lightingPanel, &LightingPanel::comparisonChosen, &views_->viewport(), &Viewport::setComparison);
    connect(&document_, &Document::partChosen, inspector, &QWidget::raise);
    connect(&document_, &Document::lightChosen, lighting, &QWidget::raise);
    connect(objects_, &ObjectsPanel::traceWanted, views_, &ViewArea::trace);
    connect(devices_, &DevicePanel::wanted, devices, &QWidget::raise);
}

void MainWindow::addMenus() {
    menuBar()->addMenu(files_);

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = document_.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = document_.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    edit->addActions({undo, redo});
    edit->addSeparator();
    edit->addActions(objects_->commands());

    fullScreen_ = command(this, "fullScreen", tr("&Start the Show"), Qt::Key_F11,
                          [this] { setShowing(fullScreen_->isChecked()); });
    fullScreen_->setCheckable(true);
    fullScreen_->setIconText(tr("Start Show"));
    fullScreen_->setToolTip(tr("The picture alone, on the full screen (F11); Esc leaves"));
    leaveFullScreen_ = command(this, "leaveFullScreen", {}, Qt::Key_Escape, [this] { setShowing(false); });
    leaveFullScreen_->setEnabled(false);
    QMenu* view = menuBar()->addMenu(tr("&View"));
    for (const QList<QAction*>& group :
         {views_->viewCommands(), views_->stageCommands(), views_->transport().commands(), panelCommands_}) {
        view->addActions(group);
        view->addSeparator();
    }

    auto* calibrate = new CalibrateMenu(document_, live_, this);
    for (const char* name : {"rigWizard", "probeWizard", "daylightWizard", "planeWizard", "rehearse"}) {
        offerOutsideShowcase(findChild<QAction*>(name), document_);
    }
    calibrate->addSeparator();
    calibrate->addActions(devices_->commands());
    menuBar()->addMenu(calibrate);

    menuBar()->addMenu(tr("&Show"))->addActions(QList<QAction*>{fullScreen_, outputs_->toggle()} + cues_->commands());

    menuBar()->addMenu(new HelpMenu(live_, this));

    view->addAction(
        command(this, "nextPanel", tr("Ne&xt Panel"), Qt::CTRL | Qt::Key_PageDown, [this] { turnPanels(1); }));
    view->addAction(
        command(this, "previousPanel", tr("Pre&vious Panel"), Qt::CTRL | Qt::Key_PageUp, [this] { turnPanels(-1); }));
    view->addAction(command(this, "resetLayout", tr("Reset the &Layout"), {}, [this] { resetLayout(); }));

    // A show hides the menus, whose shortcuts would go with them.
    addActions(views_->viewCommands() + views_->transport().commands());
    addActions({undo, redo, fullScreen_, leaveFullScreen_, files_->findChild<QAction*>("quit")});
}

void MainWindow::addToolRow() {
    QToolBar* bar = addToolBar(tr("Views"));
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->addActions(views_->viewCommands());
    offerInShowcase(bar->addWidget(new ViewpointChooser(document_, live_)), document_);
    bar->addSeparator();
    bar->addAction(views_->stageCommands().constFirst());
    bar->addSeparator();
    const auto cell = [&]() -> Form& {
        auto* form = new Form(document_);
        form->layout()->setContentsMargins(8, 1, 8, 0);
        form->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        offerOutsideShowcase(bar->addWidget(form), document_);
        return *form;
    };
    addLightsSlider(cell());
    addShadowLightsSlider(cell());
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    offerInShowcase(bar->addWidget(gap), document_);
    bar->addSeparator();
    bar->addActions(panelCommands_.last(2) << outputs_->toggle() << fullScreen_);
}

void MainWindow::turnPanels(int step) {
    if (QTabBar* tabs = panelTabsOf(*this)) {
        tabs->setCurrentIndex((tabs->currentIndex() + step + tabs->count()) % tabs->count());
    }
}

/// Once they are laid out.
void MainWindow::makeRoomForTabs() {
    QTimer::singleShot(0, inspector_, [this] {
        if (const QTabBar* tabs = panelTabsOf(*this); tabs != nullptr && tabs->sizeHint().width() > tabs->width()) {
            resizeDocks({inspector_}, {tabs->sizeHint().width()}, Qt::Horizontal);
        }
    });
}

void MainWindow::rememberLayout() {
    layout_->remember();
    inspector_->raise();
}

void MainWindow::resetLayout() {
    layout_->reset();
    inspector_->raise();
    makeRoomForTabs();
}

void MainWindow::followDocument() {
    connect(&document_, &Document::replaced, this, [this] {
        live_.changeControls([](LiveControls& controls) { controls = {}; });
        live_.start(document_.project());
        live_.seek(0);
        views_->viewport().setFocus();
    });
    connect(&document_, &Document::changed, this, [this] {
        if (document_.project().video.simulatedSite.empty()) {
            live_.changeControls([](LiveControls& controls) { controls.turn = {}; });
        }
        live_.setProject(document_.project());
        setWindowTitle(tr("%1[*] – Penumbra").arg(document_.title()));
    });
    connect(&document_.history(), &QUndoStack::cleanChanged, this, [this](bool clean) { setWindowModified(!clean); });
}

void MainWindow::setShowing(bool showing) {
    if (showing == leaveFullScreen_->isEnabled()) {
        return;
    }
    if (showing) {
        layout_->save();
    }
    fullScreen_->setChecked(showing);
    leaveFullScreen_->setEnabled(showing);
    views_->viewport().setShowing(showing);
    for (QWidget* bar : QList<QWidget*>{menuBar(), statusBar(), &views_->transport()}) {
        bar->setVisible(!showing);
    }
    if (!showing) {
        showMode_->leave();
        setWindowState(stateBeforeShow_);
        restoreState(layoutBeforeShow_);
        for (QAction* view : std::as_const(viewsBeforeShow_)) {
            if (!view->isChecked()) {
                view->trigger();
            }
        }
        Q_EMIT showEnded();
        return;
    }
    layoutBeforeShow_ = saveState();
    stateBeforeShow_ = windowState();
    for (QWidget* child : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (child->inherits("QDockWidget") || child->inherits("QToolBar")) {
            child->hide();
        }
    }
    viewsBeforeShow_ = views_->viewCommands() + views_->stageCommands();
    viewsBeforeShow_.removeIf([](const QAction* view) { return !view->isChecked(); });
    views_->showFinishedPicture();
    showMode_->enter();
    views_->viewport().setFocus();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayDiscard());
    if (event->isAccepted()) {
        files_->autosave().stop();
        // A show has saved it before putting the docks away.
        if (!leaveFullScreen_->isEnabled()) {
            layout_->save();
        }
    }
}

} // namespace penumbra
