#pragma once

#include "render/gl/pass_timer.h"
#include "render/passes/actor.h"
#include "render/passes/clip_player.h"

#include <set>

namespace penumbra {

/// The virtual objects together. It moves them, and lights again only those that a change can reach.
class Troupe {
public:
    struct Member {
        SceneObject object;
        Actor actor;
        int mapSide;
        std::optional<ClipPlayer> player;
        ObjectState state; ///< with its time filled in
        int lightVersion = 0;
        bool placed = false;
        bool edited = true;
        std::vector<const Actor*> neighbours; ///< those that may change its light

        std::vector<const Actor*> sharpNeighbours; ///< those of them whose sharp shadows may fall on it
        float drift = 0; ///< the share by which their moves may have changed it since it was lit

        // What the last update did.
        bool moved = false;   ///< or faded: its shadows have changed
        bool relit = false;   ///< the light that it passes on may have changed
        bool changed = false; ///< its picture may have changed

        [[nodiscard]] bool animated() const { return !object.animation.empty(); }
    };

    /// `light` must outlive it.
    Troupe(const GpuSiteLight& light, bool bounce) : light_(&light), bounce_(bounce) {}

    /// Returns false if any member was replaced, added or removed, or gained or lost its animation.
    bool setObjects(const std::vector<SceneObject>& objects, int mapSize, GpuModels& models);

    /// Comes before each update. Returns false if any member has faded out or come back.
    bool setStates(const std::vector<ObjectState>& states, double seconds);

    void update(gl::Device& device, gl::PassTimer& timer);

    /// Those that have not faded out.
    /// Whether even a change too faint to see is lit at once.
    void setExact(bool exact) { exact_ = exact; }

    [[nodiscard]] const std::vector<Member>& members() const { return members_; }

private:
    /// With the absent ones, in the project's order.
    std::vector<Member*> everyone();

    /// Brings its neighbours and its drift up to date. Returns whether any of them moved.
    bool followNeighbours(Member& member, const std::set<const Actor*>& moved) const;

    const GpuSiteLight* light_;
    bool bounce_;
    bool exact_ = false;
    Memo<Shared<BakedModel>, GpuBake> bakes_;
    std::vector<Member> members_;
    std::vector<Member> absent_; ///< kept ready, so that coming back loads nothing
    bool regrouped_ = false;
};

} // namespace penumbra
