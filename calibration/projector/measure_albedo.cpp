#include "calibration/projector/measure_albedo.h"

#include "calibration/projector/capture_checks.h"
#include "calibration/projector/photograph_mean.h"
#include "calibration/projector/projector_text.h"
#include "core/parallel.h"

#include <deque>

namespace penumbra {
namespace {

constexpr int guessingRounds = 4;

CaptureSetting settingOf(const ReflectanceCapture& capture, const Projector& projector, const SiteSurfaces& site) {
    const Camera& source = capture.projectorAt ? *capture.projectorAt : projector.camera;
    return {site,
            SiteDevice(capture.camera, capture.objectPose),
            SiteDevice(source, capture.objectPose),
            (projector.intensity * ((1 - projector.blackLevel) * capture.exposure)).cast<float>(),
            {sizeOf(source.lens), capture.pieces}};
}

/// One capture, on its way from photographs to albedo.
class CaptureWork {
public:
    CaptureWork(const ReflectanceCapture& capture, const Projector& projector, const SiteSurfaces& site,
                Warnings& warnings, const Progress& progress)
        : setting_(settingOf(capture, projector, site)), scattered_(setting_),
          light_(renderDirectLight(setting_, progress)), radiance_(light_.width, light_.height, Rgb::Zero()),
          file_(capture.white.front()) {
        const RgbImage black = readPhotographMean(capture.black, capture.camera.lens, capture.response, warnings);
        const auto each = std::ssize(capture.white) / setting_.pieces.count();
        for (int piece = 0; piece < setting_.pieces.count(); ++piece) {
            progress.throwIfCancelled();
            const auto first = capture.white.begin() + piece * each;
            addPiece(piece, readPhotographMean({first, first + each}, capture.camera.lens, capture.response, warnings),
                     black);
        }
        checkExposure(light_, radiance_, setting_.intensity, file_, warnings);
        for (std::size_t i = 0; i < light_.pixels.size(); ++i) {
            if (isClipped(radiance_.pixels[i])) {
                light_.pixels[i].falloff = 0;
            }
        }
    }

    ScatteredLight& scattered() { return scattered_; }

    /// An albedo that is guessed too high makes the next too low, so a part of the last guess is kept.
    void addTo(AlbedoGuess& guess, const AlbedoGuess& last, float keptShare) const {
        scattered_.forEachNode([&](int x, int y, const SitePoint& point, const Rgb& scattered) {
            if (const float falloff = light_.at(x, y).falloff; falloff > 0) {
                // With this weight the noise of a rough gather is averaged before it is divided by.
                const Rgb weight = Rgb::Ones() + scattered.cwiseQuotient(falloff * setting_.intensity);
                guess.add(point, (1 - keptShare) * albedoAt(x, y, scattered) + keptShare * last.at(point), weight);
            }
        });
    }

    [[nodiscard]] ReflectanceMap divide(const AlbedoGuess& unseen, Warnings& warnings, const Progress& progress) const {
        ReflectanceMap map{setting_.camera.lens(), setting_.camera.deviceFromSite(),
                           RgbImage(light_.width, light_.height, Rgb::Zero()),
                           blendingWeights(light_, setting_.camera.lens()),
                           Image<float>(light_.width, light_.height, 0)};
        const auto divideRow = [&](int y) {
            for (int x = 0; x < light_.width; ++x) {
                const DirectLight& light = light_.at(x, y);
                map.distance.at(x, y) = light.distance;
                if (light.falloff > 0) {
                    const std::optional<SitePoint> point = setting_.camera.look(setting_.site, Vec2d(x, y));
                    map.albedo.at(x, y) =
                        albedoAt(x, y, point ? scattered_.at(x, y, *point, light.piece, unseen) : Rgb::Zero());
                }
            }
        };
        parallelFor(light_.height, divideRow, progress);
        checkAlbedo(light_, map.albedo, file_, warnings);
        for (std::size_t i = 0; i < light_.pixels.size(); ++i) {
            // 0 is kept for what was not measured.
            if (light_.pixels[i].falloff > 0) {
                map.albedo.pixels[i] = map.albedo.pixels[i].cwiseMax(1e-4F).cwiseMin(1.F);
            }
        }
        return map;
    }

