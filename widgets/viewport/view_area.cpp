#include "widgets/viewport/view_area.h"

#include "widgets/lighting/probe_view.h"
#include "widgets/viewport/transport_bar.h"
#include "widgets/viewport/viewport.h"
#include "widgets/window/commands.h"
#include "widgets/window/theme.h"

#include <QActionGroup>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace penumbra {

ViewArea::ViewArea(Document& document, LiveLoop& live, QWidget* parent)
    : QWidget(parent), live_(live), views_(new QActionGroup(this)), stack_(new QStackedWidget),
      viewport_(new Viewport(document, live)), transport_(new TransportBar(live)) {
    auto* probe = new ProbeView(document, live, theme::backdrop);
    probe->setObjectName("largeProbeView");
    stack_->addWidget(viewport_);
    stack_->addWidget(probe);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(stack_, 1);
    layout->addWidget(transport_);

    addView("viewComposite", tr("Composite"), tr("The finished picture"), View::Composite);
    addView("viewVideo", tr("Video"), tr("The video alone"), View::Video);
    addView("viewPhantoms", tr("Phantoms"), tr("The real models, drawn over the video"), View::Phantoms);
    addView("viewLights", tr("Lights"), tr("The lights on the probe"), std::nullopt);
    addView("viewRatio", tr("Ratio"), tr("What the real pixels are multiplied by"), View::Ratio);
    addView("viewAlbedo", tr("Albedo"), tr("The real surfaces' estimated albedo"), View::Albedo);
    viewCommands().constFirst()->setChecked(true);
    connect(&document, &Document::replaced, viewCommands().constFirst(), &QAction::trigger);
}

QList<QAction*> ViewArea::viewCommands() const {
    return views_->actions();
}

void ViewArea::addView(const char* name, const QString& text, const QString& hint, std::optional<View> view) {
    const QKeySequence shortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + viewCommands().size()));
    QAction* action = command(this, name, text, shortcut, [this, view] {
        stack_->setCurrentIndex(view ? 0 : 1);
        live_.changeControls([&](LiveControls& controls) { controls.view = view.value_or(View::Composite); });
    });
    action->setCheckable(true);
    action->setToolTip(tr("%1 (%2)").arg(hint, shortcut.toString(QKeySequence::NativeText)));
    views_->addAction(action);
}

} // namespace penumbra
