#include "widgets/wizards/daylight/daylight_result_page.h"

#include "widgets/daylight/sample_marks.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QLabel>

namespace penumbra {

DaylightResultPage::DaylightResultPage(DaylightDraft& draft)
    : DaylightPage(
          draft, tr("Verdict"),
          tr("The light as it is measured in a frame of the video. Finish makes the project follow the daylight.")) {
    form().showWhile([](Project& edited) { return !edited.video.empty(); });
    auto* legend = new QLabel(sampleLegend());
    legend->setTextFormat(Qt::RichText);
    form().addRow({"legend"}, legend);
    addButton({"laterFrame", tr("Try a Later Frame")}, [this] {
        survey().skipAhead();
        refreshSoon();
    });
    view().setPlaceholder(tr("There is no frame of the video to show."));
}

bool DaylightResultPage::display() {
    const Project shown = project();
    std::optional<DaylightEstimate> estimate;
    std::optional<Problem> blind;
    QImage picture;
    Verdict judged;
    const bool made = attempt([&](const Progress& progress) {
        survey().maps(shown, progress);
        try {
            estimate = survey().estimate(shown, progress);
            picture = toImage(survey().photo(DaylightSurvey::Photo::Video, shown, progress).picture());
        } catch (const InputError& error) {
            // A camera that is away must not cost the user the work so far.
            blind = error.problem();
        }
        judged = survey().judge(shown, estimate, progress);
    });
    view().setPicture(picture);
    view().setOverlay(estimate ? sampleMarks(estimate->samples, 3) : PictureView::Overlay());
    if (made) {
        if (blind && !shown.video.empty()) {
            judged.advice << blind->text();
        }
        verdict().setVerdict(judged);
    }
    return made;
}

} // namespace penumbra
