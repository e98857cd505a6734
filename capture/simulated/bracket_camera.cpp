#include "capture/simulated/bracket_camera.h"

#include "capture/footage.h"
#include "capture/simulated/panorama_tracer.h"
#include "core/io/files.h"
#include "core/io/picture_file.h"
#include "core/parallel.h"
#include "projects/records/devices.h"

#include <random>

namespace penumbra {
namespace {

Rgb surroundingsAlong(const RgbImage& map, const Vec3d& direction) {
    const Vec2 place = latLongUv(direction.cast<float>()).cwiseProduct(Vec2(map.width, map.height)).array() - 0.5F;
    const Vec2 corner = place.array().floor();
    Rgb sum = Rgb::Zero();
    for (const Vec2& step : {Vec2(0, 0), Vec2(1, 0), Vec2(0, 1), Vec2(1, 1)}) {
        const Eigen::Vector2i texel = (corner + step).cast<int>();
        sum += (1 - (corner + step - place).array().abs()).prod() *
               map.at((texel.x() + map.width) % map.width, std::clamp(texel.y(), 0, map.height - 1));
    }
    return sum;
}

RgbImage lightOnSensor(const BracketCamera& camera, const RgbImage& surroundings,
                       const Eigen::Matrix3d& worldFromCamera) {
    RgbImage light(camera.width, camera.height, Rgb::Zero());
    const double rimSine = std::sin(radians(camera.fieldDeg / 4));
    parallelFor(camera.height, [&](int y) {
        for (int x = 0; x < camera.width; ++x) {
            const Vec2d place = (Vec2d(x, y) - camera.centre) / camera.radiusPx;
            if (const double cover = std::min((1 - place.norm()) * camera.radiusPx + 0.5, 1.0); cover > 0) {
                const Vec2d half = place * rimSine;
                const Vec2d sideways = 2 * half * std::sqrt(std::max(1 - half.squaredNorm(), 0.0));
                const Vec3d ray(sideways.x(), sideways.y(), 1 - 2 * half.squaredNorm());
                light.at(x, y) =
                    surroundingsAlong(surroundings, worldFromCamera * ray).cwiseProduct(camera.sensitivity) *
                    (cover * (1 - camera.rimFalloff * place.squaredNorm()));
            }
        }
    });
    return light;
}

} // namespace

double BracketCamera::levelOf(double light) {
    const double limited = std::clamp(light, 0.0, 1.0);
    return std::pow(1.6 * limited / (1 + 0.6 * limited), 1 / 2.0);
}

void BracketCamera::shoot(const RgbImage& surroundings, const Eigen::Matrix3d& cameraFromWorld, const Path& folder,
                          int firstNumber, const Progress& progress) const {
    const Path tableFile = folder / "exposures.csv";
    QByteArray table = exists(tableFile) ? readBytes(tableFile) : "file,seconds\n";
    std::mt19937 random(firstNumber);
    std::normal_distribution<double> normal;
    std::vector<double> noise(4099);
    std::ranges::generate(noise, [&] { return noiseLevels * normal(random); });
    RgbImage light;
    for (std::size_t i = 0; i < seconds.size(); ++i) {
        progress.report(CaptureText::tr("Taking the simulated photographs"),
                        static_cast<double>(i) / std::ssize(seconds));
        if (light.empty() || tremorDeg > 0) {
            const Vec3d axis{normal(random), normal(random), normal(random)};
            const Eigen::AngleAxisd tremor(i == seconds.size() / 2 ? 0 : radians(tremorDeg), axis.normalized());
            light = lightOnSensor(*this, surroundings, cameraFromWorld.transpose() * tremor);
        }
        Frame picture(width, height, 4, SampleType::U8);
        for (std::size_t at = 0; at < picture.bytes.size(); ++at) {
            const auto channel = static_cast<int>(at % 4);
            const double level = channel == 3 ? 255
                                              : 255 * levelOf(light.pixels[at / 4][channel] * seconds[i]) +
                                                    noise[random() % noise.size()];
            picture.bytes[at] = static_cast<std::uint8_t>(std::clamp(level + 0.5, 0.0, 255.0));
        }
        const QString name = QString::asprintf("IMG_%04d.png", firstNumber + static_cast<int>(i));
        writePicture(folder / toPath(name), picture);
        table += name.toUtf8() + ',' + QByteArray::number(seconds[i], 'g', 10) + '\n';
    }
    writeBytes(tableFile, table);
}

Path simulatedSiteOf(const Project& project) {
    const Record<CameraDevice>& device = project.video.device;
    const bool simulated = device && device->kind == CameraDevice::Kind::Simulated && device->simulation;
    return simulated ? device->simulation->site : project.video.simulatedSite;
}

void shootRehearsalCard(const Path& site, const Vec3d& position, const Path& folder, unsigned seed,
                        const Progress& progress) {
    Warnings warnings;
    const RgbImage surroundings =
        traceSiteProbe(readModel(site, UpAxis::Z, warnings), position.cast<float>(), 1024, progress);
    std::mt19937 random(seed);
    const auto within = [&](double reach) { return std::uniform_real_distribution(-reach, reach)(random); };
    BracketCamera camera{.tremorDeg = 0.2};
    // Short enough for the demo's lamps in the middle of the picture, where no vignetting dims them.
    camera.seconds.insert(camera.seconds.begin(), {camera.seconds.front() / 16, camera.seconds.front() / 4});
    camera.sensitivity *= std::exp2(within(0.7));
    std::error_code error;
    std::filesystem::remove(folder / "exposures.csv", error);
    const double headingDeg = within(180);
    for (int side = 0; side < 2; ++side) {
        const PanTilt aim{headingDeg + 180 * side + within(2), within(2)};
        const Eigen::AngleAxisd roll(radians(within(3)), Vec3d::UnitZ());
        camera.shoot(surroundings, roll * aimedCameraFromWorld(position, aim).linear(), folder, 101 + 10 * side,
                     progress);
    }
}

} // namespace penumbra
