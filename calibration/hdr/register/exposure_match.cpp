#include "calibration/hdr/register/exposure_match.h"

#include "calibration/hdr/hdr_text.h"
#include "calibration/hdr/register/sighting_fit.h"
#include "core/quantile.h"

namespace penumbra::hdr {
namespace {

/// The logarithms of video over probe, for each channel, where both are even for a patch in every direction.
std::array<std::vector<float>, 3> logRatiosOf(const Image<VideoPatch>& patches, const RadianceMap& probe,
                                              const ProbePlacement& placement) {
    const RgbImage seen = eachPixel<Rgb>(patches, [&](const VideoPatch& patch) -> Rgb {
        const Vec2d pixel = latLongPixel(inProbeFrame(patch.inWorld, placement), probe.width());
        const bool measured = patch.usable && nearestAt(probe.measure, pixel) == Measure::Good;
        return measured ? sampleLatLong(probe.radiance, pixel) : Rgb::Zero();
    });
    const RgbImage video = eachPixel<Rgb>(patches, [](const VideoPatch& patch) { return patch.radiance; });
    std::vector<bool> even(seen.pixels.size(), true);
    for (const RgbImage* picture : {&seen, &video}) {
        const RgbImage least = localLeast(*picture, 1);
        const RgbImage most = localMost(*picture, 1);
        for (std::size_t i = 0; i < even.size(); ++i) {
            even[i] = even[i] && least.pixels[i].minCoeff() > 0 &&
                      luminance(most.pixels[i]) < 1.5F * luminance(least.pixels[i]);
        }
    }
    std::array<std::vector<float>, 3> ratios;
    for (std::size_t i = 0; i < even.size(); ++i) {
        // A camera's black is seldom quite black.
        for (int channel = 0; even[i] && video.pixels[i].minCoeff() > 0.008F && channel < 3; ++channel) {
            ratios.at(channel).push_back(std::log2(video.pixels[i][channel] / seen.pixels[i][channel]));
        }
    }
    return ratios;
}

} // namespace

ExposureMatch matchExposure(const RadianceMap& probe, const ProbePlacement& placement, const VideoStill& still,
                            const SiteModel& site) {
    const auto ratios = logRatiosOf(patchesOf(still, site, placement.position, 80), probe, placement);
    const std::vector<float>& green = ratios[1];
    if (green.size() < 40) {
        return {
            std::nullopt,
            {Verdict::Grade::Bad,
             HdrText::tr("The video and the probe share too few even, well-exposed surfaces to match the exposure by."),
             {HdrText::tr("Aim the camera at a lit wall or floor that the probe shows.")}}};
    }
    const Vec3d gain(std::exp2(quantile(ratios[0], 0.5)), std::exp2(quantile(green, 0.5)),
                     std::exp2(quantile(ratios[2], 0.5)));
    const double spreadStops = (quantile(green, 0.75) - quantile(green, 0.25)) / 2;
    ExposureMatch match{
        gain,
        {Verdict::Grade::Good, HdrText::tr("Exposure and white balance agree within %1 stops on %2 patches.")
                                   .arg(spreadStops, 0, 'f', 2)
                                   .arg(green.size())}};
    if (spreadStops > 0.2) {
        match.verdict.grade = Verdict::Grade::Doubtful;
        match.verdict.advice << HdrText::tr(
            "Check the probe's heading, the video's response, and that the light has not changed.");
    }
    return match;
}

} // namespace penumbra::hdr
