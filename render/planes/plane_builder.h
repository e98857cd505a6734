#pragma once

#include "render/planes/plane_bake.h"

namespace penumbra {

/// The part of `SceneBuilder` that gives a scene its shadowing planes.
class PlaneBuilder {
public:
    /// The scene has its site, lights and objects. It is left without planes if the project asks for none, or if they
    /// cannot serve, which a warning then says. Throws Cancelled.
    void addTo(Scene& scene, const Project& project, Warnings& warnings, const Progress& progress);

private:
    void add(Scene& scene, const Project& project, Warnings& warnings, const Progress& progress);

    Memo<std::tuple<Shared<Site>, std::vector<std::tuple<Shared<Model>, Placement>>>, PlaneSubject> subjects_;
    Memo<std::tuple<Shared<PlaneSubject>, std::vector<ShadowPlane>>, PlaneBake> bakes_;
    Shared<SharpBasis> lastSharp_;
};

} // namespace penumbra
