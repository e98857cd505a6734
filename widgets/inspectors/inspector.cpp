#include "widgets/inspectors/inspector.h"

#include "widgets/inspectors/pages.h"
#include "widgets/inspectors/plane_page.h"
#include "widgets/showcase/showcase_pages.h"

namespace penumbra {
namespace {

/// The pages of the parts come first, in their order.
constexpr int noRealModelPage = static_cast<int>(Part::Plane) + 1;
constexpr int noVirtualObjectPage = noRealModelPage + 1;

} // namespace

Inspector::Inspector(Document& document, LiveLoop& live, QWidget* parent)
    : QStackedWidget(parent), document_(document), live_(live) {
    // Before the forms connect, so that a page is put away before it can read an object that has gone.
    connect(&document, &Document::changed, this, &Inspector::showSelection);
    connect(&document, &Document::selectionChanged, this, &Inspector::showSelection);

    const std::vector<std::function<void(Form&)>> pages{Pages::fillCamera,
                                                        Pages::fillVideo,
                                                        Pages::fillProbe,
                                                        Pages::fillRealModel,
                                                        [&live](Form& form) { Pages::fillVirtualObject(form, live); },
                                                        Pages::fillFinish,
                                                        PlanePage::fill,
                                                        Pages::fillNoRealModel,
                                                        Pages::fillNoVirtualObject};
    for (const auto& fill : pages) {
        auto* form = new Form(document);
        fill(*form);
        addWidget(scrolling(form));
    }
    showSelection();
}

QWidget* Inspector::showcasePage(Part part, bool any) {
    QWidget*& page = showcasePages_[{part, any}];
    if (page == nullptr) {
        auto* form = new Form(document_);
        if (part == Part::Showcase) {
            ShowcasePages::fillSettings(*form);
        } else if (!any) {
            ShowcasePages::fillNone(*form, part);
        } else if (part == Part::Projector) {
            ShowcasePages::fillProjector(*form);
        } else if (part == Part::Observer) {
            ShowcasePages::fillObserver(*form, live_);
        } else if (part == Part::Light) {
            ShowcasePages::fillLight(*form, live_);
        } else {
            ShowcasePages::fillPane(*form, part);
        }
        page = scrolling(form);
        addWidget(page);
    }
    return page;
}

void Inspector::showSelection() {
    const Selection& selection = document_.selection();
    if (selection.part > Part::Plane ||
        (selection.part == Part::Real && selection.index < 0 && isShowcase(document_.project()))) {
        setCurrentWidget(showcasePage(selection.part, selection.index >= 0));
    } else if (selection.part == Part::Real && selection.index < 0) {
        setCurrentIndex(noRealModelPage);
    } else if (selection.part == Part::Virtual && selection.index < 0) {
        setCurrentIndex(noVirtualObjectPage);
    } else {
        setCurrentIndex(static_cast<int>(selection.part));
    }
}

} // namespace penumbra
