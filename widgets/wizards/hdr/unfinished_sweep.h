#pragma once

#include "calibration/hdr/radiance_map.h"
#include "projects/records/probe_session.h"

/// A sweep's map on the disk while its wizard is open, for the autosave to name. Unlike a finished sweep's file, it
/// tells what was never seen and what was clipped.
namespace penumbra::unfinished_sweep {

Path newFile();

/// Such a file, if the session has it in place of photographs. Otherwise empty.
Path fileOf(const ProbeSession& session);

// These throw InputError.
void write(const Path& file, const hdr::RadianceMap& map);
hdr::RadianceMap read(const Path& file);

/// A later map, with what only an earlier one of the same size has seen.
hdr::RadianceMap joined(hdr::RadianceMap later, const hdr::RadianceMap& earlier);

} // namespace penumbra::unfinished_sweep
