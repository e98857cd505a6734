#include "widgets/wizards/reflectance/capture_page.h"

#include "calibration/projector/coverage.h"
#include "calibration/projector/photograph_mean.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QComboBox>

namespace penumbra {

ReflectanceCapturePage::ReflectanceCapturePage(ReflectanceDraft& draft)
    : ReflectancePage(draft, tr("Captures"),
                      tr("Take the card and the cover away, and capture. For what is missed, turn the real parts, or "
                         "go back and move the camera or choose another projector.")) {
    view().setPlaceholder(tr("Nothing has been captured."));
    form().addChoice(
        {"pieces", tr("Light"), tr("Scattered light is always computed and removed. Pieces leave less of it")},
        sessionField() / &ReflectanceSession::pieces,
        {tr("All at once"), tr("In 2 × 2 pieces"), tr("In 3 × 3 pieces"), tr("In 4 × 4 pieces")}, {1, 2, 3, 4});
    const Field<Placement> pose = sessionField() / &ReflectanceSession::objectPose;
    form().addVector(
        {"objectTurn", tr("Parts turned"), tr("All real parts, in degrees about the world's X, then Y, then Z")},
        pose / &Placement::rotationDeg, {-360, 360, 15, 1});
    form().addVector({"objectShift", tr("Parts moved"), tr("In metres, after the turn")}, pose / &Placement::position,
                     {-100, 100, 0.01, 3});
    addButton({"capture", tr("Capture")}, [this] { capture(); });
    form().showWhile([](Project& edited) { return !showcaseOf(edited).captures.empty(); });
    form().addHeading(tr("Taken"));
    captures_ = addList({"captureList", tr("Capture")});
    shown_ = addList({"captureShown", tr("Show")}, {tr("The reflectance"), tr("Its weight in the blend")});
    addButton({"removeCapture", tr("Remove This Capture")}, [this] {
        document().edit(tr("Remove Capture"), [this](Project& edited) {
            std::vector<ReflectanceCapture>& captures = edited.showcase.edit().captures;
            captures.erase(captures.begin() + captures_->currentIndex());
        });
    });
}

void ReflectanceCapturePage::capture() {
    Showcase showcase = showcaseOf(project());
    const bool sound = attempt([&](const Progress& progress) {
        showcase.captures.push_back(draft().work(progress).capture(draft().newFolder()));
        try {
            draft().albedo(showcase, progress);
        } catch (const InputError& error) {
            // The new photographs are not kept, so their name would be of no help.
            const Problem& problem = error.problem();
            throw InputError(problem.file == showcase.captures.back().white.front() ? Path() : problem.file,
                             problem.cause, problem.remedy);
        }
    });
    if (sound) {
        fillList(*captures_, {}, -1);
        document().edit(tr("Capture Reflectance"),
                        [&](Project& edited) { edited.showcase.edit().captures = showcase.captures; });
    }
}

bool ReflectanceCapturePage::display() {
    const Showcase showcase = showcaseOf(project());
    QStringList names;
    for (const ReflectanceCapture& one : showcase.captures) {
        names << tr("%1, under %2").arg(names.size() + 1).arg(projectorName(showcase, one.projector));
    }
    const int last = static_cast<int>(names.size()) - 1;
    const int chosen = captures_->currentIndex() < 0 ? last : std::min(captures_->currentIndex(), last);
    fillList(*captures_, names, chosen);
    verdict().clear();
    const bool weights = shown_->currentIndex() == 1;
    QImage picture;
    double covered = 0;
    const bool measured = chosen >= 0 && attempt([&](const Progress& progress) {
                              const CapturedAlbedo& albedo = draft().albedo(showcase, progress);
                              const ReflectanceMap& map = albedo.maps()[chosen];
                              RgbImage shown = map.albedo;
                              if (weights) {
                                  std::ranges::transform(map.weight.pixels, shown.pixels.begin(),
                                                         [](float weight) -> Rgb { return Rgb::Constant(weight); });
                              }
                              picture = toImage(codedPhotograph(shown, SampleType::U8));
                              covered = coveredShare(draft().surfaces(), showcase.projectors, albedo, progress);
                          });
    view().setPicture(picture);
    if (measured) {
        Verdict judged{draft().albedoWarnings().empty() ? Verdict::Grade::Good : Verdict::Grade::Doubtful,
                       tr("The captures cover %1% of what the projectors light. Black in the picture was not measured.")
                           .arg(qRound(100 * covered)),
                       {}};
        for (const Problem& problem : draft().albedoWarnings()) {
            const auto named = std::ranges::find(showcase.captures, problem.file,
                                                 [](const ReflectanceCapture& one) { return one.white.front(); });
            judged.advice << (named == showcase.captures.end() ? problem.text()
                                                               : tr("Capture %1: %2 %3")
                                                                     .arg(named - showcase.captures.begin() + 1)
                                                                     .arg(problem.cause, problem.remedy));
        }
        verdict().setVerdict(judged);
    }
    return measured || chosen < 0;
}

} // namespace penumbra
