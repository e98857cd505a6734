#include "render/showcase/exhibit/optics.h"

#include "core/parallel.h"

namespace penumbra::showcase {
namespace {

Pose headFromWorld(const Observer& observer, const std::optional<Vec3d>& tracked) {
    Camera camera = observer.camera;
    if (tracked && tracked->allFinite() && (*tracked - camera.lookAt).norm() > Lookout::nearestMetres) {
        camera.position = *tracked;
    }
    return cameraFromWorld(camera, 0.0);
}

Lookout throughPane(const Vec3& eye, const Pane& pane) {
    return Lookout::through(eye, pane.topLeft.cast<float>(), (pane.topRight - pane.topLeft).cast<float>(),
                            (pane.bottomLeft - pane.topLeft).cast<float>());
}

/// The eye looks through the mirror at the screen's image, whose corners keep their names. That mirrors the picture.
Eye eyeAtDisplay(const Vec3d& eye, const MirrorDisplay& display) {
    const auto& [screen, mirror] = display;
    const auto plane = Eigen::Hyperplane<double, 3>::Through(mirror.topLeft, mirror.topRight, mirror.bottomLeft);
    if (plane.signedDistance(eye) * plane.signedDistance((screen.topRight + screen.bottomLeft) / 2) <= 0) {
        return {};
    }
    const auto image = [&](const Vec3d& point) -> Vec3d { return 2 * plane.projection(point) - point; };
    const Lookout view =
        throughPane(eye.cast<float>(), {image(screen.topLeft), image(screen.topRight), image(screen.bottomLeft)});
    return {view, {view, throughPane(eye.cast<float>(), mirror)}};
}

Eye eyeAt(const Observer& observer, const Optics& optics, const Pose& eyeFromWorld) {
    if (observer.display) {
        return eyeAtDisplay(eyeFromWorld.inverse().translation(), *observer.display);
    }
    const Lookout view = optics.lookout(eyeFromWorld);
    return {view, {view, view}};
}

} // namespace

Optics::Optics(const Lens& real) : lens(real), drawn(real.withoutDistortion()) {
    if (!lens.distorts()) {
        return;
    }
    constexpr double widestTangent = 4;
    warp = Image<Vec2>(lens.width, lens.height, Vec2::Zero());
    parallelFor(lens.height, [&](int y) {
        for (int x = 0; x < lens.width; ++x) {
            warp.at(x, y) = lens.unproject(Vec2d(x, y)).head<2>().cast<float>();
        }
    });
    Eigen::AlignedBox2d field;
    for (const Vec2& ray : warp.pixels) {
        field.extend(ray.cast<double>().cwiseMax(-widestTangent).cwiseMin(widestTangent));
    }
    const Vec2d sizePx = field.sizes().cwiseProduct(Vec2d(lens.fx, lens.fy)).cwiseMax(1.0);
    const double scale = std::min({1.0, 1.5 * lens.width / sizePx.x(), 1.5 * lens.height / sizePx.y()});
    drawn.fx *= scale;
    drawn.fy *= scale;
    drawn.width = static_cast<int>(scale * sizePx.x()) + 4;
    drawn.height = static_cast<int>(scale * sizePx.y()) + 4;
    drawn.cx = 1 - field.min().x() * drawn.fx;
    drawn.cy = 1 - field.min().y() * drawn.fy;
    for (Vec2& place : warp.pixels) {
        place = Vec2d((place.x() * drawn.fx + drawn.cx + 0.5) / drawn.width,
                      (place.y() * drawn.fy + drawn.cy + 0.5) / drawn.height)
                    .cast<float>();
    }
}

Lookout Optics::lookout(const Pose& cameraFromWorld) const {
    const Pose worldFromCamera = cameraFromWorld.inverse();
    const auto corner = [&](double x, double y) -> Vec3d {
        return worldFromCamera * Vec3d((x - 0.5 - drawn.cx) / drawn.fx, (y - 0.5 - drawn.cy) / drawn.fy, 1);
    };
    return throughPane(worldFromCamera.translation().cast<float>(),
                       {corner(0, 0), corner(drawn.width, 0), corner(0, drawn.height)});
}

Lens overlayLens(const Observer& observer) {
    return observer.display ? observer.camera.lens.withoutDistortion() : observer.camera.lens;
}

std::vector<Eye> eyesOf(const Observer& observer, const Optics& optics, const std::optional<Vec3d>& tracked) {
    const Pose head = headFromWorld(observer, tracked);
    std::vector<Eye> eyes{eyeAt(observer, optics, Eigen::Translation3d(observer.eyeDistance / 2, 0, 0) * head)};
    if (observer.eyeDistance > 0) {
        eyes.push_back(eyeAt(observer, optics, Eigen::Translation3d(-observer.eyeDistance / 2, 0, 0) * head));
    }
    return eyes;
}

Eye previewEye(const Observer& observer, const Optics& optics, const std::optional<Vec3d>& tracked) {
    const Pose eyeFromWorld = Eigen::Translation3d(observer.eyeDistance / 2, 0, 0) * headFromWorld(observer, tracked);
    return {optics.lookout(eyeFromWorld), eyeAt(observer, optics, eyeFromWorld).gates};
}

bool seesOverlay(const Eye& eye) {
    constexpr int steps = 32;
    for (int i = 0; i < steps * steps && eye.view.faces() > 0; ++i) {
        const Vec2 place = (Eigen::Vector2i(i % steps, i / steps).cast<float>().array() + 0.5F) * 2 / steps - 1;
        if (eye.overlays(eye.view.origin + eye.view.ray(place))) {
            return true;
        }
    }
    return false;
}

} // namespace penumbra::showcase
