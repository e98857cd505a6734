#include "calibration/projector/photometry.h"

#include "calibration/projector/geometry/resection_verdict.h"
#include "calibration/projector/projector_text.h"

namespace penumbra {
namespace {

/// The RMS difference between a curve and the readings, in 8-bit levels of what is sent.
double responseMissLevels(const Response& response, const std::vector<Vec3d>& levels) {
    const auto steps = static_cast<double>(levels.size() - 1);
    double sum = 0;
    // The first step above black is lost in the noise.
    for (std::size_t i = 2; i < levels.size(); ++i) {
        const double share = (levels[i] - levels.front()).sum() / (levels.back() - levels.front()).sum();
        const double miss = response.encode(static_cast<float>(std::max(share, 0.0))) - static_cast<double>(i) / steps;
        sum += miss * miss;
    }
    return 255 * std::sqrt(sum / (steps - 1));
}

Response bestResponse(const std::vector<Vec3d>& levels) {
    Response best;
    for (int hundredths = 80; hundredths <= 400; ++hundredths) {
        const Response gamma{Response::Curve::Gamma, hundredths / 100.0};
        best = responseMissLevels(gamma, levels) < responseMissLevels(best, levels) ? gamma : best;
    }
    return best;
}

} // namespace

Photometry solvePhotometry(const CardReadings& card, double reflectance, const Projector& projector) {
    using Grade = Verdict::Grade;
    double falloff = 0;
    for (const Vec3d& point : card.points) {
        const Vec3d toProjector = projector.camera.position - point;
        falloff +=
            card.normal.dot(toProjector) / std::pow(toProjector.norm(), 3) / static_cast<double>(card.points.size());
    }
    if (card.levels.size() < 4 || !(falloff > 0) || !(reflectance > 0) ||
        !((card.levels.back() - card.levels.front()).minCoeff() > 0)) {
        throw InputError({}, ProjectorText::tr("The projector's white does not brighten the card."),
                         ProjectorText::tr("Lay the card where the projector lights it, and measure again."));
    }
    Photometry result{projector, {Grade::Good, {}, {}}};
    Projector& found = result.projector;
    if (card.covered) {
        // Black fills the whole picture and is scattered, so it is compared with a white that does too.
        const double share = (card.levels.front() - *card.covered).sum() / (card.wholeWhite - *card.covered).sum();
        found.blackLevel = share > 0 ? std::min(share, 0.9) : 0;
        if (std::isnan(share) || share <= -0.005 || share >= 0.05) {
            advise(result.verdict, Grade::Doubtful,
                   ProjectorText::tr(
                       "No projector has such a black level. Keep the room's light steady, and measure again."));
        }
    } else {
        result.verdict.advice << ProjectorText::tr("The black level is as stated. Cover the lens to measure it.");
    }
    found.intensity = std::numbers::pi * (card.levels.back() - card.levels.front()) /
                      (reflectance * falloff * (1 - found.blackLevel));
    found.response = bestResponse(card.levels);
    const double missLevels = responseMissLevels(found.response, card.levels);
    if (missLevels > 4) {
        advise(result.verdict, missLevels > 12 ? Grade::Bad : Grade::Doubtful,
               ProjectorText::tr("The response is no plain curve. Switch off the projector's dynamic contrast and "
                                 "white boost, and lock the camera's exposure."));
    }
    const QString curve = found.response.curve == Response::Curve::Srgb
                              ? ProjectorText::tr("The response is sRGB's, to %1 levels RMS.")
                              : ProjectorText::tr("The response is a gamma of %1, to %2 levels RMS.")
                                    .arg(found.response.parameter, 0, 'f', 2);
    result.verdict.summary = gradeSentence(result.verdict.grade) + ' ' + curve.arg(missLevels, 0, 'f', 1);
    return result;
}

} // namespace penumbra
