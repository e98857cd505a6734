#pragma once

#include "projects/records/showcase.h"

#include <functional>

namespace penumbra {

// Cues and the timeline treat a showcase's lights as they treat virtual objects.

/// An object at the light's centre, with its name and its animation.
VirtualObject standInFor(const VirtualLight& light);

/// Gives a light what a change makes of its stand-in's placement and animation.
void changeThroughStandIn(VirtualLight& light, const std::function<void(VirtualObject&)>& change);

/// The virtual objects, followed in a showcase by a stand-in for each light.
std::vector<VirtualObject> animatedObjects(const Project& project);

/// By its index among those.
void changeAnimated(Project& project, std::size_t index, const std::function<void(VirtualObject&)>& change);

/// Whether it is visible and changes with time.
bool inMotion(const VirtualObject& object);

} // namespace penumbra
