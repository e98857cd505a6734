#include "capture/frame_source.h"

#include "capture/footage.h"
#include "capture/simulated/outdoors/outdoor_rig.h"
#include "capture/simulated/simulated_rig.h"
#include "core/io/files.h"
#include "core/io/picture_file.h"
#include "core/io/turned_picture.h"
#include "core/io/video_reader.h"

namespace penumbra {
namespace {

Frame requireLensSize(Frame frame, const Lens& lens, const Path& file) {
    if (frame.width != lens.width || frame.height != lens.height) {
        throw InputError(file,
                         CaptureText::tr("The video's size is %1 x %2 pixels, but the camera's is %3 x %4.")
                             .arg(frame.width)
                             .arg(frame.height)
                             .arg(lens.width)
                             .arg(lens.height),
                         CaptureText::tr("Use video from this camera, or correct the camera's size and lens."));
    }
    return frame;
}

std::unique_ptr<FrameSource> openPictures(FrameSource::Kind kind, const std::vector<VideoFrame>& frames,
                                          const Video& video, const Lens& lens, Warnings& warnings) {
    for (const VideoFrame& frame : frames) {
        requireFile(frame.file);
    }
    const auto read = [frames, lens, mosaic = video.bayer != Bayer::None](int index, Warnings& repairs) {
        return requireLensSize(readCameraPicture(frames[index].file, mosaic, {lens.width, lens.height}, repairs), lens,
                               frames[index].file);
    };
    auto footage =
        std::make_unique<Footage>(kind, static_cast<int>(frames.size()), video.framesPerSecond, [read](int index) {
            Warnings likeTheFirstFrames;
            return read(index, likeTheFirstFrames);
        });
    footage->show(0, read(0, warnings));
    return footage;
}

std::unique_ptr<FrameSource> openVideoFile(const Video& video, const Lens& lens, Warnings& warnings,
                                           const Progress& progress) {
    const auto reader = std::make_shared<VideoReader>(video.file, video.bayer != Bayer::None, warnings, progress);
    const auto read = [reader, lens, file = video.file](int index) {
        return requireLensSize(reader->read(index), lens, file);
    };
    auto footage =
        std::make_unique<Footage>(FrameSource::Kind::VideoFile, reader->frameCount(), reader->framesPerSecond(), read);
    footage->show(0, read(0));
    return footage;
}

} // namespace

std::unique_ptr<FrameSource> openFrameSource(const Video& video, const Camera& camera, Warnings& warnings,
                                             const Progress& progress) {
    progress.throwIfCancelled();
    if (video.empty() || video.device) {
        throw InputError({}, CaptureText::tr("There is no video."),
                         CaptureText::tr("Choose a picture, a sequence of pictures or a video file."));
    }
    if (!video.simulatedSite.empty()) {
        return openSimulatedRig(video, camera, warnings, progress);
    }
    if (!video.frames.empty()) {
        return openPictures(FrameSource::Kind::Sequence, video.frames, video, camera.lens, warnings);
    }
    if (!isPictureFile(video.file)) {
        return openVideoFile(video, camera.lens, warnings, progress);
    }
    return openPictures(FrameSource::Kind::Still, {{video.file, {}}}, video, camera.lens, warnings);
}

std::unique_ptr<FrameSource> openFrameSource(const Project& project, Warnings& warnings, const Progress& progress) {
    const std::optional<SimulatedDay> day = simulatedDayOf(project);
    return day && !project.video.simulatedSite.empty()
               ? openOutdoorRig(project.video, project.camera, *day, warnings, progress)
               : openFrameSource(project.video, project.camera, warnings, progress);
}

} // namespace penumbra
