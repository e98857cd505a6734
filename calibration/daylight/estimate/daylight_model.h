#pragma once

#include "calibration/daylight/daylight.h"
#include "calibration/daylight/estimate/probe_sky.h"
#include "calibration/daylight/estimate/surfels.h"
#include "core/error.h"

namespace penumbra {

/// What a unit of sun or of sky makes of the site, with all bounces. The light of a moment is the sum of the two,
/// each multiplied by its colour.
struct DaylightTerm {
    Vec3 sunDirection = Vec3::UnitZ();
    std::vector<Rgb> pieces; ///< the radiance of each surfel
    RgbImage far;            ///< beyond the site, `Surfels::farWidth` wide

    // As the probe sees them.
    Image<float> direct; ///< straight from the sun
    RgbImage irradiance;
    RgbImage radiance; ///< without the sun's disc
};

/// The site with the probe's light taken out of it, after Jensen, Andersen and Madsen. Their ambient weight is here
/// a term with bounces, and so is the sun's.
class DaylightModel {
public:
    static constexpr int mapWidth = 512;

    struct Pixel {
        Surfels::Spot spot;
        int piece = -1;     ///< negative beyond the site
        bool sound = false; ///< away from edges, of surfaces and of the probe's shadows, so that `albedo` is its own
        Rgb albedo = Rgb::Zero();
    };

    struct Probe {
        Path file;         ///< for messages
        RgbImage radiance; ///< `mapWidth` wide
        Vec3 position;
        Vec3 sunDirection; ///< by its place and time
    };

    /// `rays` must outlive it. Throws InputError and Cancelled.
    DaylightModel(const Probe& probe, const RayCaster& rays, Warnings& warnings, const Progress& progress = {});

    [[nodiscard]] const RayCaster& rays() const { return *rays_; }
    [[nodiscard]] const Vec3& position() const { return position_; }
    [[nodiscard]] const Image<Pixel>& pixels() const { return pixels_; }
    [[nodiscard]] const Surfels& surfels() const { return surfels_; }
    [[nodiscard]] const Daylight& probeLight() const { return probeLight_; }
    [[nodiscard]] const RgbImage& skyShape() const { return sky_.shape; }
    [[nodiscard]] const DaylightTerm& skyTerm() const { return skyTerm_; }

    /// The part of the sky's term that comes to a piece straight from each sector.
    [[nodiscard]] const std::array<float, skySectorCount>& sectorShares(int piece) const { return shares_[piece]; }

    [[nodiscard]] DaylightTerm sunTerm(const Vec3& sunDirection) const;

    /// The probe's light, carried to another height of the sun. It has a sun even if the probe had none.
    [[nodiscard]] Daylight clearDay(const Vec3& sunDirection) const;

private:
    void findLight(const Probe& probe, Warnings& warnings);
    void findAlbedos(const RgbImage& probe, const Image<float>& direct, Warnings& warnings, const Path& file);
    void findSectorShares();
    [[nodiscard]] Image<float> sunOnPixels(const Vec3& sunDirection) const;
    [[nodiscard]] RgbImage spreadOverPixels(const std::vector<Rgb>& onPieces) const;
    [[nodiscard]] DaylightTerm solve(RgbImage far, const std::vector<float>& direct, Image<float> directOnPixels) const;

    const RayCaster* rays_;
    Vec3 position_;
    Image<Pixel> pixels_;
    Surfels surfels_;
    ProbeSky sky_;
    Daylight probeLight_;
    std::vector<Rgb> albedos_; ///< of the pieces
    RgbImage farGround_;       ///< below the horizon: the radiance under a level irradiance of 1
    DaylightTerm skyTerm_;
    std::vector<std::array<float, skySectorCount>> shares_;
};

/// Whether a pixel's neighbours are all in the sun or all in the shade as it is.
bool awayFromShadowEdge(const Image<float>& direct, int x, int y);

} // namespace penumbra
