#pragma once

#include "projects/records/rig_session.h"

/// Changes to a session that keep its fixpoints, frames and observations in agreement.
namespace penumbra {

/// Adds a fixpoint under the first free name of P1, P2...
void addFixpoint(RigSession& session, const Vec3d& position);

/// Its observations follow it.
void changeFixpoint(RigSession& session, std::size_t index, const Fixpoint& changed);

/// With its observations.
void removeFixpoint(RigSession& session, std::size_t index);

/// With its clicks.
void removeFrame(RigSession& session, int frame);

/// The sighting of a fixpoint if `frame` is negative, else its click in that frame. Null if there is none.
const RigObservation* observationOf(const RigSession& session, const Fixpoint& point, int frame);

/// Replaces any earlier one of the same fixpoint and frame.
void observe(RigSession& session, const RigObservation& seen);
void forget(RigSession& session, const Fixpoint& point, int frame);

/// Makes a session from a file safe to work on: every observation has its fixpoint listed, and its frame.
void mend(RigSession& session);

/// Puts another lens in. If its pictures have another size, the pixels no longer hold: the frames and their clicks go,
/// and the sightings move to the new cross hair.
void changeLens(RigSession& session, const Lens& lens);

/// Why pictures of this size cannot be scaled to a lens's, or nothing.
std::optional<Problem> pictureMismatch(const Lens& lens, int width, int height);

} // namespace penumbra
