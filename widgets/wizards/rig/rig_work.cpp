#include "widgets/wizards/rig/rig_work.h"

#include "calibration/rig/rig_edits.h"
#include "widgets/site/site_view.h"
#include "widgets/window/task.h"

namespace penumbra {

class RigWork::Step : public QUndoCommand {
public:
    Step(RigWork& work, const QString& name, RigDraft next, bool joinsLike)
        : QUndoCommand(name), work_(work), other_(std::move(next)), joinsLike_(joinsLike) {}

    void redo() override { work_.swapDraft(other_); }
    void undo() override { work_.swapDraft(other_); }
    [[nodiscard]] int id() const override { return joinsLike_ ? 1 : -1; }
    bool mergeWith(const QUndoCommand* later) override { return later->text() == text(); }

private:
    RigWork& work_;
    RigDraft other_;
    bool joinsLike_;
};

RigWork::RigWork(Project project, std::shared_ptr<ConnectedRig> rig, QObject* parent)
    : QObject(parent), project_(std::move(project)), draft_{.videoDelayMs = project_.videoDelayMs},
      feed_(std::move(rig)) {
    draft_.session = project_.rigSession ? *project_.rigSession : RigSession{.fixedCamera = !project_.tracker};
    mend(draft_.session);
    draft_.findFocalLength =
        project_.rigSession && session().lens == project_.camera.lens && isFoundFromClicks(session().lens);
    changeLens(draft_.session, project_.camera.lens);
    chosen_ = session().fixpoints.empty() ? -1 : 0;
}

void RigWork::loadSite(QWidget* parent) {
    if (!site_) {
        site_ = loadSiteModel(parent, project_);
        Q_EMIT changed();
    }
}

void RigWork::edit(const QString& name, const std::function<void(RigDraft&)>& change, bool joinsLike) {
    RigDraft next = draft_;
    change(next);
    if (next != draft_) {
        history_.push(new Step(*this, name, std::move(next), joinsLike));
    }
}

void RigWork::swapDraft(RigDraft& other) {
    std::swap(draft_, other);
    if (draft_.session != other.session || draft_.findFocalLength != other.findFocalLength) {
        provisional_.reset();
        result_.reset();
        refusal_.reset();
    }
    choose(chosen_);
}

const Fixpoint* RigWork::chosenFixpoint() const {
    return chosen_ < 0 ? nullptr : &session().fixpoints.at(chosen_);
}

void RigWork::choose(int index) {
    chosen_ = std::min(std::max(index, 0), static_cast<int>(session().fixpoints.size()) - 1);
    Q_EMIT changed();
}

void RigWork::chooseNext(const std::function<bool(const Fixpoint&)>& wanted) {
    const auto count = static_cast<int>(session().fixpoints.size());
    for (int step = 0; step < count; ++step) {
        if (const int index = (chosen_ + step) % count; wanted(session().fixpoints[index])) {
            choose(index);
            return;
        }
    }
}

const std::optional<Head>& RigWork::provisional() const {
    if (!provisional_) {
        const std::optional<Head> found = provisionalHead(session());
        provisional_.emplace(found || session().fixedCamera ? found : project_.camera.head);
    }
    return *provisional_;
}

void RigWork::solve(QWidget* parent) {
    if (result_ || std::exchange(solving_, true)) {
        return;
    }
    std::optional<RigCalibration> solved;
    Problem refused{{}, tr("The solve did not finish."), tr("Go back a page and come here again to repeat it.")};
    Task::run(parent, tr("Solving"), [&](const Progress& progress) {
        try {
            solved = calibrateRig(session(), {draft_.findFocalLength, site_.get()}, progress);
        } catch (const InputError& error) {
            refused = error.problem();
        }
    });
    solving_ = false;
    result_ = std::move(solved);
    refusal_ = result_ ? std::nullopt : std::optional(refused);
    Q_EMIT changed();
}

std::optional<Camera> RigWork::finishedCamera() const {
    if (!draft_.delayOnly && !result_) {
        return std::nullopt;
    }
    Project finished{.camera = project_.camera};
    applyTo(finished);
    return finished.camera;
}

void RigWork::applyTo(Project& project) const {
    project.videoDelayMs = draft_.videoDelayMs;
    if (!draft_.delayOnly && result_) {
        const std::optional<HeadReading> present = feed_.frame() ? feed_.frame()->reading : std::nullopt;
        applyRig(*result_, present.value_or(session().observations.back().reading), project);
    }
}

} // namespace penumbra
