#pragma once

#include "projects/records/probe_session.h"

namespace penumbra::hdr {

/// Between directions in a camera's frame and the pixels of one round view.
class ViewLens {
public:
    /// `fieldDeg` is the angle across the circle. The projection must not be the calibrated one.
    ViewLens(FisheyeProjection projection, const ImageCircle& circle, double fieldDeg);

    /// The lens must be in the view's own pixels.
    ViewLens(const Lens& lens, const ImageCircle& circle);

    /// A ball's middle shows the camera. It mirrors all but the cone that it hides, so its field is nearly 360 degrees.
    static ViewLens mirrorBall(const ImageCircle& circle, double fieldDeg);

    /// The same lens with another field of view, if that is one of its unknowns.
    [[nodiscard]] ViewLens withField(double fieldDeg) const;

    /// Of a unit direction. What the lens does not see comes out beyond the circle.
    [[nodiscard]] Vec2d pixelOf(const Vec3d& inCamera) const;
    [[nodiscard]] Vec3d ray(const Vec2d& pixel) const;

    /// 0 at the circle's centre and 1 on its rim.
    [[nodiscard]] double radiusOf(const Vec2d& pixel) const { return (pixel - circle_.centre).norm() / circle_.radius; }

    [[nodiscard]] const ImageCircle& circle() const { return circle_; }
    [[nodiscard]] double fieldDeg() const { return fieldDeg_; }
    [[nodiscard]] bool mirrored() const { return mirrored_; }

private:
    FisheyeProjection projection_;
    ImageCircle circle_;
    double fieldDeg_ = 0;
    double focalPx_ = 0;
    double leastCosine_ = -1; ///< beyond which a calibrated lens may fold back
    bool mirrored_ = false;
    Lens lens_;
};

/// The circle about the principal point that holds the whole picture.
ImageCircle circleAround(const Lens& lens);

/// A lens for its picture at another size. `factor` is how many times as wide the new pixels are.
Lens shrunk(const Lens& lens, double factor);

} // namespace penumbra::hdr
