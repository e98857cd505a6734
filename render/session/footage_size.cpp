#include "render/session/footage_size.h"

#include "core/io/picture_file.h"
#include "core/io/video_reader.h"
#include "projects/records/devices.h"

namespace penumbra {

std::optional<QSize> footageSize(const Video& video, const Progress& progress) {
    const Path& file = video.frames.empty() ? video.file : video.frames.front().file;
    if (file.empty()) {
        return std::nullopt;
    }
    // They come again when the footage is opened.
    Warnings repeated;
    const Frame first =
        isPictureFile(file) ? readPicture(file, false, repeated) : VideoReader(file, false, repeated, progress).read(0);
    return QSize(first.width, first.height);
}

int footageLength(const Video& video, const Progress& progress) {
    const bool recorded = video.device && video.device->kind == CameraDevice::Kind::Recording;
    const Path& file = recorded ? video.device->recording : video.file;
    Warnings repeated;
    return file.empty() || isPictureFile(file) ? static_cast<int>(video.frames.size())
                                               : VideoReader(file, false, repeated, progress).frameCount();
}

} // namespace penumbra
