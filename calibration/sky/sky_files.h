#pragma once

#include "core/progress.h"
#include "projects/records/daylight_setup.h"

namespace penumbra {

struct SunTable {
    std::vector<SunSighting> sightings;
    std::array<int, 2> size{}; ///< of the pictures; zeros if it names none
    Path lastPicture;
};

/// Reads a table with the column `time`, and `u` and `v`, or `file`, or all of them. Where a row has no pixel the sun
/// is looked for in its picture, and the row is left out with a warning if there is none.
/// Throws InputError and Cancelled.
SunTable readSunTable(const Path& file, Warnings& warnings, const Progress& progress = {});

/// As JSON, with the keys of a scene file's `daylight.sky_camera.view`.
QByteArray skyViewJson(const SkyView& view);

} // namespace penumbra
