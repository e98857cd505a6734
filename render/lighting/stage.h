#pragma once

#include "core/geometry.h"

namespace penumbra {

/// The ball in which the virtual objects move. The site's light is known most finely there.
struct Stage {
    Vec3 centre = Vec3::Zero();
    float radius = 1;

    /// Rounded coarsely, so that most edits of an object leave it as it is.
    static Stage around(const Box& box) {
        const float exact = std::max(box.diagonal().norm() / 2, 0.01F);
        const float rounded = std::exp2(std::ceil(2 * std::log2(exact)) / 2);
        const float step = rounded / 2;
        return {(box.center() / step).array().round() * step, rounded};
    }

    bool operator==(const Stage&) const = default;
};

} // namespace penumbra
