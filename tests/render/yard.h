#pragma once

#include "calibration/daylight/sun_position.h"
#include "capture/demo/shapes.h"
#include "capture/simulated/outdoors/outdoor_pictures.h"
#include "core/response.h"

#include <cstring>

namespace penumbra::test {

/// A paved yard with a red wall to the north, a pillar, and a roofed passage to the west.
struct Yard {
    static inline const GeoPlace place{48, 11};
    static inline const Vec3 probePosition{0, -0.5F, 1.5F}; // NOLINT(bugprone-throwing-static-initialization)

    Model site;
    Lens lens{160, 120, 120, 120, 79.5, 59.5};
    Camera camera{.lens = lens, .position = {0.5, -5, 2.4}, .lookAt = {-0.4, 0.5, 0.4}};

    Yard() {
        shapes::add(site, "ground", shapes::matte({0.4F, 0.38F, 0.34F}),
                    {shapes::rectangle({-12, -12, 0}, {24, 0, 0}, {0, 24, 0})});
        shapes::add(site, "wall", shapes::matte({0.6F, 0.12F, 0.08F}), {shapes::box({-5, 2, 0}, {5, 2.3F, 3})});
        shapes::add(site, "stone", shapes::matte({0.5F, 0.5F, 0.45F}),
                    {shapes::box({1.4F, -1.2F, 0}, {2.1F, -0.5F, 2.4F}), shapes::box({-4, -2, 0}, {-3.8F, 2, 2}),
                     shapes::box({-4, -2, 2}, {-1.8F, 2, 2.2F})});
    }

    /// On a day in June, by the local clock.
    static Moment at(double hours) { return parseMoment("2025-06-10T00:00:00+02:00")->after(3600 * hours); }

    static Daylight light(double hours, const Rgb& sun = {2.6F, 2.4F, 2.1F}, const Rgb& sky = {0.4F, 0.5F, 0.7F}) {
        return {sunDirection(at(hours).unixSeconds, place).cast<float>(), sun, sky};
    }

    [[nodiscard]] Pose pose() const { return cameraFromWorld(camera, 0); }
    [[nodiscard]] RgbImage picture(const Daylight& lit) const { return traceOutdoorPicture(site, lens, pose(), lit); }

    /// Traced once for all tests.
    static const RgbImage& probeAtEleven() {
        static const RgbImage probe = traceOutdoorProbe(Yard().site, probePosition, 512, light(11));
        return probe;
    }
};

inline Frame floatFrame(const RgbImage& picture) {
    Frame frame(picture.width, picture.height, 4, SampleType::F32);
    for (std::size_t i = 0; i < picture.pixels.size(); ++i) {
        const Vec4 pixel = picture.pixels[i].homogeneous();
        std::memcpy(&frame.bytes[i * sizeof(pixel)], pixel.data(), sizeof(pixel));
    }
    return frame;
}

/// The largest error of any colour, as a share of the truth.
inline float relativeError(const Rgb& found, const Rgb& truth) {
    return (found - truth).cwiseAbs().cwiseQuotient(truth).maxCoeff();
}

} // namespace penumbra::test
