#include "projects/project_files.h"
#include "projects/project_text.h"

#include <QDateTime>

#include <bit>

namespace penumbra {
namespace {

constexpr double farthestMetres = 1e6;
constexpr double largestAngleDeg = 1e6;
constexpr double shortestSeconds = 1e-3;
constexpr double longestSeconds = 1e7;

/// Values are named as a scene file names them. What describes the site is refused when wrong, since no guess would
/// give the right picture; what is a matter of taste is brought into range.
class Validator {
public:
    Validator(const Path& source, Warnings& warnings) : source_(source), warnings_(warnings) {}

    void check(Camera& camera) {
        const Lens& lens = camera.lens;
        require("camera.size", lens.width, 2, 16384);
        require("camera.size", lens.height, 2, 16384);
        // From a field of view of 175 degrees to one of a tenth of a degree.
        require("camera.fx", lens.fx, lens.width / 46.0, lens.width * 600.0);
        require("camera.fy", lens.fy, lens.height / 46.0, lens.width * 600.0);
        require("camera.cx", lens.cx, -4.0 * lens.width, 5.0 * lens.width);
        require("camera.cy", lens.cy, -4.0 * lens.height, 5.0 * lens.height);
        for (const double coefficient : lens.distortion) {
            require("camera.distortion", coefficient, -1e4, 1e4);
        }
        require("camera.position", camera.position, farthestMetres);
        require("camera.look_at", camera.lookAt, farthestMetres);
        if ((camera.lookAt - camera.position).norm() < 1e-6) {
            throw InputError(source_, ProjectText::tr("\"camera.look_at\" is the camera's own position."),
                             ProjectText::tr("Give a point in front of the camera."));
        }
        if (lens.model == LensModel::Fisheye && lens.distortion[4] != 0) {
            throw InputError(source_, ProjectText::tr("A fish-eye lens has four coefficients of distortion, not five."),
                             ProjectText::tr("Give k1, k2, k3, k4 and 0."));
        }
        require("camera.roll", camera.rollDeg, -360, 360);
        if (const std::optional<Head>& head = camera.head) {
            require("camera.head.position", head->position, farthestMetres);
            require("camera.head.camera_offset", head->cameraOffset, 100);
            for (const double angleDeg : {head->leanXDeg, head->leanYDeg, head->panZeroDeg, head->tiltZeroDeg,
                                          head->cameraYawDeg, head->cameraRollDeg}) {
                require("camera.head", angleDeg, -largestAngleDeg, largestAngleDeg);
            }
        }
        require("camera.sweep.pan", camera.sweep.panDeg, -360, 360);
        require("camera.sweep.tilt", camera.sweep.tiltDeg, -180, 180);
        require("camera.sweep.seconds", camera.sweep.seconds, shortestSeconds, longestSeconds);
    }

    void check(Video& video) {
        const std::array given{!video.file.empty(), !video.frames.empty(), !video.simulatedSite.empty()};
        if (std::ranges::count(given, true) > 1) {
            throw InputError(source_, ProjectText::tr("The video has more than one source."),
                             ProjectText::tr("Keep one of \"file\", \"frames\" and \"simulated_site\"."));
        }
        require("video.frames_per_second", video.framesPerSecond, 1e-3, 1000);
        require("video.response.parameter", video.response.parameter, 0.01, 100);
        clamp("video.simulated_noise", video.simulatedNoise, 0.0, 64.0);
        for (const VideoFrame& frame : video.frames) {
            const QString text = QString::fromStdString(frame.time);
            const QDateTime time = QDateTime::fromString(text, Qt::ISODate);
            if (!text.isEmpty() && (!time.isValid() || time.timeSpec() == Qt::LocalTime)) {
                throw InputError(source_, ProjectText::tr("The time \"%1\" is not ISO 8601 with an offset.").arg(text),
                                 ProjectText::tr("Write it as in 2025-06-10T08:30:00+02:00."));
            }
        }
    }

    void check(const QString& place, PlacedModel& model) {
        if (model.file.empty()) {
            throw InputError(source_, ProjectText::tr("\"%1\" has no model.").arg(place),
                             ProjectText::tr("Name a file."));
        }
        check(place, model.placement);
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
            warnings_.push_back({source_,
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

    void require(const QString& place, const Vec3d& value, double largest) const {
        for (const double component : value) {
            require(place, component, -largest, largest);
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
    }

    void checkKeyframes(const QString& place, std::vector<Keyframe>& keys) {
        checkEach(place, keys);
        if (!std::ranges::is_sorted(keys, {}, &Keyframe::seconds)) {
            std::ranges::stable_sort(keys, {}, &Keyframe::seconds);
            warnings_.push_back({source_, ProjectText::tr("\"%1\" is not in order of time.").arg(place),
                                 ProjectText::tr("It was sorted.")});
        }
    }

    static QString outOfRange(const QString& place, double value) {
        return ProjectText::tr("\"%1\" cannot be %2.").arg(place).arg(value);
    }

    void require(const QString& place, double value, double least, double most) const {
        if (std::isnan(value) || value < least || value > most) {
            throw InputError(source_, outOfRange(place, value),
                             ProjectText::tr("Give a value from %1 to %2.").arg(least).arg(most));
        }
    }

    void requireDirection(const QString& place, const Vec3d& direction) const {
        require(place, direction, farthestMetres);
        if (direction.norm() < 1e-9) {
            throw InputError(source_, ProjectText::tr("\"%1\" has no length, so it points nowhere.").arg(place),
                             ProjectText::tr("Give a direction, such as [0, 0, 1]."));
        }
    }

    template <class Number>
    void repair(const QString& place, Number& value, Number allowed) {
        if (value != allowed) {
            warnings_.push_back({source_, outOfRange(place, value), ProjectText::tr("%1 is used.").arg(allowed)});
            value = allowed;
        }
    }

    template <class Number>
    void clamp(const QString& place, Number& value, Number least, Number most) {
        if (std::isnan(value)) {
            require(place, value, least, most);
        }
        repair(place, value, std::clamp(value, least, most));
    }

    void clampToPowerOfTwo(const QString& place, int& value, int least, int most) {
        repair(place, value, static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::clamp(value, least, most)))));
    }

    const Path& source_;
    Warnings& warnings_;
};

} // namespace

void validate(Project& project, const Path& source, Warnings& warnings) {
    Validator validator(source, warnings);
    validator.check(project.camera);
    validator.check(project.video);
    validator.require("environment.position", project.environment.position, farthestMetres);
    validator.checkEach("real", project.realModels);
    validator.checkEach("virtual", project.virtualObjects);
    validator.check(project.settings);
    validator.checkEach("presets", project.presets);
}

} // namespace penumbra
