#pragma once

#include "render/planes/dome_basis.h"
#include "render/planes/shadow_survey.h"
#include "render/planes/sharp_basis.h"

namespace penumbra {

/// All that is prepared for some planes without knowing the light.
struct PlaneBake {
    Shared<PlaneSubject> subject;
    std::vector<DomeBasis> bases; ///< the widest first: where planes overlap, the later one alone is read
    double missedShare = 0;
};

/// Through the cache. With no planes it places them by itself. Throws Cancelled.
PlaneBake bakePlanes(const Shared<PlaneSubject>& subject, std::vector<ShadowPlane> planes,
                     const Progress& progress = {});

/// The basis images of a scene's sharp lights, for where those stand.
struct SharpBasis {
    /// All that it depends on. A light's power is no part of that.
    struct Key {
        Shared<PlaneBake> bake;
        std::vector<std::tuple<Vec3, std::optional<Vec3>, float>> sources;
        int side = 0;

        static Key of(const Scene& scene);
        bool operator==(const Key&) const = default;
    };

    Key key;
    std::vector<std::vector<SharpImage>> images; ///< for each light, for each plane
};

/// For `Scene::sharpBasis`: the one that the scene has, if that still holds, or a new one; null without planes.
/// Any thread may call it. Throws Cancelled.
Shared<SharpBasis> sharpBasisOf(const Scene& scene, const Progress& progress = {});

} // namespace penumbra
