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

std::vector<Troupe::Member*> Troupe::everyone() {
    std::vector<Member*> all;
    for (std::vector<Member>* group : {&members_, &absent_}) {
        for (Member& member : *group) {
            all.push_back(&member);
        }
    }
    std::ranges::sort(all, {}, [](const Member* member) { return member->object.index; });
    return all;
}

bool Troupe::setObjects(const std::vector<SceneObject>& objects, int mapSize, GpuModels& models) {
    const std::vector<Member*> before = everyone();
    const auto fits = [&](const SceneObject& object, const Member* member) {
        return member->object.baked == object.baked && member->mapSide == mapSideFor(object, mapSize);
    };
    const bool sameMembers = std::ranges::equal(objects, before, fits);
    bool sameRoles = true;
    if (!sameMembers) {
        members_.clear();
        absent_.clear();
    }
    for (std::size_t i = 0; i < objects.size(); ++i) {
        const SceneObject& object = objects[i];
        Shared<GpuBake> bake =
            object.bakedClip ? nullptr : bakes_.get(object.baked, [&] { return GpuBake(object.baked, models); });
        if (!sameMembers) {
            std::optional<ClipPlayer> player;
            if (object.bakedClip) {
                bake = player.emplace(object.bakedClip, models).bake();
            }
            const int side = mapSideFor(object, mapSize);
            members_.push_back({object, Actor(std::move(bake), *light_, side), side, std::move(player)});
        }
        Member& member = sameMembers ? *before[i] : members_.back();
        member.edited = member.edited || member.object.material != object.material;
        const bool wasAnimated = member.animated();
        member.object = object;
        sameRoles = sameRoles && member.animated() == wasAnimated;
        member.actor.setMaterial(object.material);
    }
    bakes_.sweep();
    return sameMembers && sameRoles;
}

bool Troupe::setStates(const std::vector<ObjectState>& states, double seconds) {
    const std::vector<Member*> all = everyone();
    for (Member* member : all) {
        member->state = member->object.stateAmong(states, seconds);
    }
    const auto shows = [](const Member& member) { return member.state.opacity > 0; };
    if (std::ranges::all_of(members_, shows) && std::ranges::none_of(absent_, shows)) {
        return true;
    }
    std::vector<Member> present;
    std::vector<Member> absent;
    for (Member* member : all) {
        // The actors change their addresses.
        member->neighbours.clear();
        member->sharpNeighbours.clear();
        member->edited = true;
        (shows(*member) ? present : absent).push_back(std::move(*member));
    }
    members_ = std::move(present);
    absent_ = std::move(absent);
    regrouped_ = true;
    return false;
}

void Troupe::update(gl::Device& device, gl::PassTimer& timer) {
    std::set<const Actor*> moved;
    std::set<const Actor*> stirring; // those, and the ones that fade
    for (Member& member : members_) {
        Affine worldFromModel = member.object.worldFromModel(*member.state.seconds);
        std::optional<float> reshaped;
        if (member.player) {
            timer.start("pose");
            reshaped = member.player->pose(*member.object.animation.clip, *member.state.seconds);
            worldFromModel = worldFromModel * member.player->modelFromBody();
        }
        const bool faded = member.actor.fade(member.state.opacity);
        member.moved =
            !member.placed || reshaped || worldFromModel.matrix() != member.actor.occluder().worldFromModel().matrix();
        if (member.moved) {
            timer.start("maps");
            member.actor.place(device, worldFromModel, reshaped.value_or(0));
            member.placed = true;
            moved.insert(&member.actor);
        }
        if (std::exchange(member.lightVersion, light_->version()) != light_->version()) {
            member.edited = true;
            if (!member.moved) {
                timer.start("vertices");
                member.actor.gatherAmbient(device);
            }
        }
        member.moved = member.moved || faded;
        if (member.moved) {
            stirring.insert(&member.actor);
        }
    }
    const bool regrouped = std::exchange(regrouped_, false);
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
        const bool stirred = (regrouped || !stirring.empty()) && followNeighbours(member, stirring);
        // While a neighbour keeps moving, what could not change a level of the picture is left to add up.
        constexpr float unseenDrift = 0.05F;
        member.relit = member.moved || member.edited || member.drift > (stirred && !exact_ ? unseenDrift : 0);
        if (member.relit) {
            timer.start("vertices");
            if (!moved.contains(&member.actor) || member.edited) {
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
        drift += moved.contains(&other.actor) ? (occluder.justFaded() ? RayCaster::unbounded : change) : 0;
    }
    const bool sameCompany = member.neighbours == before && member.sharpNeighbours == sharpBefore;
    member.drift += sameCompany ? drift : RayCaster::unbounded;
    return drift > 0;
}

} // namespace penumbra
