#pragma once

#include "core/error.h"

#include <QStringList>

namespace penumbra {

/// A named value of a calibration file, at any depth. A matrix is its numbers in reading order.
struct LensEntry {
    QString name; ///< in lower case, with letters and digits only
    QStringList words;
    double statedCount = 0; ///< rows times columns, where a YAML or JSON matrix gives them
};

/// Reads YAML, JSON, OpenCV's XML or ROS's ost.txt, whatever the file is called. Throws InputError.
std::vector<LensEntry> readLensEntries(const Path& file);

} // namespace penumbra
