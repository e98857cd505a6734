#include "app/scene_options.h"

#include "capture/devices/consent.h"
#include "projects/project_files.h"
#include "projects/records/plane_setup.h"
#include "render/session/scene_player.h"

namespace penumbra {
namespace {

Quality presetQuality(const Project& project, const QString& name, const Path& scene) {
    QStringList names;
    for (const QualityPreset& preset : project.presets) {
        if (preset.name == name.toStdString()) {
            return preset.quality;
        }
        names << QString::fromStdString(preset.name);
    }
    throw InputError(scene, CommandText::tr("There is no preset called '%1'.").arg(name),
                     names.isEmpty() ? CommandText::tr("Save one in the workstation's Lighting panel.")
                                     : CommandText::tr("Choose one of: %1.").arg(names.join(", ")));
}

int powerOfTwo(const CommandLine& line, const QString& name, int least, int most, int otherwise) {
    QStringList choices;
    for (int value = least; value <= most; value *= 2) {
        choices << QString::number(value);
    }
    const std::optional<int> index = line.choice(name, choices);
    return index ? least << *index : otherwise;
}

void applyQualityOptions(const CommandLine& line, Quality& quality) {
    quality.lights = line.integer("lights", 1, Quality::mostLights).value_or(quality.lights);
    quality.shadowLights =
        line.integer("shadow-lights", 0, Quality::mostLights).value_or(std::min(quality.shadowLights, quality.lights));
    quality.mapSize = powerOfTwo(line, "map-size", Quality::smallestMapSize, Quality::largestMapSize, quality.mapSize);
    quality.softness = line.number("softness", 0, 4).value_or(quality.softness);
    quality.bounce = quality.bounce && !line.has("no-bounce");
    quality.layerScale = line.number("layer-scale", 0.25, 2).value_or(quality.layerScale);
    quality.softStep = powerOfTwo(line, "soft-step", 1, 8, quality.softStep);
}

void applyShadowMethod(const CommandLine& line, Project& project) {
    if (const std::optional<int> method = line.choice("shadows", {"maps", "planes"})) {
        project.settings.shadows = static_cast<ShadowMethod>(*method);
        // Whoever asks for planes gets them baked, even where the wizard's bake is out of date.
        if (project.planes) {
            project.planes.edit().bakedFor.clear();
        }
    }
}

} // namespace

void addSceneOptions(CommandLine& line) {
    line.addOption({"time"}, "SECONDS", CommandText::tr("The time of the animation and the sweep (default 0)."));
    line.addOption({"lights"}, "N", CommandText::tr("How many lights the probe is cut into."));
    line.addOption({"shadow-lights"}, "M", CommandText::tr("How many of them get shadow maps."));
    line.addOption({"shadows"}, "METHOD",
                   CommandText::tr("For objects without an animation: maps (default) or planes."));
    line.addOption({"map-size"}, "PIXELS", CommandText::tr("The largest shadow map: 64, 128, ... 2048."));
    line.addOption({"softness"}, "FACTOR", CommandText::tr("Scales the width of every light, from 0 to 4."));
    line.addFlag("no-bounce", CommandText::tr("Virtual objects pass no light on."));
    line.addOption({"layer-scale"}, "FACTOR", CommandText::tr("The virtual layer's resolution, from 0.25 to 2."));
    line.addOption({"soft-step"}, "PIXELS", CommandText::tr("Compute soft light once in 1, 2, 4 or 8 pixels."));
    line.addOption({"preset"}, "NAME", CommandText::tr("Start from a preset saved in the project."));
    line.addFlag("classic", CommandText::tr("Use the pipeline of Madsen and Laursen's paper."));
    line.addFlag("rectify", CommandText::tr("Straighten the video instead of bending the virtual layer."));
    line.addOption({"exposure"}, "STOPS", CommandText::tr("Brighten or darken the whole picture."));
    line.addOption({"noise"}, "LEVELS", CommandText::tr("Camera noise on virtual pixels, in 8-bit levels."));
    line.addOption({"view"}, "VIEW", CommandText::tr("composite (default), video, phantoms, ratio or albedo."));
    addDeviceConsent(line);
}

void addDeviceConsent(CommandLine& line) {
    line.addFlag("allow-devices", CommandText::tr("Let the scene open network addresses and run GStreamer pipelines."));
}

void applyDeviceConsent(const CommandLine& line) {
    if (line.has("allow-devices")) {
        Connection::allowAll();
    }
}

Project openSceneWithOptions(const CommandLine& line, Warnings& warnings) {
    applyDeviceConsent(line);
    OpenedProject opened = openProject(line.scene(), warnings);
    requireWholeScene(opened, line.scene());
    Project project = std::move(opened.project);
    RenderSettings& settings = project.settings;
    if (line.has("preset")) {
        settings.quality = presetQuality(project, line.text("preset"), line.scene());
    }
    applyQualityOptions(line, settings.quality);
    applyShadowMethod(line, project);
    settings.classic = settings.classic || line.has("classic");
    settings.rectify = settings.rectify || line.has("rectify");
    settings.exposureEv = line.number("exposure", -20, 20).value_or(settings.exposureEv);
    settings.noise = line.number("noise", 0, 64).value_or(settings.noise);
    validate(project, line.scene(), warnings);
    return project;
}

View chosenView(const CommandLine& line) {
    return static_cast<View>(line.choice("view", {"composite", "video", "phantoms", "ratio", "albedo"}).value_or(0));
}

double chosenTime(const CommandLine& line) {
    return line.number("time", 0, longestSeconds).value_or(0);
}

} // namespace penumbra
