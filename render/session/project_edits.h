#pragma once

#include "projects/project.h"
#include "render/session/probe_chart.h"

namespace penumbra {

/// The turn of the head that carries what is seen at one pixel to another.
PanTilt turnForDrag(const Lens& lens, const Vec2d& fromPx, const Vec2d& toPx);

/// Adds two turns of a camera's head, stopping short of straight up and straight down.
PanTilt addTurns(const Camera& camera, const PanTilt& first, const PanTilt& second);

/// Moves the point that the camera looks at, keeping its distance.
void reaim(Camera& camera, const PanTilt& turn);

/// Across the picture's width, without distortion.
double fieldOfViewDeg(const Lens& lens);
void setFieldOfViewDeg(Lens& lens, double angleDeg);

/// Gives the lens another size of picture with the same field of view across it.
void resizeLens(Lens& lens, int width, int height);

/// Where a new object is in view: on the ground below the point that the camera looks at.
Vec3d groundInView(const Camera& camera);

/// What the trims that lie in a light's region add up to.
LightTrim trimOf(const std::vector<LightTrim>& trims, const ProbeChart& chart, int light);

/// Replaces the trims that lie in a light's region. One that changes nothing is not kept.
void setTrim(std::vector<LightTrim>& trims, const ProbeChart& chart, int light, LightTrim trim);

/// Adds a preset, or replaces the one of that name.
void storePreset(std::vector<QualityPreset>& presets, const QualityPreset& preset);

/// Adds a key a second after the last and like it. The first is at time 0, where the object stands.
void appendKeyframe(VirtualObject& object);

/// Writes a model of a level floor through the origin into a folder and returns its file. Throws InputError.
Path writeFloorModel(const Path& folder);

} // namespace penumbra
