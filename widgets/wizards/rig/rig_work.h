#pragma once

#include "calibration/rig/rig_calibration.h"
#include "widgets/wizards/common/rig_feed.h"

#include <QUndoStack>

namespace penumbra {

/// What the user can change in the pan-tilt wizard.
struct RigDraft {
    RigSession session;
    bool findFocalLength = false;
    bool delayOnly = false;
    double videoDelayMs = 0;
    bool operator==(const RigDraft&) const = default;
};

/// What the pan-tilt wizard's pages share: the draft with its history, the chosen fixpoint, and the solution.
class RigWork : public QObject {
    Q_OBJECT

public:
    /// `rig` may be null.
    RigWork(Project project, std::shared_ptr<ConnectedRig> rig, QObject* parent);

    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] const RigDraft& draft() const { return draft_; }
    [[nodiscard]] const RigSession& session() const { return draft_.session; }
    [[nodiscard]] const RigFeed& feed() const { return feed_; }
    QUndoStack& history() { return history_; }

    /// Whether there is a live picture from a camera that is taken to turn.
    [[nodiscard]] bool liveHead() const { return feed_.rig() != nullptr && !session().fixedCamera; }

    /// Null until `loadSite` has succeeded.
    [[nodiscard]] const std::shared_ptr<const SiteModel>& site() const { return site_; }
    void loadSite(QWidget* parent);

    /// One step of the wizard's own history. With `joinsLike`, a run of steps of the same name is one.
    void edit(const QString& name, const std::function<void(RigDraft&)>& change, bool joinsLike = false);

    /// An index among the fixpoints, or -1.
    [[nodiscard]] int chosen() const { return chosen_; }
    [[nodiscard]] const Fixpoint* chosenFixpoint() const;
    void choose(int index);

    /// Chooses the next fixpoint, round the list, that is wanted. Stays if none is.
    void chooseNext(const std::function<bool(const Fixpoint&)>& wanted);

    /// The best that is known of the head before it is solved, for guidance only.
    [[nodiscard]] const std::optional<Head>& provisional() const;

    /// Solves while the user waits, unless there is a result already.
    void solve(QWidget* parent);

    /// After `solve` one of these is there, until the observations change.
    [[nodiscard]] const std::optional<RigCalibration>& result() const { return result_; }
    [[nodiscard]] const std::optional<Problem>& refusal() const { return refusal_; }

    /// The project's camera as finishing would leave it. Nothing while there is no result.
    [[nodiscard]] std::optional<Camera> finishedCamera() const;
    void applyTo(Project& project) const;

Q_SIGNALS:
    void changed();

private:
    class Step;

    void swapDraft(RigDraft& other);

    Project project_;
    RigDraft draft_;
    RigFeed feed_;
    std::shared_ptr<const SiteModel> site_;
    int chosen_ = -1;
    mutable std::optional<std::optional<Head>> provisional_;
    bool solving_ = false;
    std::optional<RigCalibration> result_;
    std::optional<Problem> refusal_;
    QUndoStack history_;
};

} // namespace penumbra
