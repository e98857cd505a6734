#include "capture/simulated/outdoors/all_sky_camera.h"

#include "calibration/sky/sky_view.h"

namespace penumbra {

SkyView SimulatedSkyCamera::trueView() {
    return {.lens = {192, 192, 60, 60, 96.1, 95.2, {-0.012, 0, 0, 0, 0}, LensModel::Fisheye},
            .headingDeg = 23,
            .leanEastDeg = 0.8,
            .leanNorthDeg = -0.5};
}

SimulatedSkyCamera::SimulatedSkyCamera(const SkyView& view, double northDeg)
    : directions_(view.lens.width, view.lens.height, Vec3::Zero()) {
    const Eigen::Matrix3d worldFromCamera = (cameraFromLocal(view) * localFromWorld(northDeg)).transpose();
    for (int y = 0; y < directions_.height; ++y) {
        for (int x = 0; x < directions_.width; ++x) {
            if (const Vec3d ray = view.lens.ray(Vec2d(x, y)); ray.z() > -0.03) {
                directions_.at(x, y) = (worldFromCamera * ray).cast<float>();
            }
        }
    }
}

Frame SimulatedSkyCamera::picture(const SimulatedSky& sky) const {
    constexpr int steps = 4096;
    static const auto coded = [] {
        std::array<std::uint8_t, steps + 1> table{};
        for (int step = 0; step <= steps; ++step) {
            table[step] =
                static_cast<std::uint8_t>(std::lrint(255 * Response().encode(static_cast<float>(step) / steps)));
        }
        return table;
    }();
    Frame frame(directions_.width, directions_.height, 4, SampleType::U8);
    const Daylight& light = sky.light();
    std::uint8_t* pixel = frame.bytes.data();
    for (const Vec3& direction : directions_.pixels) {
        if (direction != Vec3::Zero()) {
            const float spread = 1 + (direction - light.sunDirection).squaredNorm() / 0.002F;
            const Rgb seen = sky.radiance(direction) + light.sun * (2 / (spread * spread));
            for (int channel = 0; channel < 3; ++channel) {
                pixel[channel] = coded[static_cast<std::size_t>(std::min(seen[channel], 1.0F) * steps)];
            }
        }
        pixel[3] = 255;
        pixel += 4;
    }
    return frame;
}

} // namespace penumbra
