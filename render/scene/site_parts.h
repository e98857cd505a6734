#pragma once

#include "projects/project.h"
#include "render/lighting/placed_probe.h"
#include "render/scene/memo.h"

namespace penumbra {

struct SitePart {
    Shared<Model> model;
    Placement placement;
    RealRole role;
    bool operator==(const SitePart&) const = default;
};

/// Joins the real parts in the world's frame, and sorts them by their roles.
Site joinSite(std::vector<SitePart> parts);

} // namespace penumbra
