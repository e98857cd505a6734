#pragma once

#include "core/progress.h"
#include "projects/records/probe_session.h"

namespace penumbra::hdr {

/// Whether the name is that of an OpenEXR or Radiance picture, which needs no merging.
bool isFinishedPicture(const Path& file);

/// Sorts photographs, and those in folders, into brackets by their size, their settings and what they show. The
/// brackets are in the order of shooting, and their shots from dark to bright. A finished picture that is named is a
/// bracket of its own. What cannot be read is left out with a warning. Throws InputError if nothing is left.
std::vector<Bracket> findBrackets(const std::vector<Path>& filesAndFolders, Warnings& warnings,
                                  const Progress& progress = {});

/// The first of those with the most shots.
const Bracket& fullestBracket(const std::vector<Bracket>& brackets);

/// The files' names, for a message.
QString namesOf(const std::vector<BracketShot>& shots);

} // namespace penumbra::hdr
