#pragma once

#include "projects/project.h"
#include "render/lighting/site_volume.h"
#include "render/object_state.h"
#include "render/objects/baked_model.h"
#include "render/scene/memo.h"

namespace penumbra {

// In render/clips/.
class MovingModel;
struct BakedClip;

// In render/planes/.
struct PlaneBake;
struct SharpBasis;
struct Outdoors; // in render/daylight/

struct SceneObject {
    Shared<Model> model;      ///< with the uneven part of its scale applied
    Shared<BakedModel> baked; ///< null for the classic pipeline
    Vec3 shapeScale;          ///< that uneven part
    Box bounds;               ///< of `model`
    bool closed = false;      ///< for the classic pipeline: whether its back faces can be left out
    int sizePx = 0;           ///< the largest diameter at which it is seen
    Placement placement;
    Animation animation;
    std::optional<Material> material; ///< replaces the model's own
    std::size_t index = 0;            ///< among the project's virtual objects

    // Null unless it plays a clip. `model` and `baked` then hold its first pose, and `bounds` all of them.
    Shared<MovingModel> moving;
    Shared<BakedClip> bakedClip; ///< null for the classic pipeline

    /// What a frame makes of it, with its time filled in.
    [[nodiscard]] ObjectState stateAmong(const std::vector<ObjectState>& states, double seconds) const {
        const ObjectState asked = index < states.size() ? states[index] : ObjectState();
        return {asked.opacity > 0 ? std::min(asked.opacity, 1.0F) : 0, asked.seconds.value_or(seconds)};
    }

    [[nodiscard]] Affine worldFromModel(double seconds) const {
        const Affine pose =
            worldFromObject(placement, animation, seconds) * Eigen::Scaling(shapeScale.cwiseInverse().eval());
        // An object that keyframes shrink to nothing stays a speck, whose pose can still be inverted.
        constexpr float speck = 1e-4F;
        return pose.linear().colwise().norm().minCoeff() > speck / 100
                   ? pose
                   : Affine(Eigen::Translation3f(pose.translation()) * Eigen::Scaling(speck));
    }
};

/// A project with its files read and all that does not depend on the frame computed. A part that an edit leaves
/// unchanged keeps its address.
struct Scene {
    Camera camera;
    Video video;
    RenderSettings settings;
    Shared<Site> site;
    Shared<PlacedProbe> probe;
    Shared<LightSet> lights;
    std::vector<SceneObject> objects;
    Stage stage;

    // Null for the classic pipeline.
    Shared<SiteGrid> grid;
    Shared<std::vector<RadianceFit>> ambient;
    Shared<LightVisibility> visibility;

    // Null unless shadowing planes serve the objects without an animation.
    Shared<PlaneBake> planes;
    Shared<SharpBasis> sharpBasis; ///< after moving a sharp light, set it to `sharpBasisOf` the scene
    /// Null indoors. With it, `DaylightFollower` fills in `ambient`, and moves the sun in `lights` and `visibility`.
    Shared<Outdoors> outdoors;
};

} // namespace penumbra
