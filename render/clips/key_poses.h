#pragma once

#include "render/clips/moving_model.h"

namespace penumbra {

/// A few poses of a clip, chosen so that every other is near one of them. They are told apart by shape and not by
/// time, so a step that a clip repeats costs nothing more, and a loop has no seam.
class KeyPoses {
public:
    struct Share {
        std::size_t pose;
        float weight;
    };

    KeyPoses() = default;
    KeyPoses(const MovingModel& moving, std::size_t most);

    /// The time of each within the clip.
    [[nodiscard]] const std::vector<double>& seconds() const { return seconds_; }

    /// The three at most that a shape is a mix of. The weights add up to 1, and change smoothly with the shape.
    [[nodiscard]] std::vector<Share> mixFor(const std::vector<Vertex>& vertices) const;

private:
    using Marks = std::vector<Vec3>;
    [[nodiscard]] Marks marksOf(const std::vector<Vertex>& vertices) const;

    std::vector<std::size_t> markers_; ///< vertices that move
    std::vector<double> seconds_;
    std::vector<Marks> marks_;
};

} // namespace penumbra
