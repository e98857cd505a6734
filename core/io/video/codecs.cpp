#include "core/io/video/codecs.h"

#include "core/io/video/ffmpeg.h"

namespace penumbra::ffmpeg {

bool hasDecoder(const char* name) {
    return avcodec_find_decoder_by_name(name) != nullptr;
}

bool hasEncoder(const char* name) {
    return avcodec_find_encoder_by_name(name) != nullptr;
}

} // namespace penumbra::ffmpeg
