#include "capture/simulated/site_panorama.h"

#include "capture/footage.h"
#include "capture/simulated/emitters.h"
#include "capture/simulated/panorama_tracer.h"
#include "core/io/files.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

#include <bit>
#include <span>

namespace penumbra {
namespace {

/// Raise it when the same site would be traced differently.
constexpr int tracerVersion = 2;
constexpr int keptPanoramas = 6;

QString keyOf(const Model& site, const Vec3& eye, const PanoramaGrid& grid, const std::optional<Response>& response) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const auto add = [&](const auto& values) {
        const auto bytes = std::as_bytes(std::span(values.data(), values.size()));
        hash.addData(QByteArray::number(std::ssize(bytes)));
        hash.addData(QByteArrayView(bytes.data(), std::ssize(bytes)));
    };
    add(std::array<double, 3>{tracerVersion, response ? static_cast<double>(response->curve) : -1,
                              response ? response->parameter : 0});
    add(eye);
    add(grid.fingerprint());
    for (const Mesh& mesh : site.meshes) {
        const Material& material = mesh.material;
        add(mesh.vertices);
        add(mesh.indices);
        add(material.baseColour);
        add(material.emission);
        add(std::array{material.alpha, material.alphaCutoff});
        for (const Texture& texture : {material.baseColourTexture, material.emissionTexture}) {
            add(std::array{static_cast<int>(texture.wrap), texture.image ? texture.image->width : 0});
            if (texture.image) {
                add(texture.image->pixels);
            }
        }
    }
    return QString::fromLatin1(hash.result().toHex());
}

template <class Texel>
bool readCached(const Path& path, Image<Texel>& texels) {
    QFile file(toQString(path));
    const qint64 bytes = std::ssize(texels.pixels) * qint64{sizeof(Texel)};
    if (file.size() != bytes || !file.open(QIODevice::ReadOnly) ||
        file.read(reinterpret_cast<char*>(texels.pixels.data()), bytes) != bytes) {
        return false;
    }
    file.setFileTime(QDateTime::currentDateTimeUtc(), QFileDevice::FileModificationTime);
    return true;
}

/// Returns whether it could; without a cache the next start is only slower.
template <class Texel>
bool writeCached(const Path& path, const Image<Texel>& texels) {
    try {
        writeBytes(path, QByteArray::fromRawData(reinterpret_cast<const char*>(texels.pixels.data()),
                                                 std::ssize(texels.pixels) * qsizetype{sizeof(Texel)}));
    } catch (const InputError&) {
        return false;
    }
    QDir folder(toQString(path.parent_path()));
    for (const QString& stale : folder.entryList({"*.panorama"}, QDir::Files, QDir::Time).mid(keptPanoramas)) {
        folder.remove(stale);
    }
    return true;
}

/// Texels of what `code` makes of each channel. Without a response the radiance is not clipped.
auto tracedTexels(const Model& site, const Vec3& eye, const PanoramaGrid& grid, const std::optional<Response>& response,
                  const auto& code, const Progress& progress) {
    Image<std::array<decltype(code(0.0F)), 4>> texels(grid.width(), grid.height(), {0, 0, 0, 255});
    const Path cached = cacheFolder() / "rig" / toPath(keyOf(site, eye, grid, response) + ".panorama");
    if (!readCached(cached, texels)) {
        const auto store = [&](int x, int y, const Rgb& radiance) {
            for (int channel = 0; channel < 3; ++channel) {
                texels.at(x, y)[channel] = code(radiance[channel]);
            }
        };
        const float ceiling = response ? response->decode(1) : RayCaster::unbounded;
        tracePanorama(SiteIrradiance(site, eye, {}), grid, ceiling, store, progress);
        writeCached(cached, texels);
    }
    return texels;
}

} // namespace

PanoramaGrid panoramaGridFor(const Camera& camera) {
    const Lens& lens = camera.lens;
    const PanTilt rest = panTiltOf(camera.lookAt - camera.position);
    const Pose worldFromCamera = aimedCameraFromWorld(Vec3d::Zero(), {0, rest.tiltDeg}).inverse();
    Eigen::AlignedBox2d seenDeg;
    for (const double y : {0.0, lens.height / 2.0, lens.height - 1.0}) {
        for (const double x : {0.0, lens.width / 2.0, lens.width - 1.0}) {
            const PanTilt aim = panTiltOf(worldFromCamera * lens.unproject({x, y}));
            seenDeg.extend(Vec2d(aim.panDeg, 90 - aim.tiltDeg));
        }
    }
    const Vec2d swingDeg = Vec2d(camera.sweep.panDeg, camera.sweep.tiltDeg).cwiseAbs();
    const Vec2d from = (seenDeg.min() - swingDeg) * radians(1.0);
    const Vec2d to = (seenDeg.max() + swingDeg) * radians(1.0);
    // Somewhat finer than the pixels, so that resampling does not blur; bounded, so that memory and time are.
    constexpr double mostSharpTexels = 5000;
    const double sharp = std::clamp(1.25 * std::max(lens.fx, lens.fy), 16.0, mostSharpTexels / (to - from).maxCoeff());
    const double elsewhere = std::min(sharp, 400.0);
    return {radians(rest.panDeg), {from.x(), to.x(), sharp, elsewhere}, {from.y(), to.y(), sharp, elsewhere}};
}

PanoramaGrid panoramaGridAround(const Lens& lens, const Head& head) {
    const double sharp = std::clamp(std::max(lens.fx, lens.fy), 64.0, 1000.0);
    const double elsewhere = std::min(sharp, 280.0);
    const double downRad = radians(90 - head.tiltZeroDeg);
    return {radians(head.panZeroDeg), {-1, 1, sharp, elsewhere}, {downRad - 0.55, downRad + 0.55, sharp, elsewhere}};
}

Path cacheFolder() {
    return toPath(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation)) / "penumbra";
}

Model readLitSite(const Path& file, Warnings& warnings) {
    if (file.empty()) {
        throw InputError({}, CaptureText::tr("The simulated camera has no site to film."),
                         CaptureText::tr("Choose a model with colours and lamps in the Devices panel."));
    }
    Model site = readModel(file, UpAxis::Z, warnings);
    if (Lamps(site).empty()) {
        throw InputError(file, CaptureText::tr("The simulated site has no lamp, so its video would be black."),
                         CaptureText::tr("Give one of its materials an emission, or light it by daylight."));
    }
    return site;
}

SitePanorama panoramaOf(const Model& site, const Camera& camera, const Response& response, const Progress& progress) {
    const PanoramaGrid grid = panoramaGridFor(camera);
    const auto code = [&](float radiance) {
        return static_cast<std::uint8_t>(std::lrint(255 * response.encode(radiance)));
    };
    return {grid, tracedTexels(site, camera.position.cast<float>(), grid, response, code, progress)};
}

RadiancePanorama radiancePanoramaOf(const Model& site, const Lens& lens, const Head& head, const Progress& progress) {
    const PanoramaGrid grid = panoramaGridAround(lens, head);
    const auto code = [](float radiance) {
        return static_cast<std::uint16_t>((std::bit_cast<std::uint32_t>(radiance) + 0x8000U) >> 16U);
    };
    return {grid, tracedTexels(site, head.position.cast<float>(), grid, std::nullopt, code, progress)};
}

} // namespace penumbra
