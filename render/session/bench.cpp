#include "render/session/bench.h"

#include "core/io/files.h"
#include "core/io/picture_file.h"
#include "render/gl/headless_context.h"
#include "render/session/render_to_file.h"
#include "render/session/scene_player.h"
#include "render/session/session_text.h"
#include "render/session/stopwatch.h"

#include <cassert>

namespace penumbra {
namespace {

constexpr double benchFramesPerSecond = 30;

void addPassTime(BenchResult& result, const std::string& name, double ms) {
    const auto known = std::ranges::find(result.meanPassMs, name, &std::pair<std::string, double>::first);
    if (known == result.meanPassMs.end()) {
        result.meanPassMs.emplace_back(name, ms);
    } else {
        known->second += ms;
    }
}

} // namespace

BenchResult bench(const Project& project, const BenchOptions& options, Warnings& warnings, const Progress& progress) {
    assert(options.frames >= 2);
    requireVideoAndProbe(project, {});
    if (!options.last.empty()) {
        const std::string extension = extensionOf(options.last);
        if (extension != ".png" && extension != ".exr") {
            throw InputError(options.last, SessionText::tr("The last frame is a single picture."),
                             SessionText::tr("End its name in .png or .exr."));
        }
        checkOutput(project, options.last);
    }

    BenchResult result;
    const Stopwatch loading;
    const HeadlessContext context;
    ScenePlayer player;
    player.setProject(project, warnings, progress);
    Shot shot{.seconds = options.startSeconds, .view = options.view, .objects = options.objects};
    player.draw(shot);
    result.firstFrameMs = loading.ms();
    result.device = HeadlessContext::description();

    std::vector<double> frameMs;
    const int timed = options.frames - 1;
    for (int index = 1; index <= timed; ++index) {
        progress.report(SessionText::tr("Timing frame %1 of %2").arg(index + 1).arg(options.frames),
                        static_cast<double>(index) / options.frames);
        shot.seconds = options.startSeconds + index / benchFramesPerSecond;
        const Stopwatch frame;
        player.draw(shot);
        frameMs.push_back(frame.ms());
        addPassTime(result, "capture", player.fetchMs() / timed);
        for (const PassTime& pass : player.renderer().passTimes()) {
            addPassTime(result, pass.name, pass.ms / timed);
        }
    }
    result.medianMs = quantile(frameMs, 0.5);
    result.p99Ms = quantile(frameMs, 0.99);

    if (!options.last.empty()) {
        // Live frames are never floats, so an .exr needs the last one drawn again.
        shot.output = samplesFor(options.last);
        if (shot.output) {
            player.draw(shot);
        }
        writePicture(options.last, player.renderer().picture());
    }
    return result;
}

} // namespace penumbra
