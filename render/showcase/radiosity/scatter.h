#pragma once

#include "render/showcase/radiosity/solution.h"

namespace penumbra::showcase {

/// The light that the real surfaces scatter to each other under the projectors, which those therefore need not give.
/// It depends on what they do give, so it is iterated: within their range, and with the occlusion shadows in place.
class Scatter {
public:
    explicit Scatter(Shared<Solution> solution);

    [[nodiscard]] const Shared<Solution>& solution() const { return solution_; }

    /// Follows the observers, the projectors and the lamps' colours. Returns whether any of them had changed.
    bool follow(const Showing& showing);

    /// On the coarse lattice.
    [[nodiscard]] const Field& irradiance() const { return irradiance_; }

private:
    /// The irradiance that the projectors can give an element.
    struct Range {
        Vec4 least = Vec4::Zero();
        Vec4 most = Vec4::Zero();
    };

    void findRanges();
    void findOcclusions();

    Shared<Solution> solution_;
    std::vector<int> realElements_;
    bool started_ = false;
    std::vector<Beam> beams_;
    std::vector<Eye> eyes_;
    std::vector<Rgb> colours_;
    Rgb ambient_ = Rgb::Zero();
    std::vector<Range> ranges_;
    std::vector<char> occluded_;
    Field direct_;
    Field bounced_;
    Field irradiance_;
};

} // namespace penumbra::showcase
