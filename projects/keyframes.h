#pragma once

#include "projects/project.h"

namespace penumbra {

/// No two keys are brought closer than this, and a time within half of it is a key's own.
constexpr double closestKeysSeconds = 0.01;

/// How much of the way from a key to the next lies behind, when `share` of the time between them has passed.
double eased(Easing easing, double share);

/// Where the keys put an object, before the other motions are added. Without keys it is `own`.
Placement keyedPlacement(const Placement& own, const Animation& animation, double seconds);

inline Placement placementAt(const VirtualObject& object, double seconds) {
    return keyedPlacement(object.model.placement, object.animation, seconds);
}

/// Makes `placementAt` give `wanted`: it sets the key at that time if the object has keys, or else its own placement.
void placeAt(VirtualObject& object, const Placement& wanted, double seconds);

/// The index of the key at a time.
std::optional<std::size_t> keyAt(const std::vector<Keyframe>& keys, double seconds);

/// Returns the index of the key at a time. If there is none, one is added that holds the object as it is then.
std::size_t ensureKey(VirtualObject& object, double seconds);

/// An object that loses its only key stays where that held it.
void removeKey(VirtualObject& object, std::size_t index);

/// Gives a key another time, unless another key is there. Returns its index afterwards.
std::size_t moveKey(std::vector<Keyframe>& keys, std::size_t index, double seconds);

} // namespace penumbra
