#include "core/io/video_reader.h"

#include "core/io/files.h"
#include "core/io/picture_file.h"
#include "core/io/video/frame_index.h"

#include <cstring>

namespace penumbra {
namespace {

using ffmpeg::Owned;

Frame copyOf(const AVFrame& picture, int channels, bool deep) {
    Frame frame(picture.width, picture.height, channels, deep ? SampleType::U16 : SampleType::U8);
    for (int y = 0; y < frame.height; ++y) {
        std::memcpy(&frame.bytes[y * frame.rowBytes()], picture.data[0] + y * picture.linesize[0], frame.rowBytes());
    }
    return frame;
}

/// Turns decoded pictures into frames, by the matrix and range that they are tagged with.
class Converter {
public:
    Frame convert(const AVFrame& picture, bool mosaic, const Path& file) {
        const auto format = static_cast<AVPixelFormat>(picture.format);
        const AVPixFmtDescriptor& layout = *av_pix_fmt_desc_get(format);
        if (mosaic && (layout.flags & AV_PIX_FMT_FLAG_BAYER) != 0) {
            const bool wide = av_get_bits_per_pixel(&layout) > 8;
            Frame raw = copyOf(picture, 1, wide);
            for (std::size_t i = 0; (layout.flags & AV_PIX_FMT_FLAG_BE) != 0 && i < raw.bytes.size(); i += 2) {
                std::swap(raw.bytes[i], raw.bytes[i + 1]);
            }
            return raw;
        }
        const bool deep = layout.comp[0].depth > 8;
        const bool grey = mosaic && layout.nb_components == 1 && (layout.flags & AV_PIX_FMT_FLAG_PAL) == 0;
        const AVPixelFormat wanted =
            grey ? (deep ? AV_PIX_FMT_GRAY16 : AV_PIX_FMT_GRAY8) : (deep ? AV_PIX_FMT_RGBA64 : AV_PIX_FMT_RGBA);
        const std::array<int, 5> kind{picture.width, picture.height, format, picture.colorspace, picture.color_range};
        if (!scaler_ || kind != kind_) {
            prepare(picture, wanted, mosaic, file);
            kind_ = kind;
        }
        sws_scale(scaler_.get(), picture.data, picture.linesize, 0, picture.height, result_->data, result_->linesize);
        Frame frame = copyOf(*result_, grey ? 1 : 4, deep);
        if (mosaic && !grey) {
            return mosaicOf(frame, file);
        }
        if (!grey && (layout.flags & (AV_PIX_FMT_FLAG_ALPHA | AV_PIX_FMT_FLAG_PAL)) != 0) {
            makeOpaque(frame);
        }
        return frame;
    }

private:
    void prepare(const AVFrame& picture, AVPixelFormat wanted, bool mosaic, const Path& file) {
        requireSaneSize(file, picture.width, picture.height);
        // Colour takes FFmpeg's default path, so that untouched pixels have the values that other programs show.
        const int flags = SWS_BICUBIC | (mosaic ? SWS_ACCURATE_RND | SWS_FULL_CHR_H_INT : 0);
        scaler_.reset(sws_getContext(picture.width, picture.height, static_cast<AVPixelFormat>(picture.format),
                                     picture.width, picture.height, wanted, flags, nullptr, nullptr, nullptr));
        if (!scaler_) {
            throw InputError(file, FileText::tr("The video's pixel format is not supported."),
                             FileText::tr("Convert it to H.264 or FFV1."));
        }
        int* unusedTable = nullptr;
        int fullRange = 0;
        int unused = 0;
        sws_getColorspaceDetails(scaler_.get(), &unusedTable, &fullRange, &unusedTable, &unused, &unused, &unused,
                                 &unused);
        const int* matrix = sws_getCoefficients(picture.colorspace);
        constexpr int one = 1 << 16;
        sws_setColorspaceDetails(scaler_.get(), matrix, picture.color_range == AVCOL_RANGE_JPEG ? 1 : fullRange, matrix,
                                 1, 0, one, one);
        result_ = ffmpeg::makePicture(picture.width, picture.height, wanted);
    }

