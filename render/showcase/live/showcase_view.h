#pragma once

#include <vector>

namespace penumbra {

/// Which of a showcase's pictures the operator looks at.
struct ShowcaseView {
    enum class Kind { Seen, Overlay, Projector, Shortfall };

    Kind kind = Kind::Seen;
    int observer = 0; ///< the last, if there are fewer; as the next
    int projector = 0;
    bool operator==(const ShowcaseView&) const = default;
};

/// What the live loop is told about a showcase. None of it is saved.
struct ShowcaseControls {
    ShowcaseView view;
    bool feedsOutputs = false;        ///< whether the pictures of the devices that have an output are wanted
    std::vector<bool> projectorsLive; ///< the others take over from one that is not; it may stop short
    bool waitsForRadiosity = false;
    bool operator==(const ShowcaseControls&) const = default;
};

} // namespace penumbra
