#pragma once

#include "render/gl/pass_timer.h"
#include "render/passes/actor.h"

namespace penumbra {

/// The virtual objects together. It moves them, and lights again only those that a change can reach.
class Troupe {
public:
    struct Member {
        SceneObject object;
        Actor actor;
        int mapSide;
        bool placed = false;
        bool edited = true;
        std::vector<const Actor*> neighbours; ///< those that may change its light

        // What the last update did.
        bool moved = false;
        bool relit = false;   ///< the light that it passes on may have changed
        bool changed = false; ///< its picture may have changed
    };

    /// `light` must outlive it.
    Troupe(const GpuSiteLight& light, bool bounce) : light_(&light), bounce_(bounce) {}

    /// Returns false if any member was replaced, added or removed.
    bool setObjects(const std::vector<SceneObject>& objects, int mapSize, GpuModels& models);

    void update(gl::Device& device, double seconds, gl::PassTimer& timer);

    [[nodiscard]] const std::vector<Member>& members() const { return members_; }

private:
    const GpuSiteLight* light_;
    bool bounce_;
    Memo<Shared<BakedModel>, GpuBake> bakes_;
    std::vector<Member> members_;
};

} // namespace penumbra
