#pragma once

#include "projects/records/probe_session.h"

namespace penumbra::hdr {

inline constexpr const char* exposureTableName = "exposures.csv";

/// Takes what the `exposures.csv` beside each shot says of it, where there is one. Throws InputError.
void applyExposureTables(std::vector<BracketShot>& shots, Warnings& warnings);

/// A time as people write it: 0.004, 1/250, 1/250 s, 4 ms or 2". Nothing unless it is above zero.
std::optional<double> parseSeconds(const QString& text);

/// As a camera shows it; empty for 0.
QString secondsText(double seconds);

/// Seconds times ISO / 100 over the f-number squared, for each shot; 0 where its time is not known. Marked times such
/// as 1/30 s become those that they stand for. A missing f-number or ISO is that of the other shots.
std::vector<double> nominalExposures(const std::vector<BracketShot>& shots);

} // namespace penumbra::hdr
