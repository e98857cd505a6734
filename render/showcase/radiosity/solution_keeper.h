#pragma once

#include "render/showcase/radiosity/solution.h"

#include <future>

namespace penumbra::showcase {

/// Keeps the solutions of the last few arrangements, and solves a new one in the background once it has come to rest.
class SolutionKeeper {
public:
    SolutionKeeper() = default;
    ~SolutionKeeper() { stop_.request_stop(); }
    SolutionKeeper(const SolutionKeeper&) = delete;
    SolutionKeeper& operator=(const SolutionKeeper&) = delete;

    /// Solves now, unless the solution is kept. Those of other surfaces are then dropped. Throws Cancelled.
    Shared<Solution> solve(const Shared<Surfaces>& surfaces, const Arrangement& arrangement, const Progress& progress);

    /// For a frame, which must not wait: the solution if it is kept, and otherwise the one that was last used.
    /// `solve` must have come first.
    Shared<Solution> best(const Arrangement& arrangement);

    void clear();

private:
    /// Brings the solution to the front if it is kept.
    bool recall(const Shared<Surfaces>& surfaces, const Arrangement& arrangement);
    void keep(const Shared<Solution>& solution);

    std::vector<Shared<Solution>> kept_;
    Arrangement lastAsked_;
    std::stop_source stop_;
    std::future<Shared<Solution>> pending_;
};

} // namespace penumbra::showcase
