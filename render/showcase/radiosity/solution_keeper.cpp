#include "render/showcase/radiosity/solution_keeper.h"

namespace penumbra::showcase {

Shared<Solution> SolutionKeeper::solve(const Shared<Surfaces>& surfaces, const Arrangement& arrangement,
                                       const Progress& progress) {
    if (!recall(surfaces, arrangement)) {
        stop_.request_stop();
        pending_ = {};
        keep(std::make_shared<const Solution>(surfaces, arrangement, progress));
    }
    return kept_.front();
}

Shared<Solution> SolutionKeeper::best(const Arrangement& arrangement) {
    const bool atRest = std::exchange(lastAsked_, arrangement) == arrangement;
    if (!atRest) {
        stop_.request_stop();
    }
    if (pending_.valid() && pending_.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        if (const Shared<Solution> solved = pending_.get()) {
            keep(solved);
        }
    }
    const Shared<Surfaces> surfaces = kept_.front()->surfaces();
    if (!recall(surfaces, arrangement) && atRest && !pending_.valid()) {
        stop_ = {};
        pending_ = std::async(std::launch::async, [surfaces, arrangement, stop = stop_.get_token()] {
            try {
                return std::make_shared<const Solution>(surfaces, arrangement, Progress{.stop = stop});
            } catch (const Cancelled&) {
                return Shared<Solution>();
            }
        });
    }
    return kept_.front();
}

void SolutionKeeper::clear() {
    stop_.request_stop();
    pending_ = {};
    kept_.clear();
}

bool SolutionKeeper::recall(const Shared<Surfaces>& surfaces, const Arrangement& arrangement) {
    const auto found = std::ranges::find_if(kept_, [&](const Shared<Solution>& solution) {
        return solution->surfaces() == surfaces && solution->arrangement() == arrangement;
    });
    if (found == kept_.end()) {
        return false;
    }
    std::rotate(kept_.begin(), found, found + 1);
    return true;
}

void SolutionKeeper::keep(const Shared<Solution>& solution) {
    constexpr std::size_t mostKept = 8;
    std::erase_if(kept_, [&](const Shared<Solution>& other) {
        return other->surfaces() != solution->surfaces() ||
               other->arrangement().lamps.size() != solution->arrangement().lamps.size();
    });
    kept_.insert(kept_.begin(), solution);
    kept_.resize(std::min(kept_.size(), mostKept));
}

} // namespace penumbra::showcase
