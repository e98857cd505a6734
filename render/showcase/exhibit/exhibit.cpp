#include "render/showcase/exhibit/exhibit.h"

namespace penumbra::showcase {
namespace {

template <class T>
T entryOr(const std::vector<T>& values, int index, const T& otherwise) {
    return index >= 0 && index < std::ssize(values) ? T(values[index]) : otherwise;
}

/// With its time filled in, and nothing in it that could put a NaN into a picture.
ObjectState soundState(const std::vector<ObjectState>& states, int index, double seconds) {
    const ObjectState state = entryOr(states, index, ObjectState());
    const double own = state.seconds.value_or(seconds);
    return {state.opacity > 0 ? std::min(state.opacity, 1.0F) : 0, std::isfinite(own) ? own : 0};
}

} // namespace

Stance Piece::stanceAt(double seconds) const {
    const bool plays = body->moving() && animation.clip;
    return {.worldFromBody = worldFromObject(placement, animation, seconds).matrix(),
            .clipSeconds = plays ? body->moving()->clipSeconds(*animation.clip, seconds) : 0};
}

Showing::Showing(const Exhibit& exhibit, const ShowcaseRequest& request)
    : ambient(exhibit.setup.ambient.cast<float>()), tracked(request.observers) {
    for (const Piece& piece : exhibit.pieces) {
        const ObjectState state = soundState(request.objects, piece.object, request.seconds);
        const bool shown = state.opacity >= 0.5F;
        opacities.push_back(state.opacity);
        now.stances.push_back(piece.stanceAt(state.seconds.value_or(0)));
        solved.stances.push_back(shown ? now.stances.back() : piece.stanceAt(0));
        solved.stances.back().shown = shown;
    }
    for (const int index : exhibit.lights) {
        const VirtualLight& light = exhibit.setup.lights[index];
        const ObjectState state = soundState(request.lights, index, request.seconds);
        colours.emplace_back(state.opacity *
                             (light.type == LightType::Area ? light.radiance : light.intensity).cast<float>());
        now.lamps.emplace_back(lightAt(light, state.seconds.value_or(0)));
        solved.lamps.push_back(state.opacity > 0 ? now.lamps.back() : Lamp(lightAt(light, 0)));
    }
    for (int i = 0; i < std::ssize(exhibit.projectors); ++i) {
        const Projector& projector = exhibit.setup.projectors[i];
        beams.push_back({exhibit.projectors[i].lookout, projector.intensity.cast<float>(),
                         static_cast<float>(projector.blackLevel), entryOr(request.projectorsLive, i, true)});
    }
    tracked.resize(exhibit.observers.size());
    for (std::size_t i = 0; i < exhibit.observers.size(); ++i) {
        std::ranges::copy(eyesOf(exhibit.setup.observers[i], *exhibit.observers[i].overlay, tracked[i]),
                          std::back_inserter(eyes));
    }
}

bool Showing::fading() const {
    return std::ranges::any_of(opacities, [](float opacity) { return opacity > 0 && opacity < 1; });
}

} // namespace penumbra::showcase