    void compare(const ReflectanceMap& own, const ReflectanceMap& earlier, const Path& earlierFile,
                 Warnings& warnings) const {
        std::vector<double> ratios;
        scattered_.forEachNode([&](int x, int y, const SitePoint& point, const Rgb&) {
            const Vec4 other = earlier.weightedAlbedoAt(point.position, point.normal);
            if (own.weight.at(x, y) > 0 && other.w() > 0) {
                ratios.push_back(luminance(own.albedo.at(x, y)) * other.w() / luminance(other.head<3>()));
            }
        });
        checkAgreement(ratios, file_, earlierFile, warnings);
    }

private:
    void addPiece(int piece, RgbImage white, const RgbImage& black) {
        for (std::size_t i = 0; i < white.pixels.size(); ++i) {
            white.pixels[i] -= black.pixels[i];
            if (light_.pixels[i].piece == piece) {
                radiance_.pixels[i] = white.pixels[i];
            }
        }
        scattered_.addPhotograph(white);
    }

    [[nodiscard]] Rgb albedoAt(int x, int y, const Rgb& scattered) const {
        const Rgb irradiance = light_.at(x, y).falloff * setting_.intensity + scattered;
        return pi * radiance_.at(x, y).cwiseQuotient(irradiance);
    }

    CaptureSetting setting_;
    ScatteredLight scattered_;
    Image<DirectLight> light_;
    RgbImage radiance_; ///< white less black, each pixel from its own piece
    Path file_;
};

void requireWholeCapture(const Showcase& showcase, const ReflectanceCapture& capture, std::size_t number) {
    if (capture.projector < 0 || capture.projector >= std::ssize(showcase.projectors) || capture.white.empty() ||
        capture.black.empty()) {
        throw InputError(
            {}, ProjectorText::tr("Capture %1 lacks its projector, or its white or black photographs.").arg(number),
            ProjectorText::tr("Give it all three, or remove it."));
    }
    if (capture.pieces < 1 ||
        std::ssize(capture.white) % (static_cast<std::ptrdiff_t>(capture.pieces) * capture.pieces) != 0) {
        throw InputError(capture.white.front(),
                         ProjectorText::tr("Capture %1 has %2 by %2 pieces, but %3 white photographs.")
                             .arg(number)
                             .arg(capture.pieces)
                             .arg(capture.white.size()),
                         ProjectorText::tr("List the same number for each piece, piece after piece."));
    }
}

} // namespace

CapturedAlbedo measureAlbedo(const Showcase& showcase, const Model& site, Warnings& warnings,
                             const Progress& progress) {
    if (showcase.captures.empty()) {
        return {};
    }
    const SiteSurfaces surfaces(site);
    auto nextShare = [&, done = 0.0]() mutable {
        return done++ / static_cast<double>((guessingRounds + 3) * showcase.captures.size());
    };
    const Progress quiet{.stop = progress.stop};

    std::deque<CaptureWork> works;
    for (const ReflectanceCapture& capture : showcase.captures) {
        progress.report(ProjectorText::tr("Reading the captures"), nextShare());
        requireWholeCapture(showcase, capture, works.size());
        works.emplace_back(capture, showcase.projectors[capture.projector], surfaces, warnings, quiet);
    }
    // What nobody saw scatters light too. Its colour is guessed from a plain division, and then from rough gathers.
    AlbedoGuess unseen(surfaces);
    for (int round = 0; round <= guessingRounds; ++round) {
        AlbedoGuess next(surfaces);
        for (CaptureWork& work : works) {
            progress.report(ProjectorText::tr("Removing scattered light"), nextShare());
            if (round > 0) {
                work.scattered().gather(unseen, 2, quiet);
            }
            work.addTo(next, unseen, round > 0 ? 0.4F : 0);
        }
        unseen = std::move(next);
    }
    std::vector<ReflectanceMap> maps;
    maps.reserve(works.size());
    for (CaptureWork& work : works) {
        progress.report(ProjectorText::tr("Removing scattered light"), nextShare());
        work.scattered().gather(unseen, 64, quiet);
        maps.push_back(work.divide(unseen, warnings, quiet));
        for (std::size_t earlier = 0; earlier + 1 < maps.size(); ++earlier) {
            work.compare(maps.back(), maps[earlier], showcase.captures[earlier].white.front(), warnings);
        }
    }
    return CapturedAlbedo(std::move(maps));
}

} // namespace penumbra
