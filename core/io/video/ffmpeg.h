#pragma once

#include "core/error.h"

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libavutil/pixdesc.h>
#include <libswscale/swscale.h>
}

#include <memory>

namespace penumbra::ffmpeg {

struct Release {
    void operator()(AVCodecContext* codec) const { avcodec_free_context(&codec); }
    void operator()(AVFrame* frame) const { av_frame_free(&frame); }
    void operator()(AVPacket* packet) const { av_packet_free(&packet); }
    void operator()(SwsContext* converter) const { sws_freeContext(converter); }
    void operator()(AVFormatContext* container) const;
};

template <class Object>
using Owned = std::unique_ptr<Object, Release>;

QString errorText(int code);

/// Keeps the library from printing what we report ourselves.
void silence();

/// A name that the library takes for a local file, whatever colons it has.
std::string urlOf(const Path& file);

/// A picture with the padding that the library's vector code writes into.
Owned<AVFrame> makePicture(int width, int height, AVPixelFormat format);

/// Opens a local video file, and never a playlist or another container that refers elsewhere. Throws InputError.
Owned<AVFormatContext> openContainer(const Path& file);

} // namespace penumbra::ffmpeg