    std::array<int, 5> kind_{};
    Owned<SwsContext> scaler_;
    Owned<AVFrame> result_;
};

} // namespace

struct VideoReader::State {
    Path file;
    bool mosaic = false;
    ffmpeg::FrameIndex index;
    Owned<AVFormatContext> container;
    Owned<AVCodecContext> decoder;
    Owned<AVPacket> packet{av_packet_alloc()};
    Owned<AVFrame> picture{av_frame_alloc()};
    Converter converter;
    int current = -1; ///< the number of the frame that was decoded last

    void rewind() {
        container = ffmpeg::openContainer(file);
        if (index.stream >= static_cast<int>(container->nb_streams)) {
            throw damagedFile(file);
        }
        const AVCodecParameters& parameters = *container->streams[index.stream]->codecpar;
        const AVCodec* codec = avcodec_find_decoder(parameters.codec_id);
        decoder.reset(avcodec_alloc_context3(codec));
        avcodec_parameters_to_context(decoder.get(), &parameters);
        decoder->thread_count = 0;
        decoder->thread_type = FF_THREAD_SLICE; // threads over frames would lose the report of a damaged one
        if (codec == nullptr || avcodec_open2(decoder.get(), codec, nullptr) < 0) {
            throw InputError(
                file,
                FileText::tr("The video's codec (%1) cannot be decoded.").arg(avcodec_get_name(parameters.codec_id)),
                FileText::tr("Convert it to H.264 or FFV1."));
        }
        current = -1;
    }

    bool decodeNext() {
        int code = 0;
        while ((code = avcodec_receive_frame(decoder.get(), picture.get())) == AVERROR(EAGAIN)) {
            av_packet_unref(packet.get());
            if (av_read_frame(container.get(), packet.get()) < 0 ||
                (packet->stream_index == index.stream && (packet->flags & AV_PKT_FLAG_CORRUPT) != 0)) {
                avcodec_send_packet(decoder.get(), nullptr);
            } else if (packet->stream_index == index.stream) {
                // A packet that is refused shows as a missing frame, if that frame is ever asked for.
                avcodec_send_packet(decoder.get(), packet.get());
            }
        }
        return code >= 0;
    }

    /// Decodes onward. Returns whether it met that very frame.
    bool advanceTo(int number) {
        while (decodeNext()) {
            if (index.stamps.empty() ? ++current == number : picture->pts >= index.stamps[number]) {
                current = number;
                return index.stamps.empty() || picture->pts == index.stamps[number];
            }
        }
        current = index.count;
        return false;
    }

    bool seekTo(int number) {
        const auto nextKey = std::ranges::upper_bound(index.keyFrames, number);
        const int key = nextKey == index.keyFrames.begin() ? 0 : *std::prev(nextKey);
        if (number > current && key <= current + 1) {
            return advanceTo(number);
        }
        // Some containers land after the time that was asked for, so the key frame before is tried too.
        for (auto start = nextKey; start != index.keyFrames.begin() && nextKey - start < 2;) {
            if (av_seek_frame(container.get(), index.stream, index.stamps[*--start], AVSEEK_FLAG_BACKWARD) >= 0) {
                avcodec_flush_buffers(decoder.get());
                if (advanceTo(number)) {
                    return true;
                }
            }
        }
        rewind();
        return advanceTo(number);
    }
};

VideoReader::VideoReader(const Path& file, bool mosaic, Warnings& warnings, const Progress& progress)
    : state_(std::make_unique<State>(file, mosaic, ffmpeg::indexFrames(file, warnings, progress))) {
    state_->rewind();
}

VideoReader::~VideoReader() = default;

int VideoReader::frameCount() const {
    return state_->index.count;
}

double VideoReader::framesPerSecond() const {
    return state_->index.framesPerSecond;
}

Frame VideoReader::read(int number) {
    if (number < 0 || number >= frameCount()) {
        throw std::out_of_range("no such frame in the video");
    }
    if (!state_->seekTo(number) || state_->picture->decode_error_flags != 0) {
        throw damagedFile(state_->file, FileText::tr("frame %1 cannot be decoded").arg(number));
    }
    return state_->converter.convert(*state_->picture, state_->mosaic, state_->file);
}

} // namespace penumbra
