#pragma once

#include "calibration/hdr/radiance_map.h"
#include "core/progress.h"

#include <functional>

namespace penumbra::hdr {

/// What a picture shows in a direction.
struct SphereSample {
    Rgb radiance = Rgb::Zero();
    float weight = 0; ///< 0 where it shows nothing
    Measure measure = Measure::Good;
};

/// Blends pictures into a lat-long map.
class SphereCanvas {
public:
    using Source = std::function<SphereSample(const Vec3d& direction)>;

    explicit SphereCanvas(int width);

    /// Takes enough samples in each pixel that a lamp of one of the source's pixels keeps its energy.
    void add(const Source& source, double sourcePxPerRadian, const Progress& progress = {});

    /// With what no picture showed filled in.
    [[nodiscard]] RadianceMap map() const;

private:
    RadianceMap sums_;
    FloatImage weights_;
    FloatImage clippedWeights_;
};

/// Fills a lat-long map's `Unseen` pixels smoothly from those around them, without spreading a lamp.
void fillUnseen(RadianceMap& latLong);

/// A lat-long map at another width, or as it looks in another frame.
RadianceMap resampled(const RadianceMap& latLong, int width, const Eigen::Matrix3d& newFromOld,
                      const Progress& progress = {});

} // namespace penumbra::hdr
