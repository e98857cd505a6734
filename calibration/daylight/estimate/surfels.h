#pragma once

#include "core/progress.h"
#include "core/ray_caster.h"

#include <unordered_map>

namespace penumbra {

/// The real site in small pieces, each with what it sees, so that light can be bounced about without further rays.
/// The pieces grow with their distance from a centre.
class Surfels {
public:
    struct Spot {
        Vec3 position;
        Vec3 normal; ///< on the side from which it was seen
        int mesh = -1;
    };

    /// The width of the lat-long maps of what lies beyond the site.
    static constexpr int farWidth = 64;

    /// `rays` must outlive it. Within `nearMetres` of the centre the pieces have their least size.
    Surfels(const RayCaster& rays, Vec3 centre, float nearMetres);

    /// The piece that holds a spot, which is made if there is none.
    int add(const Spot& spot);
    /// Comes once, after the last `add`: finds what each piece sees, and adds that too.
    void link(const Progress& progress);

    /// Negative if there is none.
    [[nodiscard]] int find(const Spot& spot) const;
    [[nodiscard]] int count() const { return static_cast<int>(pieces_.size()); }
    [[nodiscard]] int meshOf(int piece) const { return pieces_[piece].spots.front().mesh; }

    /// Each piece's irradiance from the others' radiance and from a map of what lies beyond.
    [[nodiscard]] std::vector<Rgb> gather(const std::vector<Rgb>& radiance, const RgbImage& far) const;

    /// The irradiance that a unit of sun gives a spot directly, and the same for each piece.
    [[nodiscard]] float sunAt(const Spot& spot, const Vec3& sunDirection) const;
    [[nodiscard]] std::vector<float> sunOnPieces(const Vec3& sunDirection) const;

private:
    struct Piece {
        std::vector<Spot> spots; ///< a few of those that were added
        unsigned offered = 0;
    };

    [[nodiscard]] std::uint64_t keyOf(const Spot& spot) const;
    [[nodiscard]] Vec3 lifted(const Spot& spot) const;
    void linkFrom(int first, bool mayAdd, const Progress& progress);

    const RayCaster* rays_;
    Vec3 centre_;
    float nearMetres_;
    std::unordered_map<std::uint64_t, int> byKey_;
    std::vector<Piece> pieces_;
    std::vector<int> links_; ///< for each ray of each piece: a piece, or the complement of a pixel of the far map
};

/// The index of the pixel of a lat-long map that shows a direction.
int latLongIndex(const Vec3& direction, int width);

/// The direction of the middle of such a pixel.
Vec3 latLongCentre(int index, int width);

} // namespace penumbra
