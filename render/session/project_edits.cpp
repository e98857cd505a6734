#include "render/session/project_edits.h"

#include <cmath>

namespace penumbra {
namespace {

bool liesIn(const LightTrim& trim, const ProbeChart& chart, int light) {
    return chart.lightSet->lightAt(trim.direction.cast<float>().normalized()) == light;
}

} // namespace

PanTilt turnForDrag(const Lens& lens, const Vec2d& fromPx, const Vec2d& toPx) {
    const auto angleDeg = [](double px, double centre, double focal) {
        return degrees(std::atan((px - centre) / focal));
    };
    return {angleDeg(fromPx.x(), lens.cx, lens.fx) - angleDeg(toPx.x(), lens.cx, lens.fx),
            angleDeg(toPx.y(), lens.cy, lens.fy) - angleDeg(fromPx.y(), lens.cy, lens.fy)};
}

PanTilt addTurns(const Camera& camera, const PanTilt& first, const PanTilt& second) {
    constexpr double steepestDeg = 89;
    const double restDeg = panTiltOf(camera.lookAt - camera.position).tiltDeg;
    return {std::remainder(first.panDeg + second.panDeg, 360),
            std::clamp(restDeg + first.tiltDeg + second.tiltDeg, -steepestDeg, steepestDeg) - restDeg};
}

void reaim(Camera& camera, const PanTilt& turn) {
    const Vec3d sight = camera.lookAt - camera.position;
    const PanTilt aim = panTiltOf(sight);
    const PanTilt allowed = addTurns(camera, {}, turn);
    camera.lookAt =
        camera.position + sight.norm() * directionOf({aim.panDeg + allowed.panDeg, aim.tiltDeg + allowed.tiltDeg});
}

double fieldOfViewDeg(const Lens& lens) {
    return degrees(2 * std::atan(lens.width / (2 * lens.fx)));
}

void setFieldOfViewDeg(Lens& lens, double angleDeg) {
    const double focalPx = lens.width / (2 * std::tan(radians(angleDeg) / 2));
    lens.fy *= focalPx / lens.fx;
    lens.fx = focalPx;
}

void resizeLens(Lens& lens, int width, int height) {
    if (width == lens.width && height == lens.height) {
        return;
    }
    const double scale = static_cast<double>(width) / lens.width;
    lens.fx *= scale;
    lens.fy *= scale;
    lens.cx = (lens.cx - (lens.width - 1) / 2.0) * scale + (width - 1) / 2.0;
    lens.cy = (lens.cy - (lens.height - 1) / 2.0) * scale + (height - 1) / 2.0;
    lens.width = width;
    lens.height = height;
}

Vec3d groundInView(const Camera& camera) {
    return {camera.lookAt.x(), camera.lookAt.y(), 0};
}

LightTrim trimOf(const std::vector<LightTrim>& trims, const ProbeChart& chart, int light) {
    LightTrim sum{.direction = chart.anchors.at(light).cast<double>()};
    for (const LightTrim& trim : trims) {
        if (liesIn(trim, chart, light)) {
            sum.gain *= trim.gain;
            sum.mute = sum.mute || trim.mute;
            sum.solo = sum.solo || trim.solo;
        }
    }
    return sum;
}

void setTrim(std::vector<LightTrim>& trims, const ProbeChart& chart, int light, LightTrim trim) {
    std::erase_if(trims, [&](const LightTrim& old) { return liesIn(old, chart, light); });
    trim.direction = chart.anchors.at(light).cast<double>();
    if (trim.gain != 1 || trim.mute || trim.solo) {
        trims.push_back(trim);
    }
}

void storePreset(std::vector<QualityPreset>& presets, const QualityPreset& preset) {
    const auto known = std::ranges::find(presets, preset.name, &QualityPreset::name);
    if (known == presets.end()) {
        presets.push_back(preset);
    } else {
        *known = preset;
    }
}

void appendKeyframe(VirtualObject& object) {
    std::vector<Keyframe>& keys = object.animation.keyframes;
    if (keys.empty()) {
        keys.push_back({.position = object.model.placement.position});
        return;
    }
    Keyframe next = keys.back();
    next.seconds += 1;
    keys.push_back(next);
}

Path writeFloorModel(const Path& folder) {
    constexpr float halfSide = 10;
    Mesh floor{.name = "floor", .indices = {0, 1, 2, 0, 2, 3}};
    for (const Vec3& corner : {Vec3(-1, -1, 0), Vec3(1, -1, 0), Vec3(1, 1, 0), Vec3(-1, 1, 0)}) {
        floor.vertices.push_back({.position = halfSide * corner});
    }
    Path file = folder / "floor.glb";
    writeModel(file, Model{{floor}});
    return file;
}

} // namespace penumbra
