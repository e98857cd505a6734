#pragma once

#include "render/showcase/radiosity/transport.h"

namespace penumbra::showcase {

/// The light between all surfaces, real and virtual, in one arrangement. It holds for any observer and any colours of
/// the lamps, each of which is solved by itself.
class Solution {
public:
    /// A point of the fine lattice.
    struct Element {
        Spot spot;
        Vec4 albedo;
    };

    /// Works on all cores. Throws Cancelled.
    Solution(Shared<Surfaces> surfaces, Arrangement arrangement, const Progress& progress);

    [[nodiscard]] const Shared<Surfaces>& surfaces() const { return surfaces_; }
    [[nodiscard]] const Arrangement& arrangement() const { return arrangement_; }
    [[nodiscard]] const World& world() const { return world_; }
    [[nodiscard]] const Transport& physical() const { return transports_.physical; }
    [[nodiscard]] const std::vector<Element>& elements() const { return elements_; }
    /// The elements that make up a patch; at least one.
    [[nodiscard]] const std::vector<int>& members(int patch) const { return members_[patch]; }

    /// The irradiance that comes straight from the lamps, on the fine lattice.
    [[nodiscard]] Field direct(const std::vector<Rgb>& colours) const;
    /// The irradiance that comes from other surfaces, on the coarse lattice.
    [[nodiscard]] Field bounced(const std::vector<Rgb>& colours) const;

private:
    void describeElements(const Progress& progress);
    void joinPatches();
    [[nodiscard]] Field lightElements(const Lamp& lamp, const Progress& progress) const;
    [[nodiscard]] Field patchMeans(const std::function<Vec4(int element)>& valueOf) const;
    [[nodiscard]] Field bounce(const Field& first, const Progress& progress) const;

    Shared<Surfaces> surfaces_;
    Arrangement arrangement_;
    World world_;
    Transports transports_;
    Burial burial_;
    std::vector<Element> elements_;
    std::vector<std::vector<int>> members_;
    Field patchAlbedos_;
    std::vector<std::vector<float>> direct_; ///< by lamp
    std::vector<Field> bounced_;             ///< by lamp
    Field glow_;                             ///< from virtual objects that emit light
};

} // namespace penumbra::showcase
