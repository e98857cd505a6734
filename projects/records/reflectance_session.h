#pragma once

#include "projects/records/lens_session.h"
#include "projects/records/rig_session.h"
#include "projects/records/showcase.h"

namespace penumbra {

/// A known point, and where it is in a camera's or a projector's picture.
struct FiducialMark {
    Fixpoint point;
    Vec2d pixel = Vec2d::Zero();
    bool operator==(const FiducialMark&) const = default;
};

/// What a camera's or a projector's lens and pose were solved from.
struct DeviceMarks {
    std::vector<FiducialMark> marked;
    std::vector<FiducialMark> decoded; ///< from Gray codes; where there are any, they are used in place of the marked
    std::optional<Lens> knownLens;     ///< with one, only the pose is solved

    std::optional<Camera> solved;
    std::string solvedAt; ///< ISO 8601 with an offset
    int grade = 0;        ///< a Verdict::Grade
    double errorPx = 0;   ///< RMS

    [[nodiscard]] const std::vector<FiducialMark>& inUse() const { return decoded.empty() ? marked : decoded; }
    bool operator==(const DeviceMarks&) const = default;
};

/// One pose of a board, with its corners in the pictures of both.
struct BoardPair {
    BoardView camera;
    BoardView projector;
    bool operator==(const BoardPair&) const = default;
};

/// The mean radiance of a card under a projector.
struct CardReadings {
    std::vector<Vec3d> points; ///< spread evenly over what was read
    Vec3d normal = Vec3d::UnitZ();
    std::vector<Vec3d> levels; ///< with only the card lit, by evenly spaced values from black to white
    Vec3d wholeWhite = Vec3d::Zero();
    std::optional<Vec3d> covered; ///< with the projector's lens covered
    bool operator==(const CardReadings&) const = default;
};

struct ProjectorSession {
    DeviceMarks marks;
    std::vector<BoardPair> boardPoses;
    std::optional<CardReadings> card;
    std::optional<Projector> simulated; ///< what the simulated projector really is
    bool operator==(const ProjectorSession&) const = default;
};

/// What the reflectance wizard was given. The captures themselves are in the showcase.
struct ReflectanceSession {
    std::vector<Fixpoint> fiducials;
    DeviceMarks camera;
    std::vector<ProjectorSession> projectors; ///< in the showcase's order; the last may be missing
    Board board;
    double cardReflectance = 0.18;
    double exposureStops = 0; ///< from the project's exposure
    int frames = 8;           ///< that are averaged for a photograph
    int pieces = 1;
    Placement objectPose;
    bool simulated = false;
    std::optional<Camera> simulatedCamera; ///< what it really is
    bool operator==(const ReflectanceSession&) const = default;
};

/// These give an empty one where there is none.
const ReflectanceSession& reflectanceSessionOf(const Project& project);
const ProjectorSession& projectorSessionOf(const Project& project, std::size_t projector);

/// Made when missing.
ProjectorSession& editProjectorSession(Project& project, std::size_t projector);

/// To be called when a projector is removed from the showcase.
void forgetProjectorSession(Project& project, std::size_t projector);

} // namespace penumbra
