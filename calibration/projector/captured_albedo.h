#pragma once

#include "core/image.h"
#include "core/lens.h"

namespace penumbra {

/// What one capture measured, in its camera's pixels.
struct ReflectanceMap {
    Lens lens;
    Pose cameraFromSite = Pose::Identity(); ///< the site is the world with the real parts in their own places
    RgbImage albedo;                        ///< 0 where nothing could be measured
    Image<float> weight;   ///< from 0 to 1: falls smoothly to 0 towards what is blank or seen at a slant
    Image<float> distance; ///< from the camera to the surface, in metres

    /// The albedo of the four nearest pixels that saw a point's surface, times their weights, and the weights' sum.
    [[nodiscard]] Vec4 weightedAlbedoAt(const Vec3& point, const Vec3& normal) const;
};

/// The diffuse colour of the real surfaces, blended over captures. Safe to read from any number of threads.
class CapturedAlbedo {
public:
    struct Sample {
        Rgb albedo = Rgb::Zero();
        float confidence = 0; ///< 0 where no capture covers the point, rising smoothly to 1

        /// With a model's own colour standing in as far as the captures do not reach.
        [[nodiscard]] Rgb over(const Rgb& standIn) const { return standIn + confidence * (albedo - standIn); }
    };

    CapturedAlbedo() = default;
    explicit CapturedAlbedo(std::vector<ReflectanceMap> maps);

    /// At a point of the real surfaces, on the side to which its unit normal points.
    [[nodiscard]] Sample at(const Vec3& point, const Vec3& normal) const;
    [[nodiscard]] const std::vector<ReflectanceMap>& maps() const { return maps_; }

private:
    std::vector<ReflectanceMap> maps_;
};

} // namespace penumbra
