#include "widgets/wizards/hdr/probe_draft.h"

#include "widgets/window/task.h"
#include "widgets/wizards/hdr/unfinished_sweep.h"

namespace penumbra {

class ProbeDraft::Step : public QUndoCommand {
public:
    Step(ProbeDraft& draft, const QString& name, ProbeSession other, int gesture)
        : QUndoCommand(name), draft_(draft), other_(std::move(other)), gesture_(gesture) {}

    void redo() override {
        std::swap(draft_.session_, other_);
        Q_EMIT draft_.changed();
    }
    void undo() override { redo(); }
    [[nodiscard]] int id() const override { return gesture_; }
    bool mergeWith(const QUndoCommand* /*later*/) override { return true; }

private:
    ProbeDraft& draft_;
    ProbeSession other_;
    int gesture_;
};

ProbeDraft::ProbeDraft(const Project& project, std::shared_ptr<ConnectedRig> rig)
    : project_(project), rig_(std::move(rig)), session_(project.probeSession ? *project.probeSession : ProbeSession()),
      sweepFile_(unfinished_sweep::newFile()) {
    // The position may have been corrected in the window since.
    session_.placement.position = project.environment.position;
    std::erase_if(session_.brackets, [](const Bracket& bracket) { return bracket.shots.empty(); });
    session_.width = std::clamp(session_.width, hdr::leastProbeWidth, hdr::mostProbeWidth) / 2 * 2;
}

ProbeDraft::~ProbeDraft() {
    history_.blockSignals(true);
}

void ProbeDraft::edit(const QString& name, const Change& change, bool gesture) {
    ProbeSession edited = session_;
    change(edited);
    hdr::forgetWhatIsStale(edited, session_);
    if (edited == session_) {
        Q_EMIT changed();
    } else {
        history_.push(new Step(*this, name, std::move(edited), gesture ? gesture_ : -1));
    }
}

ProbeSession ProbeDraft::sessionToKeep() const {
    ProbeSession kept = session_;
    if (swept_ && kept.source == ProbeSource::Sweep && kept.brackets.empty()) {
        kept.brackets = {{.shots = {{sweepFile_}}}};
    }
    return kept;
}

std::optional<Problem> ProbeDraft::resume(const QString& name, ProbeSession session, QWidget* parent) {
    std::optional<Problem> problem;
    if (const Path file = unfinished_sweep::fileOf(session); !file.empty()) {
        std::shared_ptr<const hdr::RadianceMap> map;
        problem = attemptProbeWork(parent, name, [&](const Progress&) {
            map = std::make_shared<const hdr::RadianceMap>(unfinished_sweep::read(file));
        });
        setSwept(map);
        sweepFile_ = file;
        session.brackets.clear();
    }
    history_.push(new Step(*this, name, std::move(session), -1));
    return problem;
}

std::optional<Problem> ProbeDraft::reach(Stage stage, QWidget* parent) {
    if (stages_.holds(stage, session_)) {
        return std::nullopt;
    }
    // On copies, since the window goes on painting from the originals.
    hdr::ProbeStages advanced = stages_;
    const auto work = [&advanced, stage, wanted = session_](const Progress& progress) {
        advanced.advance(stage, wanted, progress);
    };
    std::optional<Problem> problem = attemptProbeWork(parent, tr("Making the Probe"), work);
    stages_ = std::move(advanced);
    return problem;
}

Verdict ProbeDraft::registrationVerdict() const {
    const auto noted = [](const auto& verdicts, const auto& value, const QString& otherwise) {
        const auto found =
            std::find_if(verdicts.rbegin(), verdicts.rend(), [&](const auto& entry) { return entry.first == value; });
        return found == verdicts.rend() ? Verdict{Verdict::Grade::Good, otherwise} : found->second;
    };
    const Verdict unturned{Verdict::Grade::Doubtful,
                           tr("The probe is not turned to the site, so shadows may fall the wrong way."),
                           {tr("Match it to the video, or click fixpoints in it.")}};
    const Verdict unmatched{Verdict::Grade::Doubtful,
                            tr("Its exposure is not matched to the video, so objects may be too bright or too dark.")};
    const bool swept = session_.source == ProbeSource::Sweep;
    return joinedVerdict(
        session_.turned ? noted(placementVerdicts_, session_.placement, tr("The probe's heading is set.")) : unturned,
        session_.gain ? noted(gainVerdicts_, session_.gain, tr("Its exposure is set."))
                      : (swept ? Verdict{Verdict::Grade::Good, tr("It is in the video's units.")} : unmatched));
}

std::optional<Problem> attemptProbeWork(QWidget* parent, const QString& title,
                                        const std::function<void(const Progress&)>& work) {
    std::optional<Problem> problem;
    const bool ended = Task::run(parent, title, [&](const Progress& progress) {
        try {
            work(progress);
        } catch (const InputError& error) {
            problem = error.problem();
        }
    });
    return ended
               ? problem
               : Problem{{}, ProbeDraft::tr("The work was stopped."), ProbeDraft::tr("Try again when you are ready.")};
}

Verdict joinedVerdict(Verdict first, const Verdict& second) {
    first.grade = std::max(first.grade, second.grade);
    first.summary += ' ' + second.summary;
    first.advice += second.advice;
    return first;
}

Verdict joinedVerdict(Verdict verdict, const Warnings& warnings) {
    for (const Problem& warning : warnings) {
        verdict.grade = std::max(verdict.grade, Verdict::Grade::Doubtful);
        verdict.advice << Problem{warning.file.filename(), warning.cause, warning.remedy}.text();
    }
    verdict.advice.removeDuplicates();
    return verdict;
}

} // namespace penumbra
