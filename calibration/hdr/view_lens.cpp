#include "calibration/hdr/view_lens.h"

#include <algorithm>

namespace penumbra::hdr {

ViewLens::ViewLens(FisheyeProjection projection, const ImageCircle& circle, double fieldDeg)
    : projection_(projection), circle_(circle), fieldDeg_(fieldDeg) {
    const double rim = radians(fieldDeg / 2);
    focalPx_ = circle.radius / (projection == FisheyeProjection::Equisolid       ? 2 * std::sin(rim / 2)
                                : projection == FisheyeProjection::Stereographic ? 2 * std::tan(rim / 2)
                                                                                 : rim);
}

ViewLens::ViewLens(const Lens& lens, const ImageCircle& circle)
    : projection_(FisheyeProjection::Calibrated), circle_(circle), leastCosine_(1), lens_(lens) {
    for (const Vec2d& way : {Vec2d(1, 1), Vec2d(-1, 1), Vec2d(1, -1), Vec2d(-1, -1)}) {
        const double cosine = lens.ray(circle.centre + circle.radius * way.normalized()).z();
        leastCosine_ = std::min(leastCosine_, cosine - 0.01);
        fieldDeg_ += degrees(std::acos(cosine)) / 2;
    }
}

ViewLens ViewLens::mirrorBall(const ImageCircle& circle, double fieldDeg) {
    ViewLens ball(FisheyeProjection::Equisolid, circle, std::clamp(fieldDeg, 300.0, 360.0));
    ball.mirrored_ = true;
    return ball;
}

ViewLens ViewLens::withField(double fieldDeg) const {
    if (mirrored_) {
        return mirrorBall(circle_, fieldDeg);
    }
    return projection_ == FisheyeProjection::Calibrated
               ? *this
               : ViewLens(projection_, circle_, std::clamp(fieldDeg, 30.0, 340.0));
}

Vec2d ViewLens::pixelOf(const Vec3d& inCamera) const {
    const double cosine = mirrored_ ? -inCamera.z() : inCamera.z();
    if (cosine <= leastCosine_ + 1e-9) {
        return circle_.centre + Vec2d(2 * circle_.radius, 0);
    }
    const Vec2d sideways = inCamera.head<2>();
    switch (projection_) {
    case FisheyeProjection::Equisolid:
        return circle_.centre + sideways * (focalPx_ * std::sqrt(2 / (1 + cosine)));
    case FisheyeProjection::Stereographic:
        return circle_.centre + sideways * (focalPx_ * 2 / (1 + cosine));
    case FisheyeProjection::Equidistant:
        return circle_.centre + sideways.normalized() * (focalPx_ * std::atan2(sideways.norm(), cosine));
    case FisheyeProjection::Calibrated:
        break;
    }
    return lens_.project(inCamera);
}

Vec3d ViewLens::ray(const Vec2d& pixel) const {
    if (projection_ == FisheyeProjection::Calibrated) {
        return lens_.ray(pixel);
    }
    const Vec2d offset = (pixel - circle_.centre) / focalPx_;
    const double r = offset.norm();
    const double angle = projection_ == FisheyeProjection::Equisolid       ? 2 * std::asin(std::min(r / 2, 1.0))
                         : projection_ == FisheyeProjection::Stereographic ? 2 * std::atan(r / 2)
                                                                           : r;
    const Vec2d sideways = offset.normalized() * std::sin(angle);
    return {sideways.x(), sideways.y(), mirrored_ ? -std::cos(angle) : std::cos(angle)};
}

ImageCircle circleAround(const Lens& lens) {
    return {{lens.cx, lens.cy},
            std::hypot(std::max(lens.cx + 1, lens.width - lens.cx), std::max(lens.cy + 1, lens.height - lens.cy))};
}

Lens shrunk(const Lens& lens, double factor) {
    Lens result = lens;
    result.width = static_cast<int>(lens.width / factor + 1e-6);
    result.height = static_cast<int>(lens.height / factor + 1e-6);
    result.fx /= factor;
    result.fy /= factor;
    result.cx = (lens.cx + 0.5) / factor - 0.5;
    result.cy = (lens.cy + 0.5) / factor - 0.5;
    return result;
}

} // namespace penumbra::hdr
