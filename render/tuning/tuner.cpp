#include "render/tuning/tuner.h"

#include "core/quantile.h"
#include "render/gl/headless_context.h"
#include "render/session/picture_difference.h"
#include "render/session/scene_player.h"
#include "render/session/session_text.h"
#include "render/session/stopwatch.h"

#include <array>
#include <bit>

namespace penumbra {
namespace {

/// Two moments, so that no setting wins by luck in one pose.
constexpr std::array<double, 2> comparedSeconds{0, 0.5};

/// Past so many, the search ends at a setting that misses the target by half: the rest are dearer still.
constexpr std::size_t fewestCandidates = 6;

constexpr int fewestTimedFrames = 3;
constexpr int mostTimedFrames = 12;
constexpr double timingMs = 400;

struct Yardstick {
    Frame reference;
    Frame video;
};

/// From cheap to dear. Neighbours share N and M where they can, since cutting the probe anew is the slow change.
std::vector<Quality> candidateQualities(const Quality& current) {
    const double softness = current.softness;
    std::vector<Quality> qualities{{16, 2, 128, softness, false, 0.5, 8},   {32, 4, 128, softness, true, 0.5, 8},
                                   {32, 4, 256, softness, true, 1, 8},      {64, 8, 256, softness, true, 0.75, 8},
                                   {64, 6, 256, softness, true, 1, 8},      {64, 10, 256, softness, true, 1, 8},
                                   {64, 16, 512, softness, true, 1, 4},     {128, 32, 512, softness, true, 1, 4},
                                   {128, 32, 1024, softness, true, 1.5, 4}, {256, 64, 1024, softness, true, 1.5, 4}};
    if (std::ranges::find(qualities, current) == qualities.end()) {
        qualities.insert(qualities.begin(), current);
    }
    return qualities;
}

Frame pictureAt(ScenePlayer& player, double seconds, View view = View::Composite) {
    player.draw({.seconds = seconds, .view = view, .output = SampleType::U8});
    return player.renderer().picture();
}

/// Frames follow each other as in the live loop, which also reads each picture back.
double measureFps(ScenePlayer& player, const Progress& progress) {
    std::vector<double> frameMs;
    const Stopwatch all;
    for (int frame = 1; frame <= mostTimedFrames && (frame <= fewestTimedFrames || all.ms() < timingMs); ++frame) {
        progress.throwIfCancelled();
        const Stopwatch one;
        pictureAt(player, comparedSeconds.back() + frame / 30.0);
        frameMs.push_back(one.ms());
    }
    return 1000 / quantile(frameMs, 0.5);
}

double measureError(ScenePlayer& player, const std::vector<Yardstick>& yardsticks) {
    PictureError error;
    for (std::size_t i = 0; i < yardsticks.size(); ++i) {
        error.add(pictureAt(player, comparedSeconds.at(i)), yardsticks[i].reference, yardsticks[i].video);
    }
    return error.rmsLevels();
}

} // namespace

Quality highestQuality(const Quality& current) {
    // Soft light costs memory for every light at every sample, so it is finer than this only if the user's own is.
    const auto matchingStep = static_cast<unsigned>(2 * current.softStep / current.layerScale);
    return {.lights = std::max(256, current.lights),
            .shadowLights = std::max(64, current.shadowLights),
            .mapSize = std::max(1024, current.mapSize),
            .softness = current.softness,
            .bounce = true,
            .layerScale = 2,
            .softStep = std::clamp(static_cast<int>(std::bit_floor(matchingStep)), 1, 4)};
}

TuneResult tune(const Project& project, double targetFps, Warnings& warnings, const Progress& progress) {
    requireVideoAndProbe(project, {});
    if (std::ranges::none_of(project.virtualObjects,
                             [](const VirtualObject& object) { return object.model.visible; })) {
        throw InputError({}, SessionText::tr("The scene shows no virtual object, so there is nothing to tune."),
                         SessionText::tr("Add one first."));
    }
    const HeadlessContext context;
    ScenePlayer player;
    Project trial = project;
    trial.settings.classic = false;
    trial.settings.noise = 0;
    const std::vector<Quality> qualities = candidateQualities(project.settings.quality);
    const Progress quiet{.stop = progress.stop};

    constexpr double referenceShare = 0.3;
    progress.report(SessionText::tr("Preparing the scene"), 0);
    trial.settings.quality = highestQuality(project.settings.quality);
    player.setProject(trial, warnings, quiet);
    std::vector<Yardstick> yardsticks;
    for (const double seconds : comparedSeconds) {
        progress.report(SessionText::tr("Rendering at the highest quality"),
                        referenceShare * (yardsticks.size() + 1) / (comparedSeconds.size() + 1));
        yardsticks.push_back({pictureAt(player, seconds), pictureAt(player, seconds, View::Video)});
    }

    std::vector<TuneCandidate> candidates;
    for (const Quality& quality : qualities) {
        progress.report(SessionText::tr("Measuring setting %1 of %2").arg(candidates.size() + 1).arg(qualities.size()),
                        referenceShare + (1 - referenceShare) * candidates.size() / qualities.size());
        trial.settings.quality = quality;
        Warnings repeated;
        player.setProject(trial, repeated, quiet);
        // The error comes first, since its frames also warm the caches for the timing.
        const double errorLevels = measureError(player, yardsticks);
        candidates.push_back({quality, measureFps(player, progress), errorLevels});
        if (candidates.size() >= fewestCandidates && candidates.back().framesPerSecond < targetFps / 2) {
            break;
        }
    }
    return rankCandidates(std::move(candidates), targetFps);
}

TuneResult rankCandidates(std::vector<TuneCandidate> candidates, double targetFps) {
    std::ranges::stable_sort(candidates, std::greater(), &TuneCandidate::framesPerSecond);
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < candidates.size() && candidates[i].framesPerSecond >= targetFps; ++i) {
        if (!best || candidates[i].errorLevels < candidates[*best].errorLevels) {
            best = i;
        }
    }
    return {targetFps, std::move(candidates), best};
}

void applyTuning(Project& project, const TuneResult& result) {
    if (result.best) {
        project.settings.quality = result.candidates[*result.best].quality;
        project.settings.targetFps = result.targetFps;
        project.settings.classic = false;
    }
}

QString TuneResult::verdict() const {
    const TuneCandidate& named = candidates.at(best.value_or(0));
    const QString words = best ? SessionText::tr("Best at %1 fps or more: %2 (%3 fps, error %4).")
                               : SessionText::tr("No setting holds %1 fps on this machine, so nothing was changed. "
                                                 "The fastest: %2 (%3 fps, error %4).");
    return words.arg(targetFps)
        .arg(describe(named.quality))
        .arg(named.framesPerSecond, 0, 'f', 1)
        .arg(named.errorLevels, 0, 'f', 2);
}

QString describe(const Quality& quality) {
    const QString words = quality.bounce
                              ? SessionText::tr("N %1, M %2, maps %3 px, layer %4%, soft step %5")
                              : SessionText::tr("N %1, M %2, maps %3 px, layer %4%, soft step %5, no bounce");
    return words.arg(quality.lights)
        .arg(quality.shadowLights)
        .arg(quality.mapSize)
        .arg(qRound(100 * quality.layerScale))
        .arg(quality.softStep);
}

} // namespace penumbra
