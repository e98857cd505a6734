#pragma once

#include "calibration/projector/albedo_guess.h"
#include "calibration/projector/patterns.h"
#include "core/progress.h"

namespace penumbra {

/// A capture's camera and projector, as they stood to the real parts.
struct CaptureSetting {
    const SiteSurfaces& site;
    SiteDevice camera;
    SiteDevice projector;
    Rgb intensity; ///< of white over black, in the photographs' units
    Pieces pieces;
};

/// The light that the real parts throw on each other during a capture. The photographs show how bright each surface
/// was, with all its bounces, so one gather over them is enough; only what the camera did not see is simulated.
/// It is gathered on a lattice of pixels.
class ScatteredLight {
public:
    /// The setting must outlive this.
    explicit ScatteredLight(const CaptureSetting& setting);

    /// White less black, for each piece in turn.
    void addPhotograph(const RgbImage& radiance);

    /// Throws Cancelled.
    void gather(const AlbedoGuess& unseen, int rays, const Progress& progress);

    /// The irradiance at what a pixel saw while a piece was lit, after a gather.
    [[nodiscard]] Rgb at(int x, int y, const SitePoint& point, int piece, const AlbedoGuess& unseen) const;

    /// Calls `take(x, y, point, irradiance)` for the lit pixels of the lattice.
    void forEachNode(const std::function<void(int, int, const SitePoint&, const Rgb&)>& take) const;

private:
    struct Node {
        std::optional<SitePoint> point;
        int piece = -1; ///< negative where the projector does not reach
        Rgb irradiance = Rgb::Zero();
    };

    [[nodiscard]] int pixelOf(int node, int length) const { return std::min(node * step_ + step_ / 2, length - 1); }
    [[nodiscard]] float spacingAt(const SitePoint& point) const;
    [[nodiscard]] std::optional<Rgb> photographed(const SitePoint& point, int piece) const;
    [[nodiscard]] Rgb gatherAt(const SitePoint& point, int piece, const AlbedoGuess& unseen, int rays,
                               unsigned seed) const;

    const CaptureSetting& setting_;
    int step_;
    Image<Node> nodes_;
    std::vector<RgbImage> radiance_; ///< at the nodes, for each piece
};

} // namespace penumbra
