#include "render/passes/troupe.h"

#include <bit>

namespace penumbra {
namespace {

/// A map needs about one texel for each pixel of the object's picture.
int mapSideFor(const SceneObject& object, int mapSize) {
    const int allowed = std::max(mapSize / Quality().mapSize, 1) *
                        static_cast<int>(std::bit_ceil(static_cast<unsigned>(object.sizePx)));
    return std::clamp(allowed, Quality::smallestMapSize, mapSize);
}

} // namespace

bool Troupe::setObjects(const std::vector<SceneObject>& objects, int mapSize, GpuModels& models) {
    std::vector<Member> before = std::exchange(members_, {});
    const auto fits = [&](const SceneObject& object, const Member& member) {
        return member.object.baked == object.baked && member.mapSide == mapSideFor(object, mapSize);
    };
    const bool sameMembers = std::ranges::equal(objects, before, fits);
    bool sameRoles = true;
    if (sameMembers) {
        members_ = std::move(before);
    }
    for (std::size_t i = 0; i < objects.size(); ++i) {
        const SceneObject& object = objects[i];
        Shared<GpuBake> bake = bakes_.get(object.baked, [&] { return GpuBake(object.baked, models); });
        if (!sameMembers) {
            const int side = mapSideFor(object, mapSize);
            members_.push_back({object, Actor(std::move(bake), *light_, side), side});
        }
        Member& member = members_[i];
        member.edited = member.edited || member.object.material != object.material;
        const bool wasAnimated = member.animated();
        member.object = object;
        sameRoles = sameRoles && member.animated() == wasAnimated;
        member.actor.setMaterial(object.material);
    }
    bakes_.sweep();
    return sameMembers && sameRoles;
}

void Troupe::update(gl::Device& device, double seconds, gl::PassTimer& timer) {
    std::set<const Actor*> moved;
    for (Member& member : members_) {
        const Affine worldFromModel = member.object.worldFromModel(seconds);
        member.moved = !member.placed || worldFromModel.matrix() != member.actor.occluder().worldFromModel().matrix();
        if (member.moved) {
            timer.start("maps");
            member.actor.place(device, worldFromModel);
            member.placed = true;
            moved.insert(&member.actor);
        }
    }
    // Level by level for all at once, so that the device waits once for each.
    for (int level = 0, drawn = static_cast<int>(moved.size()); drawn > 0; ++level) {
        drawn = static_cast<int>(std::ranges::count_if(
            moved, [&](const Actor* actor) { return actor->occluder().drawLevel(device, level); }));
        glTextureBarrier();
    }
    const auto hasNeighbourIn = [](const Member& member, const std::set<const Actor*>& actors) {
        return std::ranges::any_of(member.neighbours, [&](const Actor* actor) { return actors.contains(actor); });
    };

    std::set<const Actor*> relitInPlace;
    for (Member& member : members_) {
        const bool stirred = !moved.empty() && followNeighbours(member, moved);
        // While a neighbour keeps moving, what could not change a level of the picture is left to add up.
        constexpr float unseenDrift = 0.05F;
        member.relit = member.moved || member.edited || member.drift > (stirred ? unseenDrift : 0);
        if (member.relit) {
            timer.start("vertices");
            if (!member.moved || member.edited) {
                relitInPlace.insert(&member.actor);
            }
            member.edited = false;
            member.drift = 0;
            member.actor.lightDirectly(device, member.neighbours, bounce_);
        }
    }
    for (Member& member : members_) {
        member.changed = member.relit || (bounce_ && hasNeighbourIn(member, relitInPlace));
        if (member.changed) {
            member.actor.finishLight(device, member.neighbours, bounce_);
        }
    }
}

bool Troupe::followNeighbours(Member& member, const std::set<const Actor*>& moved) const {
    const Ball& ball = member.actor.occluder().ball();
    const std::vector<const Actor*> before = std::exchange(member.neighbours, {});
    const std::vector<const Actor*> sharpBefore = std::exchange(member.sharpNeighbours, {});
    float drift = 0;
    for (const Member& other : members_) {
        const Occluder& occluder = other.actor.occluder();
        if (&other == &member || !occluder.affects(ball)) {
            continue;
        }
        member.neighbours.push_back(&other.actor);
        const float change = occluder.changeBroughtTo(ball);
        if (change == RayCaster::unbounded) {
            member.sharpNeighbours.push_back(&other.actor);
        }
        drift += moved.contains(&other.actor) ? change : 0;
    }
    const bool sameCompany = member.neighbours == before && member.sharpNeighbours == sharpBefore;
    member.drift += sameCompany ? drift : RayCaster::unbounded;
    return drift > 0;
}

} // namespace penumbra
