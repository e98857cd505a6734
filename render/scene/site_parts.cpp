#include "render/scene/site_parts.h"

namespace penumbra {
namespace {

/// Those that have a role, or all for none.
Model joinedParts(const std::vector<SitePart>& parts, bool RealRole::* role) {
    Model inWorld;
    for (const SitePart& part : parts) {
        if (role != nullptr && !(part.role.*role)) {
            continue;
        }
        for (Mesh mesh : part.model->meshes) {
            transform(mesh, worldFromObject(part.placement));
            mesh.material = {};
            for (Vertex& vertex : mesh.vertices) {
                vertex.colour = Rgb::Constant(part.role.receives ? 1 : 0);
            }
            inWorld.meshes.push_back(std::move(mesh));
        }
    }
    return inWorld;
}

} // namespace

Site joinSite(std::vector<SitePart> parts) {
    std::ranges::stable_partition(parts, [](const SitePart& part) { return part.role.casts; });
    const auto onlyThoseWith = [&](bool RealRole::* role) {
        const bool all = std::ranges::all_of(parts, [&](const SitePart& part) { return part.role.*role; });
        return all ? nullptr : std::make_unique<const Site>(joinedParts(parts, role));
    };
    return Site(joinedParts(parts, nullptr), onlyThoseWith(&RealRole::casts), onlyThoseWith(&RealRole::hides),
                onlyThoseWith(&RealRole::receives));
}

} // namespace penumbra
