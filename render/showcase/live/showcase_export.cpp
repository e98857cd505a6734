#include "render/showcase/live/showcase_export.h"

#include "core/io/picture_file.h"
#include "core/io/video_writer.h"
#include "projects/showcase/equipment.h"
#include "render/gl/headless_context.h"
#include "render/session/session_text.h"
#include "render/showcase/live/showcase_engine.h"

namespace penumbra {

int renderShowcaseView(const Project& project, const RenderOptions& options, Warnings& warnings,
                       const Progress& progress) {
    constexpr double framesPerSecond = 30;
    requireWholeShowcase(project, {});
    const OutputKind kind = checkOutput(project, options.output);
    if (options.layers || options.frames || (kind != OutputKind::Picture && kind != OutputKind::Video)) {
        throw InputError(options.output, SessionText::tr("A showcase has no layers and no numbered frames."),
                         SessionText::tr("Name one picture or one video."));
    }
    const HeadlessContext context;
    ShowcaseEngine engine;
    const Warnings found = engine.prepare(project, progress, options.objects).warnings;
    warnings.insert(warnings.end(), found.begin(), found.end());
    const auto pictureAt = [&](double seconds) {
        return engine
            .draw(options.startSeconds + seconds, {.view = options.showcaseView, .waitsForRadiosity = true},
                  options.objects)
            .picture;
    };
    const Frame first = pictureAt(0);
    if (kind == OutputKind::Picture) {
        writePicture(options.output, first);
        return 1;
    }
    const int frames = std::max(
        1, static_cast<int>(std::lround(options.seconds.value_or(RenderOptions::defaultSeconds) * framesPerSecond)));
    VideoWriter video(options.output, first.width, first.height, framesPerSecond);
    video.write(first);
    for (int frame = 1; frame < frames; ++frame) {
        progress.report(SessionText::tr("Drawing the showcase"), static_cast<double>(frame) / frames);
        video.write(pictureAt(frame / framesPerSecond));
    }
    video.finish();
    return frames;
}

} // namespace penumbra
