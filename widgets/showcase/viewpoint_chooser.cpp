#include "widgets/showcase/viewpoint_chooser.h"

#include "projects/showcase/equipment.h"
#include "render/session/live_loop.h"
#include "render/showcase/live/showcase_pictures.h"

namespace penumbra {

ViewpointChooser::ViewpointChooser(Document& document, LiveLoop& live, QWidget* parent)
    : QComboBox(parent), document_(document), live_(live) {
    setObjectName("viewpoint");
    setAccessibleName(tr("Whose picture"));
    setToolTip(tr("Whose picture is on screen"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(16);
    connect(&document, &Document::changed, this, &ViewpointChooser::list);
    connect(&live, &LiveLoop::controlsChanged, this, &ViewpointChooser::list);
    connect(this, &QComboBox::activated, this,
            [this](int index) { view(live_.controls().showcase.view.kind == ShowcaseView::Kind::Projector, index); });
    connect(&document, &Document::partChosen, this, [this] {
        const Selection& selection = document_.selection();
        if (selection.index >= 0 && selection.part >= Part::Projector && selection.part != Part::Light) {
            view(selection.part == Part::Projector, selection.index);
        }
    });
}

void ViewpointChooser::view(bool projector, int index) {
    live_.changeControls([&](LiveControls& controls) {
        (projector ? controls.showcase.view.projector : controls.showcase.view.observer) = index;
    });
}

void ViewpointChooser::list() {
    const Showcase& showcase = showcaseOf(document_.project());
    const ShowcaseView now = live_.controls().showcase.view;
    const bool projector = now.kind == ShowcaseView::Kind::Projector;
    clear();
    for (std::size_t index = 0; index < (projector ? showcase.projectors.size() : showcase.observers.size()); ++index) {
        addItem(projector ? projectorName(showcase, index) : observerName(showcase, index));
    }
    setCurrentIndex(std::min(projector ? now.projector : now.observer, count() - 1));
    setEnabled(count() > 0);
}

QString ViewpointChooser::caption(const Project& project, const LiveLoop& live) {
    using Kind = ShowcaseView::Kind;
    if (!live.picture() || !live.picture()->showcase || firstLack(project)) {
        return {};
    }
    const Showcase& showcase = showcaseOf(project);
    const ShowcasePictures& pictures = *live.picture()->showcase;
    const ShowcaseView& now = pictures.view;
    const std::size_t observer = std::min<std::size_t>(now.observer, showcase.observers.size() - 1);
    const QString name = observerName(showcase, observer);
    switch (now.kind) {
    case Kind::Seen:
        return tr("What %1 sees: projected light plus overlay").arg(name);
    case Kind::Overlay:
        return (showcase.observers[observer].display ? tr("The screen of %1, before the mirror")
                                                     : tr("The overlay of %1"))
            .arg(name);
    case Kind::Projector:
        return tr("The picture of %1")
            .arg(projectorName(showcase, std::min<std::size_t>(now.projector, showcase.projectors.size() - 1)));
    default:
        return tr("Red stripes: the projectors are too dim for %L1% of the real surfaces. Lower the virtual lights.\n"
                  "Blue dots: no projector reaches %L2%. The overlay draws those; another projector would light them.")
            .arg(100 * pictures.tooDim, 0, 'f', 1)
            .arg(100 * pictures.unreached, 0, 'f', 1);
    }
}

} // namespace penumbra
