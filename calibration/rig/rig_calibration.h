#pragma once

#include "calibration/verdict.h"
#include "core/progress.h"
#include "projects/project.h"
#include "projects/records/rig_session.h"

namespace penumbra {

class SiteModel;

struct RigOptions {
    bool findFocalLength = false;    ///< and k1 with it, for those who have no calibration of the lens
    const SiteModel* site = nullptr; ///< if given, the result is checked against it too
    Path source;                     ///< the file that a refusal names
};

/// How one observation fares.
struct RigCheck {
    std::optional<Vec2d> expected;   ///< where the result puts its fixpoint; nothing if far outside the view
    std::optional<double> leftOutPx; ///< its miss by a solve without its fixpoint; nothing for a misfit

    /// Whether it does not fit, and took no part.
    [[nodiscard]] bool misfit() const { return !leftOutPx; }
};

struct RigCalibration {
    RigSession session; ///< as given, with the lens that holds, the time, the grade and the error
    Head head;          ///< a fixed camera's pose is this head's at a reading of 0
    Head sigma;         ///< the standard deviation of each value of `head`
    double focalSigmaPx = 0;
    double residualPx = 0;        ///< RMS, of the observations that fit
    double uncertaintyPx = 0;     ///< the RMS error to expect across the picture, over the observed range
    std::vector<RigCheck> checks; ///< one for each observation
    Verdict verdict;
};

/// Solves the head and the camera on it, or a fixed camera, from a session's lens and observations. Throws InputError
/// if they are too few or degenerate, or contradict each other as a whole.
RigCalibration calibrateRig(const RigSession& session, const RigOptions& options = {}, const Progress& progress = {});

/// What must be added before `calibrateRig` will try, or nothing. Quick.
std::optional<Problem> whatRigLacks(const RigSession& session, const RigOptions& options = {});

/// A head that agrees with the observations so far, unchecked, to guide the user to the next fixpoint. Quick.
std::optional<Head> provisionalHead(const RigSession& session);

/// Puts a result into a project. A head's present pose, for while there is no reading, is that at `reading`.
void applyRig(const RigCalibration& rig, const HeadReading& reading, Project& project);

/// Where the search starts when the focal length is to be found.
Lens guessedLens(int width, int height);

/// Whether a lens has the form that finding the focal length gives. Solving the same clicks again with it taken as
/// exact would make the result seem more certain than it is.
bool isFoundFromClicks(const Lens& lens);

/// The reading that brings a point onto the cross hair, nearest to the present one.
PanTilt readingToward(const Head& head, const Vec3d& point, const HeadReading& present);

} // namespace penumbra
