#include "widgets/viewport/view_area.h"

#include "widgets/lighting/probe_view.h"
#include "widgets/showcase/offer.h"
#include "widgets/showcase/viewpoint_chooser.h"
#include "widgets/stage/stage_marks.h"
#include "widgets/stage/stage_panel.h"
#include "widgets/viewport/pick_tool.h"
#include "widgets/viewport/trace_tool.h"
#include "widgets/viewport/transport_bar.h"
#include "widgets/viewport/viewport.h"
#include "widgets/window/commands.h"
#include "widgets/window/theme.h"

#include <QActionGroup>
#include <QSplitter>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace penumbra {

ViewArea::ViewArea(Document& document, LiveLoop& live, QWidget* parent)
    : QWidget(parent), live_(live), views_(new QActionGroup(this)), stack_(new QStackedWidget),
      viewport_(new Viewport(document, live)), transport_(new TransportBar(live)),
      things_(new LiveThings(document, &live, this)), splitter_(new QSplitter) {
    auto* probe = new ProbeView(document, live, theme::backdrop);
    probe->setObjectName("largeProbeView");
    stack_->addWidget(viewport_);
    stack_->addWidget(probe);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    splitter_->setChildrenCollapsible(false);
    splitter_->addWidget(stack_);
    layout->addWidget(splitter_, 1);
    layout->addWidget(transport_);
    addPictureTools();
    addStageCommands();

    addView("viewComposite", tr("Composite"), tr("The finished picture"), View::Composite);
    addView("viewVideo", tr("Video"), tr("The video alone"), View::Video);
    addView("viewPhantoms", tr("Phantoms"), tr("The real models, drawn over the video"), View::Phantoms);
    addView("viewLights", tr("Lights"), tr("The lights on the probe"), std::nullopt);
    addView("viewRatio", tr("Ratio"), tr("What the real pixels are multiplied by"), View::Ratio);
    addView("viewAlbedo", tr("Albedo"), tr("The real surfaces' estimated albedo"), View::Albedo);
    viewCommands().constFirst()->setChecked(true);
    addShowcaseViews();
    connect(&document, &Document::replaced, this, &ViewArea::showFinishedPicture);
}

void ViewArea::addPictureTools() {
    auto* picker = new PickTool(*viewport_, *things_);
    tracer_ = new TraceTool(*viewport_, *things_);
    connect(tracer_, &TraceTool::tracingChanged, picker, &PickTool::setResting);
    // Virtual objects would hide what is to be traced.
    connect(tracer_, &TraceTool::tracingChanged, this, [this, switched = false](bool tracing) mutable {
        const QList<QAction*> views = viewCommands();
        if (tracing && views[0]->isChecked()) {
            switched = true;
            views[1]->trigger();
        } else if (!tracing && std::exchange(switched, false) && views[1]->isChecked()) {
            views[0]->trigger();
        }
    });
    viewport_->setOverlay([this, picker](QPainter& painter) {
        picker->paint(painter);
        tracer_->paint(painter);
        paintCaption(painter, viewport_->pictureRect(), Qt::AlignTop,
                     ViewpointChooser::caption(things_->document().project(), live_));
    });
}

void ViewArea::addStageCommands() {
    stageShown_ = command(this, "viewStage", tr("Stage"), Qt::CTRL | Qt::Key_7, [this] {
        stageAlone_->setChecked(false);
        arrange();
    });
    stageShown_->setToolTip(tr("The site from any side, beside the picture (Ctrl+7)"));
    stageAlone_ = command(this, "viewStageAlone", tr("Stage Alone"), Qt::CTRL | Qt::Key_8, [this] {
        stageShown_->setChecked(true);
        arrange();
    });
    stageAlone_->setIconText(tr("Alone"));
    stageAlone_->setToolTip(tr("The stage without the picture (Ctrl+8)"));
    for (QAction* action : stageCommands()) {
        action->setCheckable(true);
    }
    connect(viewport_, &Viewport::showingChanged, this, [this](bool showing) {
        showing_ = showing;
        arrange();
    });
}

void ViewArea::arrange() {
    const bool staged = stageShown_->isChecked() && !showing_;
    if (staged && stage_ == nullptr) {
        stage_ = new StagePanel(*things_);
        stage_->addTool(stageAlone_);
        stage_->hide();
        splitter_->addWidget(stage_);
        splitter_->setSizes({width() / 2, width() / 2});
    }
    stack_->setVisible(!staged || !stageAlone_->isChecked());
    if (stage_ != nullptr && stage_->isHidden() == staged) {
        stage_->setVisible(staged);
        (staged ? static_cast<QWidget*>(stage_) : viewport_)->setFocus();
    }
}

void ViewArea::trace(Shape shape) {
    if (!viewport_->isVisible()) {
        viewCommands().constFirst()->trigger();
    }
    tracer_->start(shape);
    if (!live_.picture() && live_.status().problem) {
        tracer_->addUsualPart();
    }
}

QList<QAction*> ViewArea::viewCommands() const {
    return views_->actions();
}

QAction* ViewArea::addViewCommand(const char* name, const QString& text, const QString& hint, int number,
                                  const std::function<void()>& choose) {
    const QKeySequence shortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + number));
    QAction* action = command(this, name, text, shortcut, [this, choose] {
        stack_->setCurrentIndex(0);
        choose();
        stageAlone_->setChecked(false);
        arrange();
    });
    action->setCheckable(true);
    action->setToolTip(tr("%1 (%2)").arg(hint, shortcut.toString(QKeySequence::NativeText)));
    return views_->addAction(action);
}

void ViewArea::addView(const char* name, const QString& text, const QString& hint, std::optional<View> view) {
    const auto choose = [this, view] {
        stack_->setCurrentIndex(view ? 0 : 1);
        live_.changeControls([&](LiveControls& controls) { controls.view = view.value_or(View::Composite); });
    };
    offerOutsideShowcase(addViewCommand(name, text, hint, static_cast<int>(viewCommands().size()), choose),
                         things_->document());
}

void ViewArea::addShowcaseViews() {
    using Kind = ShowcaseView::Kind;
    const auto add = [this](const char* name, const QString& text, const QString& hint, Kind kind) {
        const auto choose = [this, kind] {
            live_.changeControls([kind](LiveControls& controls) { controls.showcase.view.kind = kind; });
        };
        offerInShowcase(addViewCommand(name, text, hint, static_cast<int>(kind), choose), things_->document());
    };
    add("viewSeen", tr("Seen"), tr("What an observer sees: projected light plus overlay"), Kind::Seen);
    add("viewOverlay", tr("Overlay"), tr("What an observer's screen shows"), Kind::Overlay);
    add("viewProjector", tr("Projector"), tr("What a projector is sent"), Kind::Projector);
    add("viewShortfall", tr("Shortfall"), tr("Where the projectors cannot give enough light"), Kind::Shortfall);
    followKind(things_->document(), this, [this](bool) { showFinishedPicture(); });
}

void ViewArea::showFinishedPicture() {
    const QList<QAction*> views = viewCommands();
    (*std::ranges::find_if(views, &QAction::isVisible))->trigger();
}

} // namespace penumbra
