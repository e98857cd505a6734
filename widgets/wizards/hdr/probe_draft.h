#pragma once

#include "calibration/hdr/probe_stages.h"
#include "capture/devices/connected_rig.h"
#include "projects/project.h"

#include <QUndoStack>

namespace penumbra {

/// The probe while its wizard is open: a session with a history of its own, and what has been made of it.
class ProbeDraft : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(ProbeSession&)>;
    using Stage = hdr::ProbeStages::Stage;

    ProbeDraft(const Project& project, std::shared_ptr<ConnectedRig> rig);
    ~ProbeDraft() override;

    /// Edits of one gesture, such as a drag, are one step of the history.
    void edit(const QString& name, const Change& change, bool gesture = false);
    /// For the autosave: the session, naming the file of a sweep that is not finished.
    [[nodiscard]] ProbeSession sessionToKeep() const;

    /// Puts such a session in as one step, taking nothing of it for stale. Returns why its sweep is lost, if it is.
    std::optional<Problem> resume(const QString& name, ProbeSession session, QWidget* parent);
    void endGesture() { ++gesture_; }

    /// Makes what is missing up to a stage while the user waits. Returns what stopped it, if anything did.
    std::optional<Problem> reach(Stage stage, QWidget* parent);

    /// The views of the sweep so far, or null. Whoever adds to them writes `sweepFile` too.
    void setSwept(const std::shared_ptr<const hdr::RadianceMap>& map) { stages_.setSwept(swept_ = map); }
    [[nodiscard]] const std::shared_ptr<const hdr::RadianceMap>& swept() const { return swept_; }
    [[nodiscard]] const Path& sweepFile() const { return sweepFile_; }

    /// Notes how well the placement or the gain that the session has now was found.
    void judgePlacement(const Verdict& verdict) { placementVerdicts_.emplace_back(session_.placement, verdict); }
    void judgeGain(const Verdict& verdict) { gainVerdicts_.emplace_back(session_.gain, verdict); }

    /// Of the placement and the gain together.
    [[nodiscard]] Verdict registrationVerdict() const;

    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] const std::shared_ptr<ConnectedRig>& rig() const { return rig_; }
    [[nodiscard]] const ProbeSession& session() const { return session_; }
    [[nodiscard]] const hdr::ProbeStages& stages() const { return stages_; }
    [[nodiscard]] bool modified() const { return !history_.isClean(); }
    QUndoStack& history() { return history_; }

Q_SIGNALS:
    void changed();

private:
    class Step;

    Project project_;
    std::shared_ptr<ConnectedRig> rig_;
    ProbeSession session_;
    hdr::ProbeStages stages_;
    std::shared_ptr<const hdr::RadianceMap> swept_;
    Path sweepFile_;
    std::vector<std::pair<ProbePlacement, Verdict>> placementVerdicts_;
    std::vector<std::pair<std::optional<Vec3d>, Verdict>> gainVerdicts_;
    int gesture_ = 0;
    QUndoStack history_;
};

/// Runs work while the user waits. Returns the problem with the input that stopped it, or that it was cancelled.
std::optional<Problem> attemptProbeWork(QWidget* parent, const QString& title,
                                        const std::function<void(const Progress&)>& work);

/// The worse grade, and all that both say.
Verdict joinedVerdict(Verdict first, const Verdict& second);
Verdict joinedVerdict(Verdict verdict, const Warnings& warnings);

} // namespace penumbra
