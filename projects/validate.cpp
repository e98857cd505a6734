#include "projects/plane_state.h"
#include "projects/project_files.h"
#include "projects/records/showcase.h"
#include "projects/show/cues.h"
#include "projects/validate_capture.h"
#include "projects/validate_showcase.h"
#include "projects/value_checker.h"

#include <bit>

namespace penumbra {
namespace {

class Validator : public ValueChecker {
public:
    using ValueChecker::ValueChecker;

    void check(const QString& place, PlacedModel& model) {
        if (model.file.empty() && model.shape == Shape::File) {
            throw InputError(source(), ProjectText::tr("\"%1\" has no model.").arg(place),
                             ProjectText::tr("Name a file."));
        }
        require(place + ".unit", model.metresPerUnit, 1e-9, 1e6);
        check(place, model.placement);
        for (const double channel : model.albedo.value_or(Vec3d::Zero())) {
            require(place + ".material.albedo", channel, 0, 1);
        }
    }

    void check(const QString& place, VirtualLight& light) {
        checkMotions(place + ".animation", light.animation);
        checkKeyframes(place + ".animation.keyframes", light.animation.keyframes);
    }

    void check(const QString& place, VirtualObject& object) {
        check(place, object.model);
        if (auto& material = object.material) {
            for (int channel = 0; channel < 3; ++channel) {
                // Clamping a colour typed from 0 to 255 would give white.
                require(place + ".material.albedo", material->albedo[channel], 0, 1);
                require(place + ".material.emission", material->emission[channel], 0, 1e6);
            }
            clamp(place + ".material.specular", material->specular, 0.0, 1.0);
            clamp(place + ".material.metallic", material->metallic, 0.0, 1.0);
            clamp(place + ".material.roughness", material->roughness, 0.0, 1.0);
        }
        checkMotions(place + ".animation", object.animation);
        checkKeyframes(place + ".animation.keyframes", object.animation.keyframes);
    }

    void check(const QString& place, Quality& quality) {
        clamp(place + ".lights", quality.lights, 1, Quality::mostLights);
        if (quality.shadowLights > quality.lights) {
            warn({source(),
                  ProjectText::tr("There are more shadow lights (%1) than lights (%2).")
                      .arg(quality.shadowLights)
                      .arg(quality.lights),
                  ProjectText::tr("All %1 lights cast shadows.").arg(quality.lights)});
            quality.shadowLights = quality.lights;
        }
        clamp(place + ".shadow_lights", quality.shadowLights, 0, quality.lights);
        clampToPowerOfTwo(place + ".map_size", quality.mapSize, Quality::smallestMapSize, Quality::largestMapSize);
        clamp(place + ".softness", quality.softness, 0.0, 4.0);
        clamp(place + ".layer_scale", quality.layerScale, 0.25, 2.0);
        clampToPowerOfTwo(place + ".soft_step", quality.softStep, 1, 8);
    }

    void check(const QString& place, QualityPreset& preset) { check(place, preset.quality); }

    void check(const QString& place, LightTrim& trim) {
        requireDirection(place + ".direction", trim.direction);
        clamp(place + ".gain", trim.gain, 0.0, 1000.0);
    }

    void check(RenderSettings& settings) {
        check("render", settings.quality);
        checkEach("render.trims", settings.trims);
        clamp("render.exposure", settings.exposureEv, -20.0, 20.0);
        clamp("render.noise", settings.noise, 0.0, 64.0);
        clamp("render.target_fps", settings.targetFps, 1.0, 1000.0);
    }

    void checkEach(const QString& place, auto& items) {
        for (std::size_t index = 0; index < items.size(); ++index) {
            check(QString("%1[%2]").arg(place).arg(index), items[index]);
        }
    }

private:
    void check(const QString& place, const Placement& placement) const {
        require(place + ".position", placement.position, farthestMetres);
        require(place + ".rotation", placement.rotationDeg, largestAngleDeg);
        for (const double factor : placement.scale) {
            // A negative factor mirrors the model.
            require(place + ".scale", factor < 0 ? -factor : factor, 1e-6, 1e6);
        }
    }

    void check(const QString& place, const Keyframe& key) const {
        require(place + ".seconds", key.seconds, 0, longestSeconds);
        const Placement rest;
        check(place, Placement{key.position.value_or(rest.position), key.rotationDeg.value_or(rest.rotationDeg),
                               key.scale.value_or(rest.scale)});
        // Between keys of opposite signs the object would pass through having no size.
        require(place + ".scale", key.scale.value_or(rest.scale).minCoeff(), 1e-6, 1e6);
    }

    void checkMotions(const QString& place, Animation& animation) {
        if (const auto& spin = animation.spin) {
            requireDirection(place + ".spin.axis", spin->axis);
            require(place + ".spin.degrees_per_second", spin->degreesPerSecond, -largestAngleDeg, largestAngleDeg);
        }
        if (const auto& orbit = animation.orbit) {
            require(place + ".orbit.centre", orbit->centre, farthestMetres);
            requireDirection(place + ".orbit.axis", orbit->axis);
            require(place + ".orbit.degrees_per_second", orbit->degreesPerSecond, -largestAngleDeg, largestAngleDeg);
        }
        if (const auto& bob = animation.bob) {
            requireDirection(place + ".bob.axis", bob->axis);
            require(place + ".bob.amplitude", bob->amplitude, -farthestMetres, farthestMetres);
            require(place + ".bob.seconds", bob->seconds, shortestSeconds, longestSeconds);
        }
        if (auto& pulse = animation.pulse) {
            clamp(place + ".pulse.amplitude", pulse->amplitude, -0.99, 0.99);
            require(place + ".pulse.seconds", pulse->seconds, shortestSeconds, longestSeconds);
        }
        if (const auto& clip = animation.clip) {
            require(place + ".clip.speed", clip->speed, -100, 100);
        }
    }

    void checkKeyframes(const QString& place, std::vector<Keyframe>& keys) {
        checkEach(place, keys);
        if (!std::ranges::is_sorted(keys, {}, &Keyframe::seconds)) {
            std::ranges::stable_sort(keys, {}, &Keyframe::seconds);
            warn({source(), ProjectText::tr("\"%1\" is not in order of time.").arg(place),
                  ProjectText::tr("It was sorted.")});
        }
    }

    void requireDirection(const QString& place, const Vec3d& direction) const {
        require(place, direction, farthestMetres);
        if (direction.norm() < 1e-9) {
            throw InputError(source(), ProjectText::tr("\"%1\" has no length, so it points nowhere.").arg(place),
                             ProjectText::tr("Give a direction, such as [0, 0, 1]."));
        }
    }

    void clampToPowerOfTwo(const QString& place, int& value, int least, int most) {
        repair(place, value, static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::clamp(value, least, most)))));
    }
};

} // namespace

void validate(Project& project, const Path& source, Warnings& warnings) {
    Validator validator(source, warnings);
    validateCapture(project, source, warnings);
    validator.require("environment.position", project.environment.position, Validator::farthestMetres);
    validator.checkEach("real", project.realModels);
    validator.checkEach("virtual", project.virtualObjects);
    validatePlanes(project, source, warnings);
    validator.check(project.settings);
    validator.checkEach("presets", project.presets);
    if (project.showcase) {
        Showcase showcase = *project.showcase;
        validateShowcase(showcase, source, warnings);
        validator.checkEach("lights", showcase.lights);
        if (showcase != *project.showcase) {
            project.showcase = Record(std::move(showcase));
        }
    }
    validateShow(project, source, warnings);
}

} // namespace penumbra
