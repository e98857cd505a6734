#include "projects/keyframes.h"

#include <algorithm>
#include <array>

namespace penumbra {
namespace {

struct KeyedPart {
    std::optional<Vec3d> Keyframe::* keyed;
    Vec3d Placement::* own;
};

constexpr std::array<KeyedPart, 3> keyedParts{{{&Keyframe::position, &Placement::position},
                                               {&Keyframe::rotationDeg, &Placement::rotationDeg},
                                               {&Keyframe::scale, &Placement::scale}}};

/// Angles are interpolated as numbers too, so that keys of 0 and 360 degrees make a whole turn.
Vec3d valueAt(const std::vector<Keyframe>& keys, const KeyedPart& part, double seconds, const Placement& own) {
    const Keyframe* before = nullptr;
    for (const Keyframe& key : keys) {
        const std::optional<Vec3d>& value = key.*part.keyed;
        if (!value) {
            continue;
        }
        if (key.seconds > seconds) {
            if (before == nullptr) {
                return *value;
            }
            const Vec3d& from = *(before->*part.keyed);
            const double share = (seconds - before->seconds) / (key.seconds - before->seconds);
            return from + eased(before->easing, share) * (*value - from);
        }
        before = &key;
    }
    return before != nullptr ? *(before->*part.keyed) : own.*part.own;
}

bool anyKeyHas(const std::vector<Keyframe>& keys, const KeyedPart& part) {
    return std::ranges::any_of(keys, [&](const Keyframe& key) { return (key.*part.keyed).has_value(); });
}

std::size_t insertInOrder(std::vector<Keyframe>& keys, const Keyframe& key) {
    const auto added = keys.insert(std::ranges::upper_bound(keys, key.seconds, {}, &Keyframe::seconds), key);
    return added - keys.begin();
}

} // namespace

double eased(Easing easing, double share) {
    switch (easing) {
    case Easing::In:
        return share * share;
    case Easing::Out:
        return share * (2 - share);
    case Easing::InOut:
        return share * share * (3 - 2 * share);
    case Easing::Hold:
        return 0;
    case Easing::Linear:
        break;
    }
    return share;
}

Placement keyedPlacement(const Placement& own, const Animation& animation, double seconds) {
    const std::vector<Keyframe>& keys = animation.keyframes;
    if (animation.loop && !keys.empty() && keys.back().seconds > 0 && seconds > keys.back().seconds) {
        seconds = std::fmod(seconds, keys.back().seconds);
    }
    Placement now;
    for (const KeyedPart& part : keyedParts) {
        now.*part.own = valueAt(keys, part, seconds, own);
    }
    return now;
}

std::optional<std::size_t> keyAt(const std::vector<Keyframe>& keys, double seconds) {
    const auto found = std::ranges::find_if(
        keys, [&](const Keyframe& key) { return std::abs(key.seconds - seconds) <= closestKeysSeconds / 2; });
    return found != keys.end() ? std::optional<std::size_t>(found - keys.begin()) : std::nullopt;
}

std::size_t ensureKey(VirtualObject& object, double seconds) {
    std::vector<Keyframe>& keys = object.animation.keyframes;
    if (const auto found = keyAt(keys, seconds)) {
        return *found;
    }
    const Placement now = placementAt(object, seconds);
    Keyframe key{.seconds = seconds, .position = now.position};
    for (const KeyedPart& part : keyedParts) {
        if (anyKeyHas(keys, part)) {
            key.*part.keyed = now.*part.own;
        }
    }
    for (const Keyframe& earlier : keys) {
        key.easing = earlier.seconds < seconds ? earlier.easing : key.easing;
    }
    return insertInOrder(keys, key);
}

void placeAt(VirtualObject& object, const Placement& wanted, double seconds) {
    std::vector<Keyframe>& keys = object.animation.keyframes;
    if (keys.empty()) {
        object.model.placement = wanted;
        return;
    }
    const Placement now = placementAt(object, seconds);
    for (const KeyedPart& part : keyedParts) {
        if (wanted.*part.own == now.*part.own) {
            continue;
        }
        // A part's only key would hold for all time, so the other keys keep what they have shown so far.
        if (!anyKeyHas(keys, part)) {
            for (Keyframe& key : keys) {
                key.*part.keyed = now.*part.own;
            }
        }
        const std::size_t index = ensureKey(object, seconds);
        keys[index].*part.keyed = wanted.*part.own;
    }
}

void removeKey(VirtualObject& object, std::size_t index) {
    std::vector<Keyframe>& keys = object.animation.keyframes;
    if (keys.size() == 1) {
        object.model.placement = placementAt(object, 0);
    }
    keys.erase(keys.begin() + static_cast<std::ptrdiff_t>(index));
}

std::size_t moveKey(std::vector<Keyframe>& keys, std::size_t index, double seconds) {
    Keyframe moved = keys.at(index);
    moved.seconds = std::max(seconds, 0.0);
    for (std::size_t other = 0; other < keys.size(); ++other) {
        if (other != index && std::abs(keys[other].seconds - moved.seconds) < 0.99 * closestKeysSeconds) {
            return index;
        }
    }
    keys.erase(keys.begin() + static_cast<std::ptrdiff_t>(index));
    return insertInOrder(keys, moved);
}

} // namespace penumbra
