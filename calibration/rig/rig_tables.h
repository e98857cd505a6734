#pragma once

#include "projects/records/rig_session.h"

namespace penumbra {

enum class RigTable {
    Survey,     ///< name, x, y, z
    Sightings,  ///< and pan, tilt; perhaps roll, and tracker_x, tracker_y, tracker_z
    Clicks,     ///< and u, v
    FixedClicks ///< name, x, y, z, u, v
};

/// Reads a table in the units that its headings name, by default metres and degrees. A row without a name is named by
/// its line. What the kind of table lacks is left at its default. Throws InputError.
std::vector<RigObservation> readRigTable(const Path& file, RigTable kind, Warnings& warnings);

/// Adds a table to a session. A survey gives new coordinates to fixpoints of the same name; clicks under one reading
/// become one frame; sightings are at the principal point. Throws InputError.
void importRigTable(const Path& file, RigTable kind, RigSession& session, Warnings& warnings);

} // namespace penumbra
