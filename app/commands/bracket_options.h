#pragma once

#include "app/command_line.h"
#include "calibration/hdr/merge/merge.h"

/// What `merge` and `fuse` have in common. Whatever is wrong throws InputError.
namespace penumbra {

void addBracketOptions(CommandLine& line);

/// The folders or files that are given without an option.
std::vector<Path> chosenPhotographs(const CommandLine& line);

/// The OpenEXR file of -o.
Path chosenExrOutput(const CommandLine& line);

/// That of --response, if it is given.
std::optional<hdr::ResponseCurve> chosenResponse(const CommandLine& line, Warnings& warnings);

/// Gives a bracket the shots of --filtered.
void addFilteredShots(const CommandLine& line, Bracket& bracket, Warnings& warnings, const Progress& progress);

/// Heeds --save-response.
void saveResponseIfAsked(const CommandLine& line, const hdr::MergedBracket& merged);

Problem leftOutBracket(const Bracket& bracket, const QString& remedy);

QString describeCircle(const ImageCircle& circle);

} // namespace penumbra
