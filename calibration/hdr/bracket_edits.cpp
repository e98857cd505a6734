#include "calibration/hdr/bracket_edits.h"

#include "calibration/hdr/hdr_text.h"
#include "calibration/hdr/merge/bracket_sorting.h"

namespace penumbra::hdr {
namespace {

void takeShotsOut(std::vector<Bracket>& brackets, const std::set<Path>& files) {
    for (Bracket& bracket : brackets) {
        for (std::vector<BracketShot>* shots : {&bracket.shots, &bracket.filteredShots}) {
            std::erase_if(*shots, [&](const BracketShot& shot) { return files.contains(shot.file); });
        }
    }
}

void dropEmptyBrackets(std::vector<Bracket>& brackets) {
    std::erase_if(brackets, [](const Bracket& bracket) { return bracket.shots.empty(); });
}

} // namespace

bool isStray(const Bracket& bracket, const std::vector<Bracket>& among) {
    return 2 * bracket.shots.size() <= fullestBracket(among).shots.size() &&
           !isFinishedPicture(bracket.shots.front().file);
}

void addBrackets(std::vector<Bracket>& brackets, std::vector<Bracket> found, Warnings& warnings) {
    std::set<Path> present;
    for (const BracketShot* shot : shotsOf(brackets)) {
        present.insert(shot->file);
    }
    for (Bracket& bracket : found) {
        if (isStray(bracket, found)) {
            for (BracketShot& shot : bracket.shots) {
                shot.used = false;
            }
            warnings.push_back({{},
                                HdrText::tr("Not in use, for another size or another view than the rest: %1.")
                                    .arg(namesOf(bracket.shots)),
                                HdrText::tr("Tick them, or move them to their direction, if they belong.")});
        }
    }
    removeShots(found, present);
    std::ranges::move(found, std::back_inserter(brackets));
}

void removeShots(std::vector<Bracket>& brackets, const std::set<Path>& files) {
    takeShotsOut(brackets, files);
    dropEmptyBrackets(brackets);
}

void moveShots(std::vector<Bracket>& brackets, const std::set<Path>& files, std::size_t target, bool filtered) {
    std::vector<Bracket> edited = brackets;
    takeShotsOut(edited, files);
    edited.resize(std::max(edited.size(), target + 1));
    for (const BracketShot* shot : shotsOf(brackets)) {
        if (files.contains(shot->file)) {
            (filtered ? edited[target].filteredShots : edited[target].shots).emplace_back(*shot).used = true;
        }
    }
    // A bracket cannot be the filtered one of itself.
    if (!edited[target].shots.empty()) {
        dropEmptyBrackets(edited);
        brackets = std::move(edited);
    }
}

std::vector<BracketShot*> shotsOf(std::vector<Bracket>& brackets) {
    std::vector<BracketShot*> all;
    for (Bracket& bracket : brackets) {
        for (std::vector<BracketShot>* shots : {&bracket.shots, &bracket.filteredShots}) {
            std::ranges::transform(*shots, std::back_inserter(all), [](BracketShot& shot) { return &shot; });
        }
    }
    return all;
}

} // namespace penumbra::hdr
