#pragma once

#include "render/showcase/exhibit/exhibit.h"

namespace penumbra::showcase {

/// A colour at each point of a lattice. The fourth value is there for speed.
using Field = std::vector<Vec4>;

/// The points of a lattice that lie inside a solid. They are dark, which filtering would spread round its foot.
class Burial {
public:
    Burial() = default;
    Burial(const Lattice& lattice, const World& world, const RayCaster& rays, const Progress& progress);

    [[nodiscard]] bool holds(int point) const { return buried_[point] != 0; }

    /// Gives those next to the open air the mean of their neighbours there.
    void mend(Field& field) const;

private:
    std::vector<char> buried_;
    std::vector<std::pair<int, int>> rims_;
};

/// Form factors between patches, as the patches that each one's rays have met.
struct Transport {
    struct Row {
        std::vector<std::uint32_t> met;
        float weight = 0; ///< of each ray
    };
    std::vector<Row> rows;
    Burial burial;

    /// The irradiance at each patch, from the radiosity of all.
    [[nodiscard]] Field gather(const Field& radiosity, const Progress& progress = {}) const;

    /// Lets the light bounce until it has settled, starting from `irradiance`. `radiosityOf` gives what leaves a
    /// patch that gets so much from the others.
    void settle(Field& irradiance, const std::function<Vec4(int patch, const Vec4& gathered)>& radiosityOf,
                const Progress& progress = {}) const;
};

struct Transports {
    Transport augmented; ///< between all that is shown
    Transport physical;  ///< between the real surfaces, through the virtual ones
};

Transports traceTransports(const Lattice& patches, const World& world, const Progress& progress);

} // namespace penumbra::showcase
