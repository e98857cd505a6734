#include "calibration/projector/capture_checks.h"

#include "calibration/projector/photograph_mean.h"
#include "calibration/projector/projector_text.h"
#include "core/quantile.h"

namespace penumbra {

void checkExposure(const Image<DirectLight>& light, const RgbImage& radiance, const Rgb& intensity, const Path& file,
                   Warnings& warnings) {
    std::vector<float> seen;
    std::vector<float> ofWhite;
    double clipped = 0;
    for (std::size_t i = 0; i < light.pixels.size(); ++i) {
        if (light.pixels[i].falloff > 0 && isClipped(radiance.pixels[i])) {
            ++clipped;
        } else if (light.pixels[i].falloff > 0) {
            seen.push_back(radiance.pixels[i].maxCoeff());
            ofWhite.push_back(light.pixels[i].falloff * intensity.maxCoeff() / pi);
        }
    }
    const double lit = clipped + static_cast<double>(seen.size());
    if (lit == 0) {
        throw InputError(file,
                         ProjectorText::tr("The camera cannot see the projection: it faces no real surface that the "
                                           "projector lights."),
                         ProjectorText::tr("Aim both at the real parts, and check their calibrations."));
    }
    if (clipped > 0.02 * lit) {
        const Problem problem{file,
                              ProjectorText::tr("The capture is overexposed: %1% of what is lit is clipped, and cannot "
                                                "be measured.")
                                  .arg(std::lround(100 * clipped / lit)),
                              ProjectorText::tr("Shorten the exposure, and capture again.")};
        if (clipped > 0.9 * lit) {
            throw InputError(problem.file, problem.cause, problem.remedy);
        }
        warnings.push_back(problem);
        return;
    }
    const float brightest = quantile(seen, 0.95);
    const float expected = quantile(ofWhite, 0.5);
    if (brightest < 0.015F * expected) {
        throw InputError(file, ProjectorText::tr("The camera sees no projection: white is hardly brighter than black."),
                         ProjectorText::tr("Check that the projector is on and uncovered, that white and black are not "
                                           "swapped, and that the surface is not black."));
    }
    if (brightest < 0.03F && expected < 0.15F) {
        const Problem problem{
            file,
            ProjectorText::tr("The capture is underexposed: the projector's white reaches only %1% of "
                              "the camera's range.")
                .arg(100 * std::max(brightest, 0.F), 0, 'f', 1),
            ProjectorText::tr("Lengthen the exposure, and capture again.")};
        if (brightest < 0.002F) {
            throw InputError(problem.file, problem.cause, problem.remedy);
        }
        warnings.push_back(problem);
    }
}

void checkAlbedo(const Image<DirectLight>& light, const RgbImage& albedo, const Path& file, Warnings& warnings) {
    double measured = 0;
    double black = 0;
    double beyondWhite = 0;
    for (std::size_t i = 0; i < light.pixels.size(); ++i) {
        if (light.pixels[i].falloff > 0) {
            ++measured;
            black += albedo.pixels[i].maxCoeff() < 0.02F ? 1 : 0;
            beyondWhite += albedo.pixels[i].maxCoeff() > 1.05F ? 1 : 0;
        }
    }
    if (black > 0.05 * measured) {
        warnings.push_back({file,
                            ProjectorText::tr("%1% of what was measured is a black surface, on which no projector can "
                                              "paint light.")
                                .arg(std::lround(100 * black / measured)),
                            ProjectorText::tr("Give it a lighter, matte finish. If it is not black, check the "
                                              "calibrations and the model.")});
    }
    if (beyondWhite > 0.05 * measured) {
        warnings.push_back({file,
                            ProjectorText::tr("%1% of what was measured gives back more light than it gets, and is "
                                              "taken as white.")
                                .arg(std::lround(100 * beyondWhite / measured)),
                            ProjectorText::tr("Measure the projector's intensity with a card at this exposure, and "
                                              "check that the surface is matte.")});
    }
}

void checkAgreement(const std::vector<double>& ratios, const Path& file, const Path& earlier, Warnings& warnings) {
    if (ratios.size() < 100) {
        return;
    }
    if (const double miss = std::abs(quantile(ratios, 0.5) - 1); miss > 0.1) {
        warnings.push_back({file,
                            ProjectorText::tr("Where they overlap, this capture differs by %1% from that of %2.")
                                .arg(std::lround(100 * miss))
                                .arg(toQString(earlier.filename())),
                            ProjectorText::tr("Lock the camera's exposure, and check the object's pose and the "
                                              "projectors' intensities.")});
    }
}

} // namespace penumbra
