#pragma once

#include "app/command_line.h"
#include "projects/project.h"

/// What `sun` and `calibrate-sky` have in common.
namespace penumbra {

inline void addPlaceOptions(CommandLine& line) {
    line.addOption({"latitude"}, "DEG", CommandText::tr("North is positive."));
    line.addOption({"longitude"}, "DEG", CommandText::tr("East is positive."));
}

/// Throws InputError.
inline GeoPlace chosenPlace(const CommandLine& line) {
    line.require("latitude");
    line.require("longitude");
    return {line.number("latitude", -90, 90).value_or(0), line.number("longitude", -180, 180).value_or(0)};
}

} // namespace penumbra
