#include "render/session/render_to_file.h"

#include "core/io/files.h"
#include "core/io/layers/exr_channels.h"
#include "core/io/picture_file.h"
#include "core/io/video_writer.h"
#include "projects/records/devices.h"
#include "projects/records/showcase.h"
#include "render/gl/headless_context.h"
#include "render/picture_layers.h"
#include "render/session/scene_player.h"
#include "render/session/session_text.h"
#include "render/showcase/live/showcase_export.h"

#include <cmath>
#include <set>

namespace penumbra {
namespace {

Path frameOutput(const Path& folder, const VideoFrame& frame, bool layers) {
    return folder / frame.file.filename().replace_extension(layers ? ".exr" : ".png");
}

OutputKind kindOfOutput(const Video& video, const Path& output) {
    const std::string extension = extensionOf(output);
    if (extension == ".png" || extension == ".exr") {
        return NumberedName::of(output) ? OutputKind::Numbered : OutputKind::Picture;
    }
    if (extension == ".mp4" || extension == ".mkv") {
        return OutputKind::Video;
    }
    const std::set<std::string> otherFormats{".jpg", ".jpeg", ".tif", ".tiff", ".bmp",
                                             ".hdr", ".avi",  ".mov", ".webm", ".gif"};
    if (!video.frames.empty() && !otherFormats.contains(extension)) {
        return OutputKind::Folder;
    }
    throw InputError(output, SessionText::tr("This kind of output cannot be written."),
                     SessionText::tr("End its name in .png or .exr for a picture, or in .mp4 or .mkv for a video. "
                                     "An image sequence can also go into a folder."));
}

Path resolvedPath(const Path& file) {
    std::error_code failure;
    const Path resolved = std::filesystem::weakly_canonical(std::filesystem::absolute(file, failure), failure);
    return failure ? file : resolved;
}

/// The numbers of the first and the last frame to draw, and the step between them.
FrameRange framesToRender(const FrameSource& source, const RenderOptions& options, OutputKind kind,
                          Warnings& warnings) {
    FrameRange range = options.frames.value_or(FrameRange());
    const bool hasLength =
        source.kind() == FrameSource::Kind::Sequence || source.kind() == FrameSource::Kind::VideoFile;
    int count = source.frameCount();
    if (kind != OutputKind::Folder && (options.seconds || !hasLength)) {
        const double seconds = options.seconds.value_or(RenderOptions::defaultSeconds);
        count = range.last && !options.seconds
                    ? FrameRange::mostFrames
                    : std::max(1, static_cast<int>(std::lround(seconds * source.framesPerSecond())));
    }
    const QString extent = SessionText::tr("The frames run from 0 to %1.").arg(count - 1);
    if (range.first >= count) {
        throw InputError(options.output, extent, SessionText::tr("Start the range within them."));
    }
    if (range.last.value_or(0) >= count) {
        warnings.push_back({options.output, extent, SessionText::tr("The range ends there.")});
    }
    range.last = std::min(range.last.value_or(count), count - 1);
    return range;
}

void writeLayers(const Path& file, const PictureLayers& layers) {
    std::vector<ExrChannel> channels{{"A", layers.colour.pixels.front().data() + 3, 4},
                                     {"Z", layers.depth.pixels.data(), 1}};
    for (int i = 0; const std::string name : {"R", "G", "B"}) {
        channels.push_back({name, layers.colour.pixels.front().data() + i, 4});
        channels.push_back({"ratio." + name, layers.ratio.pixels.front().data() + i, 3});
        channels.push_back({"plate." + name, layers.plate.pixels.front().data() + i, 3});
        ++i;
    }
    writeExrChannels(file, layers.depth.width, layers.depth.height, channels);
}

void writeDrawn(const Path& file, const Renderer& renderer, const RenderOptions& options) {
    if (options.layers) {
        writeLayers(file, renderer.layers());
    } else {
        writePicture(file, renderer.picture());
    }
}

int renderFrames(ScenePlayer& player, const RenderOptions& options, OutputKind kind, Warnings& warnings,
                 const Progress& progress) {
    const Project& project = player.project();
    const double framesPerSecond = player.source()->framesPerSecond();
    const FrameRange range = framesToRender(*player.source(), options, kind, warnings);
    const int count = (range.last.value_or(0) - range.first) / range.step + 1;
    Shot shot{.turn = options.turn, .view = options.view, .objects = options.objects};
    // It can cost much time, and what it changes would be lost in H.264.
    shot.repeatable = extensionOf(options.output) != ".mp4";
    const std::optional<NumberedName> numbered = NumberedName::of(options.output);
    std::optional<VideoWriter> writer;
    if (kind == OutputKind::Video) {
        writer.emplace(options.output, project.camera.lens.width, project.camera.lens.height,
                       framesPerSecond / range.step);
        shot.output = SampleType::U8;
    } else if (kind == OutputKind::Numbered) {
        shot.output = samplesFor(options.output);
    }
    const auto goTo = [&](int number) {
        shot.videoSeconds = number / framesPerSecond;
        shot.seconds = options.startSeconds + *shot.videoSeconds;
    };
    int unseen = 0;
    for (int done = 0; done < count; ++done) {
        progress.report(SessionText::tr("Rendering frame %1 of %2").arg(done + 1).arg(count),
                        static_cast<double>(done) / count);
        const int number = range.first + done * range.step;
        // The estimate of the daylight remembers, so a share of the frames has to have seen the others.
        for (; project.lighting == Lighting::Outdoor && unseen < number; ++unseen) {
            progress.report(SessionText::tr("Following the daylight to frame %1").arg(number),
                            static_cast<double>(done) / count);
            goTo(unseen);
            player.watch(shot);
        }
        unseen = number + 1;
        goTo(number);
        player.draw(shot);
        if (writer) {
            writer->write(player.renderer().picture());
        } else if (numbered && kind == OutputKind::Numbered) {
            writeDrawn(numbered->file(number), player.renderer(), options);
        } else {
            writeDrawn(frameOutput(options.output, project.video.frames.at(number), options.layers), player.renderer(),
                       options);
        }
    }
    if (writer) {
        writer->finish();
    }
    return count;
}

void refuseOverwriting(const Project& project, const RenderOptions& options, OutputKind kind) {
    std::set<Path> inputs;
    for (Project copy = project; const Path* asset : assetPaths(copy)) {
        inputs.insert(resolvedPath(*asset));
    }
    std::vector<Path> outputs{options.output};
    if (kind == OutputKind::Folder) {
        for (const VideoFrame& frame : project.video.frames) {
            outputs.push_back(frameOutput(options.output, frame, options.layers));
        }
    }
    if (const auto numbered = NumberedName::of(options.output); numbered && kind == OutputKind::Numbered) {
        for (const Path& input : inputs) {
            if (numbered->gives(input) && resolvedPath(options.output.parent_path() / input.filename()) == input) {
                outputs.push_back(input);
            }
        }
    }
    std::set<Path> taken;
    for (const Path& file : outputs) {
        if (inputs.contains(resolvedPath(file))) {
            throw InputError(file, SessionText::tr("The result would replace one of the scene's own files."),
                             SessionText::tr("Choose another output."));
        }
        if (!taken.insert(file).second) {
            throw InputError(file, SessionText::tr("Two frames of the sequence would both get this name."),
                             SessionText::tr("Give every frame a name of its own, or render to a video file."));
        }
    }
}

} // namespace

std::optional<SampleType> samplesFor(const Path& picture) {
    return extensionOf(picture) == ".exr" ? std::optional(SampleType::F32) : std::nullopt;
}

OutputKind checkOutput(const Project& project, const Path& output) {
    return checkOptions(project, {.output = output});
}

OutputKind checkOptions(const Project& project, const RenderOptions& options) {
    const Path& output = options.output;
    const OutputKind kind = kindOfOutput(project.video, output);
    refuseOverwriting(project, options, kind);
    if (options.layers && kind != OutputKind::Folder && extensionOf(output) != ".exr") {
        throw InputError(output, SessionText::tr("Only OpenEXR files can hold layers."),
                         SessionText::tr("End the name in .exr."));
    }
    if (options.layers && options.view != View::Composite) {
        throw InputError(output, SessionText::tr("Only the composite view has layers."),
                         SessionText::tr("Choose that view."));
    }
    if (!options.frames) {
        return kind;
    }
    const FrameRange& range = *options.frames;
    if (range.first < 0 || range.step < 1 || range.last.value_or(range.first) < range.first) {
        throw InputError(output, SessionText::tr("The range holds no frames."),
                         SessionText::tr("Let it end at or after its first frame."));
    }
    if (kind == OutputKind::Picture) {
        throw InputError(output, SessionText::tr("Every frame of the range would get this name."),
                         SessionText::tr("Put #### in the name, where the frame's number is to go."));
    }
    const bool live = project.video.device && project.video.device->kind != CameraDevice::Kind::Recording;
    if (live && (range.first > 0 || range.step > 1)) {
        throw InputError(output, SessionText::tr("A live camera has no frames to skip to."),
                         SessionText::tr("Make a recording in the Devices panel, and render from that."));
    }
    return kind;
}

int renderToFile(const Project& project, const RenderOptions& options, Warnings& warnings, const Progress& progress) {
    if (isShowcase(project)) {
        return renderShowcaseView(project, options, warnings, progress);
    }
    requireVideoAndProbe(project, {});
    const OutputKind kind = checkOptions(project, options);
    const HeadlessContext context;
    ScenePlayer player(DeviceSource::Use::Offline);
    player.setProject(project, warnings, progress);
    if (kind != OutputKind::Picture) {
        return renderFrames(player, options, kind, warnings, progress);
    }
    progress.report(SessionText::tr("Rendering the picture"), 0.5);
    player.draw({.seconds = options.startSeconds,
                 .turn = options.turn,
                 .view = options.view,
                 .output = samplesFor(options.output),
                 .objects = options.objects});
    progress.throwIfCancelled();
    writeDrawn(options.output, player.renderer(), options);
    return 1;
}

} // namespace penumbra
