#pragma once

#include "capture/devices/pose_history.h"
#include "core/error.h"
#include "core/response.h"

#include <QByteArray>

namespace penumbra {

/// The table beside a recording's video: when each frame arrived, and every reading of the tracker. No delay is applied
/// in it, so the delay can be measured or changed afterwards.
struct PoseTable {
    std::vector<double> frameSeconds; ///< rising
    PoseHistory poses;
    std::optional<Bayer> bayer; ///< where the table says

    /// Throws InputError.
    static PoseTable read(const Path& file, Warnings& warnings);

    /// Where a recorder puts the table of a video.
    static Path fileBeside(const Path& video);

    static QByteArray header();
    static QByteArray frameRow(int number, double seconds, Bayer bayer);
    static QByteArray readingRow(double seconds, const HeadReading& reading);
};

} // namespace penumbra
