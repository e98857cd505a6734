#include "capture/simulated/site_panorama.h"

#include "capture/simulated/panorama_tracer.h"
#include "core/io/files.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

#include <span>

namespace penumbra {
namespace {

/// Raise it when the same site would be traced differently.
constexpr int tracerVersion = 2;
constexpr int keptPanoramas = 6;

PanoramaGrid gridFor(const Camera& camera) {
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

QString keyOf(const Model& site, const Vec3& eye, const PanoramaGrid& grid, const Response& response) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const auto add = [&](const auto& values) {
        const auto bytes = std::as_bytes(std::span(values.data(), values.size()));
        hash.addData(QByteArray::number(std::ssize(bytes)));
        hash.addData(QByteArrayView(bytes.data(), std::ssize(bytes)));
    };
    add(std::array<double, 3>{tracerVersion, static_cast<double>(response.curve), response.parameter});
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

bool readCached(const Path& path, Rgba8Image& texels) {
    QFile file(toQString(path));
    const qint64 bytes = std::ssize(texels.pixels) * qint64{sizeof(Rgba8)};
    if (file.size() != bytes || !file.open(QIODevice::ReadOnly) ||
        file.read(reinterpret_cast<char*>(texels.pixels.data()), bytes) != bytes) {
        return false;
    }
    file.setFileTime(QDateTime::currentDateTimeUtc(), QFileDevice::FileModificationTime);
    return true;
}

/// Returns whether it could; without a cache the next start is only slower.
bool writeCached(const Path& path, const Rgba8Image& texels) {
    try {
        writeBytes(path, QByteArray::fromRawData(reinterpret_cast<const char*>(texels.pixels.data()),
                                                 std::ssize(texels.pixels) * qsizetype{sizeof(Rgba8)}));
    } catch (const InputError&) {
        return false;
    }
    QDir folder(toQString(path.parent_path()));
    for (const QString& stale : folder.entryList({"*.panorama"}, QDir::Files, QDir::Time).mid(keptPanoramas)) {
        folder.remove(stale);
    }
    return true;
}

} // namespace

Path cacheFolder() {
    return toPath(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation)) / "penumbra";
}

SitePanorama panoramaOf(const Model& site, const Camera& camera, const Response& response, const Progress& progress) {
    const Vec3 eye = camera.position.cast<float>();
    SitePanorama panorama{gridFor(camera), {}};
    panorama.texels = Rgba8Image(panorama.grid.width(), panorama.grid.height(), {0, 0, 0, 255});
    const Path cached = cacheFolder() / "rig" / toPath(keyOf(site, eye, panorama.grid, response) + ".panorama");
    if (readCached(cached, panorama.texels)) {
        return panorama;
    }
    const auto store = [&](int x, int y, const Rgb& radiance) {
        for (int channel = 0; channel < 3; ++channel) {
            panorama.texels.at(x, y)[channel] =
                static_cast<std::uint8_t>(std::lrint(255 * response.encode(radiance[channel])));
        }
    };
    tracePanorama(SiteIrradiance(site, eye, {}), panorama.grid, response.decode(1), store, progress);
    writeCached(cached, panorama.texels);
    return panorama;
}

} // namespace penumbra
