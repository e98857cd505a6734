#include "core/io/video/frame_index.h"

#include "core/io/files.h"

#include <span>

namespace penumbra::ffmpeg {
namespace {

struct Packets {
    std::vector<std::int64_t> stamps;
    std::vector<std::int64_t> keyStamps;
    std::int64_t lastDecodeStamp = 0;
    double endSeconds = 0; ///< of the longest stream, sound included
    bool broken = false;
};

Packets readPackets(AVFormatContext& container, const FrameIndex& index, const Progress& progress) {
    Packets found;
    const QString step = FileText::tr("Counting the video's frames");
    const auto size = static_cast<double>(avio_size(container.pb));
    const Owned<AVPacket> packet(av_packet_alloc());
    int code = 0;
    for (int read = 0; (code = av_read_frame(&container, packet.get())) >= 0; av_packet_unref(packet.get()), ++read) {
        if (read % 64 == 0) {
            progress.report(step, avio_tell(container.pb) / size);
        }
        const double unit = av_q2d(container.streams[packet->stream_index]->time_base);
        if (packet->pts != AV_NOPTS_VALUE) {
            const double length = packet->duration > 0 ? packet->duration * unit : 1 / index.framesPerSecond;
            found.endSeconds = std::max(found.endSeconds, packet->pts * unit + length);
        }
        if (packet->stream_index != index.stream) {
            continue;
        }
        if ((packet->flags & AV_PKT_FLAG_CORRUPT) != 0) {
            found.broken = true;
            return found;
        }
        found.lastDecodeStamp = packet->dts;
        if ((packet->flags & AV_PKT_FLAG_KEY) != 0) {
            found.keyStamps.push_back(packet->pts);
        }
        // Nothing before the first key frame can be decoded, and an edit list may hide more.
        const bool decodable =
            !found.keyStamps.empty() && (packet->pts == AV_NOPTS_VALUE || packet->pts >= found.keyStamps[0]);
        if (decodable && (packet->flags & AV_PKT_FLAG_DISCARD) == 0) {
            found.stamps.push_back(packet->pts);
        }
    }
    found.broken = code != AVERROR_EOF;
    return found;
}

/// Each kind of container states its length in its own way.
bool endsEarly(AVFormatContext& container, AVStream& stream, const Packets& packets, double framesPerSecond) {
    const std::string_view kind = container.iformat->name;
    if (kind == "avi") {
        return packets.lastDecodeStamp + 1 < stream.nb_frames - 1;
    }
    if (kind.starts_with("matroska")) {
        return container.duration_estimation_method == AVFMT_DURATION_FROM_STREAM &&
               packets.endSeconds + 0.75 / framesPerSecond < static_cast<double>(container.duration) / AV_TIME_BASE;
    }
    const AVIndexEntry* last = avformat_index_get_entry(&stream, avformat_index_get_entries_count(&stream) - 1);
    return last != nullptr && last->pos + last->size > avio_size(container.pb);
}

} // namespace

FrameIndex indexFrames(const Path& file, Warnings& warnings, const Progress& progress) {
    const Owned<AVFormatContext> container = openContainer(file);
    FrameIndex index;
    index.stream = av_find_best_stream(container.get(), AVMEDIA_TYPE_VIDEO, -1, -1, nullptr, 0);
    if (index.stream < 0) {
        throw InputError(file, FileText::tr("The file has no video in it."),
                         FileText::tr("Check that it is the right file."));
    }
    AVStream& stream = *container->streams[index.stream];
    if (const AVRational rate = av_guess_frame_rate(container.get(), &stream, nullptr); rate.num > 0 && rate.den > 0) {
        index.framesPerSecond = av_q2d(rate);
    }
    Packets packets = readPackets(*container, index, progress);
    const bool cutOff = packets.broken || endsEarly(*container, stream, packets, index.framesPerSecond);
    std::vector<std::int64_t>& stamps = packets.stamps;
    if (stamps.empty()) {
        throw damagedFile(file, FileText::tr("it has no whole frame"));
    }
    std::ranges::sort(stamps);
    const bool stamped = stamps.front() != AV_NOPTS_VALUE && std::ranges::adjacent_find(stamps) == stamps.end();
    const auto isGap = [&](std::int64_t before, std::int64_t after) {
        return (static_cast<double>(after) - before) * av_q2d(stream.time_base) * index.framesPerSecond > 1.6;
    };
    if (cutOff && stamped) {
        // Frames are stored out of order, so a cut can take some from before the last that it leaves.
        constexpr std::ptrdiff_t deepestReordering = 16;
        const auto gap =
            std::adjacent_find(stamps.end() - std::min(std::ssize(stamps), deepestReordering), stamps.end(), isGap);
        stamps.erase(gap == stamps.end() ? gap : gap + 1, stamps.end());
    }
    index.count = static_cast<int>(stamps.size());
    if (cutOff) {
        warnings.push_back({file, FileText::tr("The video is cut off or damaged."),
                            FileText::tr("Its first %1 frames are used.").arg(index.count)});
    }
    if (!stamped) {
        return index;
    }
    if (std::ranges::adjacent_find(stamps, isGap) != stamps.end()) {
        warnings.push_back({file, FileText::tr("The video's frames are unevenly spaced in time."),
                            FileText::tr("They are played evenly, %1 to the second.").arg(index.framesPerSecond)});
    }
    std::ranges::sort(packets.keyStamps);
    for (int frame = 0; frame < index.count; ++frame) {
        if (std::ranges::binary_search(packets.keyStamps, stamps[frame])) {
            index.keyFrames.push_back(frame);
        }
    }
    index.stamps = std::move(stamps);
    return index;
}

} // namespace penumbra::ffmpeg
