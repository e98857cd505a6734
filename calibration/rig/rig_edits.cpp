#include "calibration/rig/rig_edits.h"

#include "calibration/rig/rig_text.h"

#include <algorithm>
#include <map>

namespace penumbra {
namespace {

auto isObservationOf(const Fixpoint& point, int frame) {
    return [point, frame](const RigObservation& seen) {
        return seen.point == point && (frame < 0 ? seen.sighting() : seen.frame == frame);
    };
}

} // namespace

void addFixpoint(RigSession& session, const Vec3d& position) {
    for (int number = 1;; ++number) {
        const std::string name = 'P' + std::to_string(number);
        if (std::ranges::find(session.fixpoints, name, &Fixpoint::name) == session.fixpoints.end()) {
            session.fixpoints.push_back({name, position});
            return;
        }
    }
}

void changeFixpoint(RigSession& session, std::size_t index, const Fixpoint& changed) {
    for (RigObservation& seen : session.observations) {
        if (seen.point == session.fixpoints.at(index)) {
            seen.point = changed;
        }
    }
    session.fixpoints.at(index) = changed;
}

void removeFixpoint(RigSession& session, std::size_t index) {
    std::erase_if(session.observations, [&](auto& seen) { return seen.point == session.fixpoints.at(index); });
    session.fixpoints.erase(session.fixpoints.begin() + static_cast<std::ptrdiff_t>(index));
}

void removeFrame(RigSession& session, int frame) {
    std::erase_if(session.observations, [&](const RigObservation& seen) { return seen.frame == frame; });
    for (RigObservation& seen : session.observations) {
        seen.frame -= seen.frame > frame ? 1 : 0;
    }
    session.frames.erase(session.frames.begin() + frame);
}

const RigObservation* observationOf(const RigSession& session, const Fixpoint& point, int frame) {
    const auto found = std::ranges::find_if(session.observations, isObservationOf(point, frame));
    return found == session.observations.end() ? nullptr : &*found;
}

void observe(RigSession& session, const RigObservation& seen) {
    forget(session, seen.point, seen.frame);
    session.observations.push_back(seen);
}

void forget(RigSession& session, const Fixpoint& point, int frame) {
    std::erase_if(session.observations, isObservationOf(point, frame));
}

void mend(RigSession& session) {
    const auto listed = std::ssize(session.frames);
    std::map<int, int> renumbered;
    for (const RigObservation& seen : session.observations) {
        if (seen.frame >= listed) {
            renumbered[seen.frame] = 0;
        }
    }
    for (auto& [old, number] : renumbered) {
        number = static_cast<int>(session.frames.size());
        session.frames.push_back({std::ranges::find(session.observations, old, &RigObservation::frame)->reading, {}});
    }
    for (RigObservation& seen : session.observations) {
        seen.frame = seen.frame >= listed ? renumbered[seen.frame] : seen.frame;
        if (std::ranges::find(session.fixpoints, seen.point) == session.fixpoints.end()) {
            session.fixpoints.push_back(seen.point);
        }
    }
}

void changeLens(RigSession& session, const Lens& lens) {
    if (lens.width != session.lens.width || lens.height != session.lens.height) {
        session.frames.clear();
        std::erase_if(session.observations, [](const RigObservation& seen) { return !seen.sighting(); });
        for (RigObservation& seen : session.observations) {
            seen.pixel = {lens.cx, lens.cy};
        }
    }
    session.lens = lens;
}

std::optional<Problem> pictureMismatch(const Lens& lens, int width, int height) {
    if (std::abs(1.0 * width * lens.height / (1.0 * height * lens.width) - 1) < 0.005) {
        return std::nullopt;
    }
    return Problem{
        {},
        RigText::tr("The picture is %1 × %2, which is not the shape of the lens's %3 × %4.")
            .arg(width)
            .arg(height)
            .arg(lens.width)
            .arg(lens.height),
        RigText::tr("Calibrate the lens for such pictures, or tick \"Find the focal length too\" on the first page.")};
}

} // namespace penumbra
