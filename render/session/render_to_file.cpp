#include "render/session/render_to_file.h"

#include "core/io/picture_file.h"
#include "core/io/video_writer.h"
#include "projects/records/devices.h"
#include "render/gl/headless_context.h"
#include "render/session/scene_player.h"
#include "render/session/session_text.h"

#include <QStringList>

#include <cmath>
#include <set>

namespace penumbra {
namespace {

QString lowerExtension(const Path& file) {
    return toQString(file.extension()).toLower();
}

Path frameOutput(const Path& folder, const VideoFrame& frame) {
    return folder / frame.file.filename().replace_extension(".png");
}

OutputKind kindOfOutput(const Video& video, const Path& output) {
    const QString extension = lowerExtension(output);
    if (extension == ".png" || extension == ".exr") {
        return OutputKind::Picture;
    }
    if (extension == ".mp4" || extension == ".mkv") {
        return OutputKind::Video;
    }
    const QStringList otherFormats{".jpg", ".jpeg", ".tif", ".tiff", ".bmp", ".hdr", ".avi", ".mov", ".webm", ".gif"};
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

int framesToRender(const FrameSource& source, const RenderOptions& options, OutputKind kind) {
    if (kind == OutputKind::Folder) {
        return source.frameCount();
    }
    const bool hasLength =
        source.kind() == FrameSource::Kind::Sequence || source.kind() == FrameSource::Kind::VideoFile;
    if (hasLength && !options.seconds) {
        return source.frameCount();
    }
    const double seconds = options.seconds.value_or(RenderOptions::defaultSeconds);
    return std::max(1, static_cast<int>(std::lround(seconds * source.framesPerSecond())));
}

int renderFrames(ScenePlayer& player, const RenderOptions& options, OutputKind kind, const Progress& progress) {
    const Project& project = player.project();
    const double framesPerSecond = player.source()->framesPerSecond();
    const int count = framesToRender(*player.source(), options, kind);
    Shot shot{.turn = options.turn, .view = options.view};
    std::optional<VideoWriter> writer;
    if (kind == OutputKind::Video) {
        writer.emplace(options.output, project.camera.lens.width, project.camera.lens.height, framesPerSecond);
        shot.output = SampleType::U8;
    }
    for (int index = 0; index < count; ++index) {
        progress.report(SessionText::tr("Rendering frame %1 of %2").arg(index + 1).arg(count),
                        static_cast<double>(index) / count);
        shot.videoSeconds = index / framesPerSecond;
        shot.seconds = options.startSeconds + *shot.videoSeconds;
        player.draw(shot);
        if (writer) {
            writer->write(player.renderer().picture());
        } else {
            writePicture(frameOutput(options.output, project.video.frames.at(index)), player.renderer().picture());
        }
    }
    if (writer) {
        writer->finish();
    }
    return count;
}

} // namespace

std::optional<SampleType> samplesFor(const Path& picture) {
    return lowerExtension(picture) == ".exr" ? std::optional(SampleType::F32) : std::nullopt;
}

OutputKind checkOutput(const Project& project, const Path& output) {
    const OutputKind kind = kindOfOutput(project.video, output);
    std::set<Path> inputs{resolvedPath(project.video.file), resolvedPath(project.environment.file)};
    if (project.video.device) {
        inputs.insert(resolvedPath(project.video.device->recording));
    }
    std::vector<Path> outputs{output};
    for (const VideoFrame& frame : project.video.frames) {
        inputs.insert(resolvedPath(frame.file));
        if (kind == OutputKind::Folder) {
            outputs.push_back(frameOutput(output, frame));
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
    return kind;
}

int renderToFile(const Project& project, const RenderOptions& options, Warnings& warnings, const Progress& progress) {
    requireVideoAndProbe(project, {});
    const OutputKind kind = checkOutput(project, options.output);
    const HeadlessContext context;
    ScenePlayer player(DeviceSource::Use::Offline);
    player.setProject(project, warnings, progress);
    if (kind != OutputKind::Picture) {
        return renderFrames(player, options, kind, progress);
    }
    progress.report(SessionText::tr("Rendering the picture"), 0.5);
    player.draw({.seconds = options.startSeconds,
                 .turn = options.turn,
                 .view = options.view,
                 .output = samplesFor(options.output)});
    progress.throwIfCancelled();
    writePicture(options.output, player.renderer().picture());
    return 1;
}

} // namespace penumbra
