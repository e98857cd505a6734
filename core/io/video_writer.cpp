#include "core/io/video_writer.h"

#include "core/io/files.h"
#include "core/io/video/ffmpeg.h"

extern "C" {
#include <libavutil/imgutils.h>
#include <libavutil/opt.h>
}

namespace penumbra {
namespace {

using ffmpeg::Owned;

void chooseLossless(AVCodecContext& encoder) {
    encoder.pix_fmt = AV_PIX_FMT_0RGB32;
    encoder.gop_size = 1;
    // Version 3 has checksums and slices for threads, but cannot slice a tiny picture.
    encoder.level = std::min(encoder.width, encoder.height) >= 32 ? 3 : 1;
    encoder.colorspace = AVCOL_SPC_RGB;
    encoder.color_range = AVCOL_RANGE_JPEG;
}

void chooseH264(AVCodecContext& encoder) {
    // Halved chroma plays everywhere, but needs even sides.
    encoder.pix_fmt = encoder.width % 2 == 0 && encoder.height % 2 == 0 ? AV_PIX_FMT_YUV420P : AV_PIX_FMT_YUV444P;
    // This matrix is right both in players that heed the tag and in the libraries that ignore it.
    encoder.colorspace = AVCOL_SPC_SMPTE170M;
    encoder.color_range = AVCOL_RANGE_MPEG;
    encoder.color_primaries = AVCOL_PRI_BT709;
    encoder.color_trc = AVCOL_TRC_IEC61966_2_1;
    av_opt_set(encoder.priv_data, "preset", "veryfast", 0);
    av_opt_set(encoder.priv_data, "crf", "15", 0);
}

} // namespace

struct VideoWriter::State {
    explicit State(const Path& target) : file(target), pending(target) {}

    Path file;
    PendingFile pending;
    Owned<AVFormatContext> container;
    Owned<AVCodecContext> encoder;
    Owned<SwsContext> converter;
    Owned<AVFrame> rgba;
    Owned<AVPacket> packet{av_packet_alloc()};
    std::int64_t frames = 0;
    std::optional<SampleType> mosaic;

    void check(int code) const {
        if (code < 0) {
            throw unwritableFile(file, ffmpeg::errorText(code));
        }
    }

    /// Null brings out the pictures that the encoder still holds.
    void encode(const AVFrame* picture) const {
        check(avcodec_send_frame(encoder.get(), picture));
        int code = 0;
        while ((code = avcodec_receive_packet(encoder.get(), packet.get())) >= 0) {
            packet->duration = 1;
            av_packet_rescale_ts(packet.get(), encoder->time_base, container->streams[0]->time_base);
            check(av_interleaved_write_frame(container.get(), packet.get()));
        }
        check(code == AVERROR(EAGAIN) || code == AVERROR_EOF ? 0 : code);
    }
};

VideoWriter::VideoWriter(const Path& file, int width, int height, double framesPerSecond,
                         std::optional<SampleType> mosaic) {
    ffmpeg::silence();
    const bool lossless = extensionOf(file) == ".mkv";
    if (!lossless && extensionOf(file) != ".mp4") {
        throw InputError(file, FileText::tr("Video cannot be written in the format that the name asks for."),
                         FileText::tr("End the name with .mp4 or .mkv."));
    }
    const AVCodec* codec = avcodec_find_encoder_by_name(lossless ? "ffv1" : "libx264");
    if (codec == nullptr) {
        throw InputError(file, FileText::tr("This machine's FFmpeg has no encoder for the format."),
                         FileText::tr("Install a full FFmpeg, or choose another format."));
    }
    state_ = std::make_unique<State>(file);
    State& s = *state_;
    s.encoder.reset(avcodec_alloc_context3(codec));
    AVCodecContext& encoder = *s.encoder;
    encoder.width = width;
    encoder.height = height;
    encoder.framerate = av_d2q(framesPerSecond, 1 << 18);
    encoder.time_base = av_inv_q(encoder.framerate);
    encoder.thread_count = 0;
    encoder.flags |= AV_CODEC_FLAG_GLOBAL_HEADER;
    (lossless ? chooseLossless : chooseH264)(encoder);
    if (mosaic && lossless) {
        s.mosaic = mosaic;
        encoder.pix_fmt = mosaic == SampleType::U8 ? AV_PIX_FMT_GRAY8 : AV_PIX_FMT_GRAY16;
        encoder.colorspace = AVCOL_SPC_UNSPECIFIED;
    }
    s.check(avcodec_open2(&encoder, codec, nullptr));

    const std::string url = ffmpeg::urlOf(s.pending.path());
    AVFormatContext* container = nullptr;
    s.check(avformat_alloc_output_context2(&container, nullptr, lossless ? "matroska" : "mp4", url.c_str()));
    s.container.reset(container);
    AVStream* stream = avformat_new_stream(container, nullptr);
    stream->time_base = encoder.time_base;
    stream->avg_frame_rate = encoder.framerate;
    s.check(avcodec_parameters_from_context(stream->codecpar, &encoder));
    if (!lossless) {
        av_opt_set(container->priv_data, "movflags", "+faststart", 0);
    }
    s.check(avio_open(&container->pb, url.c_str(), AVIO_FLAG_WRITE));
    s.check(avformat_write_header(container, nullptr));

    s.rgba = ffmpeg::makePicture(width, height, AV_PIX_FMT_RGBA);
    s.converter.reset(sws_getContext(width, height, AV_PIX_FMT_RGBA, width, height, encoder.pix_fmt,
                                     SWS_AREA | SWS_ACCURATE_RND | SWS_FULL_CHR_H_INP, nullptr, nullptr, nullptr));
    s.check(s.converter ? 0 : AVERROR(EINVAL));
}

VideoWriter::~VideoWriter() = default;

void VideoWriter::write(const Frame& frame) {
    State& s = *state_;
    if (frame.width != s.rgba->width || frame.height != s.rgba->height || frame.channels != (s.mosaic ? 1 : 4) ||
        frame.type != s.mosaic.value_or(SampleType::U8)) {
        throw std::invalid_argument("a video frame must have the writer's size and format");
    }
    const auto rowBytes = static_cast<int>(frame.rowBytes());
    const Owned<AVFrame> picture = ffmpeg::makePicture(frame.width, frame.height, s.encoder->pix_fmt);
    const AVFrame& copy = s.mosaic ? *picture : *s.rgba;
    av_image_copy_plane(copy.data[0], copy.linesize[0], frame.bytes.data(), rowBytes, rowBytes, frame.height);
    if (!s.mosaic) {
        sws_scale(s.converter.get(), s.rgba->data, s.rgba->linesize, 0, frame.height, picture->data, picture->linesize);
    }
    picture->pts = s.frames++;
    s.encode(picture.get());
}

void VideoWriter::skip(std::int64_t frames) {
    state_->frames += frames;
}

std::optional<Problem> VideoWriter::lackOfRoom(std::uintmax_t reserveBytes) const {
    std::error_code unknown;
    const std::filesystem::space_info disk = std::filesystem::space(state_->pending.path(), unknown);
    if (unknown || disk.capacity == 0 || disk.available >= reserveBytes) {
        return std::nullopt;
    }
    return Problem{state_->file, FileText::tr("The disk is nearly full, which ended the recording."),
                   FileText::tr("What came before is kept. Make room, or record to another disk.")};
}

void VideoWriter::finish() {
    State& s = *state_;
    s.encode(nullptr);
    s.check(av_write_trailer(s.container.get()));
    s.check(avio_closep(&s.container->pb));
    s.pending.commit();
}

} // namespace penumbra
