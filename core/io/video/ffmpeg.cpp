#include "core/io/video/ffmpeg.h"

#include "core/io/files.h"

namespace penumbra::ffmpeg {

void Release::operator()(AVFormatContext* container) const {
    if (container->iformat != nullptr) {
        avformat_close_input(&container);
    } else {
        avio_closep(&container->pb);
        avformat_free_context(container);
    }
}

QString errorText(int code) {
    std::array<char, AV_ERROR_MAX_STRING_SIZE> text{};
    av_strerror(code, text.data(), text.size());
    return QString::fromLocal8Bit(text.data());
}

void silence() {
    [[maybe_unused]] static const bool once = (av_log_set_level(AV_LOG_QUIET), true);
}

std::string urlOf(const Path& file) {
    return "file:" + file.string();
}

Owned<AVFrame> makePicture(int width, int height, AVPixelFormat format) {
    Owned<AVFrame> picture(av_frame_alloc());
    picture->width = width;
    picture->height = height;
    picture->format = format;
    if (av_frame_get_buffer(picture.get(), 64) < 0) {
        throw std::bad_alloc();
    }
    return picture;
}

Owned<AVFormatContext> openContainer(const Path& file) {
    silence();
    requireFile(file);
    AVDictionary* options = nullptr;
    av_dict_set(&options, "protocol_whitelist", "file", 0);
    av_dict_set(&options, "format_whitelist",
                "mov,matroska,avi,mpegts,mpeg,mpegvideo,mxf,nut,yuv4mpegpipe,ogg,flv,asf,gif,h264,hevc,dv,ivf", 0);
    AVFormatContext* opened = nullptr;
    const int code = avformat_open_input(&opened, urlOf(file).c_str(), nullptr, &options);
    av_dict_free(&options);
    Owned<AVFormatContext> container(opened);
    if (code < 0 || avformat_find_stream_info(opened, nullptr) < 0) {
        throw InputError(file, FileText::tr("The file is cut off, or is not a picture or video of a known kind."),
                         FileText::tr("Use a whole PNG, JPEG, OpenEXR, MP4, MOV, MKV or AVI file."));
    }
    return container;
}

} // namespace penumbra::ffmpeg
