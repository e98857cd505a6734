#pragma once

namespace penumbra::ffmpeg {

/// By FFmpeg's names, such as "h264" and "libx264".
bool hasDecoder(const char* name);
bool hasEncoder(const char* name);

} // namespace penumbra::ffmpeg
