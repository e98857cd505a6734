#include "calibration/hdr/merge/merge.h"

#include "calibration/hdr/hdr_text.h"
#include "calibration/hdr/merge/alignment.h"
#include "calibration/hdr/merge/blending.h"
#include "calibration/hdr/merge/bracket_reading.h"
#include "calibration/hdr/merge/bracket_sorting.h"
#include "calibration/hdr/merge/filtered_bracket.h"
#include "calibration/hdr/merge/ghosts.h"
#include "calibration/hdr/merge/response_recovery.h"
#include "core/parallel.h"
#include "core/quantile.h"

namespace penumbra::hdr {
namespace {

Path folderOf(const ExposureStack& stack) {
    return stack.exposures.front().shot.file.parent_path();
}

/// The mean of a bracket's levels runs as the logarithm of radiance does, so the rim shows in light and in shade.
FloatImage meanTones(const ExposureStack& stack) {
    FloatImage tones(stack.exposures.front().levels.width, stack.exposures.front().levels.height, 0);
    for (const Exposure& exposure : stack.exposures) {
        for (std::size_t i = 0; i < tones.pixels.size(); ++i) {
            tones.pixels[i] += exposure.levels.pixels[i].mean() / stack.count();
        }
    }
    return tones;
}

std::vector<ExposureStep> stepsOf(const ExposureStack& stack, bool measured) {
    std::vector<ExposureStep> steps(stack.count() - 1);
    parallelFor(stack.count() - 1, [&](int i) {
        const Exposure& darker = stack.exposures[i];
        const Exposure& brighter = stack.exposures[i + 1];
        if (measured) {
            steps[i].pairs = levelPairsOf(darker, brighter);
        }
        if (darker.nominal > 0 && brighter.nominal > 0) {
            steps[i].nominal = std::log(brighter.nominal / darker.nominal);
        }
    });
    return steps;
}

/// Chains the steps, and scales them to the exposures' own settings.
void setAmounts(ExposureStack& stack, const std::vector<ExposureStep>& steps) {
    std::vector<float> offsets;
    double logAmount = 0;
    for (int i = 0; i < stack.count(); ++i) {
        Exposure& exposure = stack.exposures[i];
        logAmount += i > 0 ? steps[i - 1].size : 0;
        exposure.amount = std::exp(logAmount);
        if (exposure.nominal > 0) {
            offsets.push_back(std::log(exposure.nominal) - logAmount);
        }
    }
    const double scale =
        offsets.empty() ? 1 / stack.exposures[stack.middle()].amount : std::exp(quantile(offsets, 0.5));
    for (Exposure& exposure : stack.exposures) {
        exposure.amount *= scale;
    }
}

void calibrateStack(ExposureStack& stack, const MergeOptions& options, MergedBracket& merged, Warnings& warnings) {
    std::vector<ExposureStep> steps = stepsOf(stack, options.refineExposures || !options.response);
    const bool raw = isRawPhotograph(stack.exposures.front().shot.file);
    std::optional<ResponseCurve> response = raw ? ResponseCurve::of(Response()) : options.response;
    if (!response) {
        response = recoverResponse(steps);
        merged.responseRecovered = response.has_value();
    }
    merged.response = response.value_or(ResponseCurve::of(Response()));
    measureSteps(steps, merged.response);
    setAmounts(stack, steps);

    const QString bracketAdvice = HdrText::tr("Shoot a bracket in manual mode, with times about 2 stops apart.");
    if (stack.count() == 1) {
        warnings.push_back({stack.exposures.front().shot.file,
                            HdrText::tr("There is only one exposure, which cannot hold the range of a scene's light."),
                            bracketAdvice});
    } else if (stack.exposures.back().amount < 1.2 * stack.exposures.front().amount) {
        warnings.push_back(
            {folderOf(stack), HdrText::tr("The exposures are all equal, so they were only averaged."), bracketAdvice});
    } else if (!response &&
               std::ranges::none_of(steps, [](const ExposureStep& step) { return step.nominal.has_value(); })) {
        throw InputError(folderOf(stack), HdrText::tr("The photographs' exposure times are missing."),
                         HdrText::tr("List them in exposures.csv, with the columns file and seconds, or type them into "
                                     "the wizard's table. With the camera's response given, they are not needed."));
    } else if (!response) {
        warnings.push_back(
            {folderOf(stack),
             HdrText::tr("The camera's response cannot be recovered from these photographs and their "
                         "times, so it was taken as sRGB."),
             HdrText::tr("Check the times, keep the exposures at most 3 stops apart, or load a response.")});
    }
}

void reportShots(const ExposureStack& stack, MergedBracket& merged, Warnings& warnings) {
    for (int i = 0; i < stack.count(); ++i) {
        const Exposure& exposure = stack.exposures[i];
        MergedShot& shot = merged.shots.emplace_back(MergedShot{exposure.shot});
        if (exposure.nominal > 0) {
            shot.correctionStops = std::log2(exposure.amount / exposure.nominal);
        }
        const Path& file = exposure.shot.file;
        if (!shot.correctionStops && stack.count() > 1) {
            warnings.push_back({file, HdrText::tr("Its exposure time is missing, and was measured from the pictures."),
                                HdrText::tr("To be sure of it, give it in exposures.csv or in the wizard's table.")});
        } else if (std::abs(shot.correctionStops.value_or(0)) > 0.6) {
            warnings.push_back({file,
                                HdrText::tr("Its exposure is %1 stops from what its settings say, and was corrected.")
                                    .arg(std::abs(*shot.correctionStops), 0, 'f', 1),
                                HdrText::tr("Check its time, aperture and ISO, and that the light did not change.")});
        }
        const bool bracketed = stack.exposures.back().amount >= 1.2 * stack.exposures.front().amount;
        if (bracketed && i > 0 && exposure.nominal > 0 && exposure.nominal == stack.exposures[i - 1].nominal &&
            exposure.amount < 1.2 * stack.exposures[i - 1].amount) {
            warnings.push_back({file,
                                HdrText::tr("Its exposure is equal to that of %1, so the two were averaged.")
                                    .arg(toQString(stack.exposures[i - 1].shot.file.filename())),
                                HdrText::tr("Leave it out if it was taken by mistake.")});
        }
    }
}

MergedBracket mergeShots(std::vector<BracketShot> shots, const MergeOptions& options, Warnings& warnings,
                         const Progress& progress) {
    std::erase_if(shots, [](const BracketShot& shot) { return !shot.used; });
    if (shots.size() == 1 && isFinishedPicture(shots.front().file)) {
        MergedBracket finished{.map = RadianceMap(readFinishedPicture(shots.front().file, options.half, warnings)),
                               .shots = {{shots.front()}}};
        const int shrink = finished.map.width() / 1280 + 1;
        const RgbImage small = shrunk(finished.map.radiance, shrink);
        const float usual = std::max(quantile(eachPixel<float>(small, luminance).pixels, 0.85), 1e-20F);
        const auto tone = [usual](const Rgb& pixel) { return std::sqrt(1 - usual / (usual + luminance(pixel))); };
        if (const auto circle = findImageCircle(eachPixel<float>(small, tone), options.rim)) {
            finished.circle = circle->shrunk(1.0 / shrink);
        }
        return finished;
    }
    MergedBracket merged =
        mergeExposures(readExposures(shots, options.half, warnings, progress), options, warnings, progress);
    merged.quarterTurns = agreedQuarterTurns(merged.shots);
    return merged;
}

} // namespace

MergedBracket mergeExposures(std::vector<Exposure> exposures, const MergeOptions& options, Warnings& warnings,
                             const Progress& progress) {
    progress.report(HdrText::tr("Aligning the exposures"), 0.4);
    ExposureStack stack = stackExposures(std::move(exposures));
    MergedBracket merged;
    std::optional<ViewLens> fisheye;
    if (const auto circle = findImageCircle(meanTones(stack), options.rim)) {
        merged.circle = circle->shrunk(1.0 / stack.shrink);
        // A hand's tremor is so small that any usual fish-eye describes it.
        const bool calibrated = options.projection == FisheyeProjection::Calibrated;
        if (options.rim == Rim::Fisheye) {
            fisheye.emplace(calibrated ? FisheyeProjection::Equisolid : options.projection, *circle, 183);
        }
    }
    if (options.align) {
        merged.largestShiftPx = alignExposures(stack, fisheye, progress);
    }
    progress.report(HdrText::tr("Recovering the camera's response"), 0.55);
    calibrateStack(stack, options, merged, warnings);
    reportShots(stack, merged, warnings);
    if (options.removeGhosts && stack.count() > 1) {
        progress.report(HdrText::tr("Removing ghosts"), 0.6);
        merged.ghostShare = distrustGhosts(stack, merged.response, progress);
    }
    progress.report(HdrText::tr("Merging the exposures"), 0.75);
    merged.map = blendExposures(stack, merged.response, progress);
    if (medianLuminance(merged.map.radiance) == 0) {
        throw InputError(folderOf(stack), HdrText::tr("The photographs are black."),
                         HdrText::tr("Take the lens cap off, and add longer exposures."));
    }
    return merged;
}

MergedBracket mergeBracket(const Bracket& bracket, const MergeOptions& options, Warnings& warnings,
                           const Progress& progress) {
    MergedBracket merged = mergeShots(bracket.shots, options, warnings, progress);
    if (std::ranges::any_of(bracket.filteredShots, &BracketShot::used)) {
        MergeOptions filteredOptions = options;
        if (merged.responseRecovered) {
            filteredOptions.response = merged.response;
        }
        const MergedBracket filtered = mergeShots(bracket.filteredShots, filteredOptions, warnings, progress);
        restoreFromFiltered(merged.map, filtered.map, bracket.filterStops,
                            bracket.filteredShots.front().file.parent_path(), warnings);
    }
    return merged;
}

QString describeMerge(const MergedBracket& merged) {
    if (merged.shots.size() < 2) {
        return HdrText::tr("One picture was read.");
    }
    double correctionStops = 0;
    for (const MergedShot& shot : merged.shots) {
        correctionStops = std::max(correctionStops, std::abs(shot.correctionStops.value_or(0)));
    }
    return HdrText::tr("%1 exposures, corrected by up to %2 stops and aligned by up to %3 px. Ghosts were removed in "
                       "%4% of the picture.")
        .arg(merged.shots.size())
        .arg(correctionStops, 0, 'f', 2)
        .arg(merged.largestShiftPx, 0, 'f', 1)
        .arg(100 * merged.ghostShare, 0, 'f', 1);
}

std::optional<Problem> clippingProblem(const RadianceMap& map, const Path& file) {
    const std::vector<ClippedLamp> lamps = clippedLampsOf(map);
    if (lamps.empty()) {
        return std::nullopt;
    }
    constexpr std::size_t mostNamed = 4;
    QStringList places;
    for (std::size_t i = 0; i < std::min(lamps.size(), mostNamed); ++i) {
        places << QString("(%1, %2)").arg(qRound(lamps[i].centre.x())).arg(qRound(lamps[i].centre.y()));
    }
    if (lamps.size() > mostNamed) {
        places << HdrText::tr("and %1 more").arg(lamps.size() - mostNamed);
    }
    return Problem{
        file,
        HdrText::tr("Light is clipped in even the shortest exposure, at pixel %1, so shadows will be too weak.")
            .arg(places.join(", ")),
        HdrText::tr("Add shorter exposures, or restore it from a filtered bracket or a grey card.")};
}

} // namespace penumbra::hdr
