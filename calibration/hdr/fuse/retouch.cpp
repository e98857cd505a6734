#include "calibration/hdr/fuse/retouch.h"

#include "calibration/hdr/fuse/merged_views.h"
#include "calibration/hdr/fuse/sphere_canvas.h"
#include "calibration/hdr/hdr_text.h"

namespace penumbra::hdr {
namespace {

std::vector<std::size_t> pixelsWithin(const RadianceMap& map, const Vec3d& axis, double radiusDeg) {
    const Vec3d unit = axis.normalized();
    const double row = latLongPixel(unit, map.width()).y();
    const double leastCosine = std::cos(radians(radiusDeg));
    std::vector<std::size_t> indices;
    for (int y = 0; y < map.height(); ++y) {
        for (int x = 0; std::abs(y - row) < radiusDeg * map.height() / 180 + 1 && x < map.width(); ++x) {
            if (directionAt(Vec2d(x, y), map.width()).dot(unit) > leastCosine) {
                indices.push_back(static_cast<std::size_t>(y) * map.width() + x);
            }
        }
    }
    return indices;
}

/// The card tells the irradiance on it. What the probe lacks of that must come from the clipped pixels.
void restoreFromCard(RadianceMap& map, const ProbeGreyCard& card, const Vec3& up, Warnings& warnings) {
    Rgb cardRadiance = Rgb::Zero();
    bool measured = true;
    const std::vector<std::size_t> onCard = pixelsWithin(map, card.inProbe, std::max(0.4, 360.0 / map.width()));
    for (const std::size_t i : onCard) {
        cardRadiance += map.radiance.pixels[i] / static_cast<float>(onCard.size());
        measured &= map.measure.pixels[i] == Measure::Good;
    }
    RgbImage clipped =
        eachPixel<Rgb>(map.measure, [](Measure m) { return Rgb::Constant(m == Measure::Clipped ? 1 : 0); });
    const float clippedShare = irradianceFrom(clipped, up).x();
    const Rgb known = irradianceFrom(map.radiance, up);
    const Rgb missing = pi * cardRadiance / std::max(card.reflectance, 0.01) - known;
    if (clippedShare <= 0) {
        warnings.push_back({{},
                            HdrText::tr("No clipped lamp shines on the grey card from above, so it was not used."),
                            HdrText::tr("Remove the card, or level the probe first.")});
    } else if (!measured || luminance(missing) <= 0) {
        warnings.push_back(
            {{},
             HdrText::tr("The grey card is clipped, or darker than the probe's light allows, so it was not used."),
             HdrText::tr("Mark a card that lies face up in the lamp's light, and check its reflectance.")});
    } else {
        for (std::size_t i = 0; i < map.measure.pixels.size(); ++i) {
            const int x = static_cast<int>(i % map.width());
            const int y = static_cast<int>(i / map.width());
            if (map.measure.pixels[i] == Measure::Clipped &&
                directionAt(Vec2d(x, y), map.width()).dot(up.cast<double>()) > 0) {
                map.radiance.pixels[i] += missing.cwiseMax(0) / clippedShare;
                map.measure.pixels[i] = Measure::Good;
            }
        }
    }
}

} // namespace

RadianceMap retouchProbe(RadianceMap fused, const ProbeSession& session, Warnings& warnings) {
    if (session.greyCard) {
        restoreFromCard(fused, *session.greyCard, session.placement.worldFromProbe().row(2).cast<float>(), warnings);
    }
    for (const ProbePatch& patch : session.patches) {
        for (const std::size_t i : pixelsWithin(fused, patch.inProbe, std::min(patch.radiusDeg, 80.0))) {
            fused.measure.pixels[i] = Measure::Unseen;
        }
    }
    if (!session.patches.empty()) {
        fillUnseen(fused);
    }
    return fused;
}

Vec3d gainOf(const ProbeSession& session, const RgbImage& probe) {
    if (session.gain && session.gain->minCoeff() > 0) {
        return *session.gain;
    }
    const float median = medianLuminance(probe);
    return Vec3d::Constant(hasCircle(session.source) && median > 0 ? 0.18 / median : 1);
}

RadianceMap probeInWorld(const RadianceMap& retouched, const ProbeSession& session, const Progress& progress) {
    RadianceMap map = resampled(retouched, retouched.width(), session.placement.worldFromProbe(), progress);
    const Rgb gain = gainOf(session, retouched.radiance).cast<float>();
    for (Rgb& pixel : map.radiance.pixels) {
        pixel = pixel.cwiseProduct(gain);
    }
    return map;
}

} // namespace penumbra::hdr
