#pragma once

#include "projects/records/probe_session.h"

#include <set>

/// Changes to a session's list of brackets. A bracket that is left with no plain shot goes.
namespace penumbra::hdr {

/// Adds what is not there yet. A few photographs beside full brackets are added but not used, with a warning.
void addBrackets(std::vector<Bracket>& brackets, std::vector<Bracket> found, Warnings& warnings);

/// Whether a bracket has so few photographs, beside the fullest, that they are likely strays.
bool isStray(const Bracket& bracket, const std::vector<Bracket>& among);

void removeShots(std::vector<Bracket>& brackets, const std::set<Path>& files);

/// Into the bracket of that index, or with the count of brackets into a new one.
void moveShots(std::vector<Bracket>& brackets, const std::set<Path>& files, std::size_t target, bool filtered);

/// Every shot, plain and filtered.
std::vector<BracketShot*> shotsOf(std::vector<Bracket>& brackets);

} // namespace penumbra::hdr
