#include "projects/assets/landing.h"

#include "core/ray_caster.h"

namespace penumbra {
namespace {

/// Level places that the camera sees, and how well each would show an object.
class LandingSearch {
public:
    LandingSearch(const Project& project, const Pose& cameraFromWorld, const Model& site, const Box& bounds)
        : project_(project), lens_(project.camera.lens), pose_(cameraFromWorld),
          eye_(cameraFromWorld.inverse().translation()), size_(bounds.sizes().cast<double>()), rays_(site) {}

    /// Nothing if no floor is in view.
    std::optional<Vec3d> best() {
        std::vector<Vec3d> feet = feetInView(true);
        if (feet.empty()) {
            feet = feetInView(false);
        }
        if (feet.empty()) {
            return std::nullopt;
        }
        floor_ = std::ranges::min(feet, {}, [](const Vec3d& foot) { return foot.z(); }).z();
        // People aim a camera at where things are to stand.
        Vec3d aimedAt(project_.camera.lookAt.x(), project_.camera.lookAt.y(), floor_);
        if (const auto pixel = lens_.pixelOf(pose_ * aimedAt); pixel && faults(aimedAt) == 0) {
            if (const auto seen = footAt(*pixel, usesSite_); seen && (*seen - aimedAt).norm() < 0.02) {
                return aimedAt;
            }
        }
        return std::ranges::min(feet, {}, [&](const Vec3d& foot) {
            return faults(foot) + offCentre(foot + Vec3d(0, 0, size_.z() / 2)) + (foot - eye_).norm() / 30;
        });
    }

private:
    [[nodiscard]] std::optional<Vec3d> footAt(const Vec2d& pixel, bool onSite) const {
        const Vec3d ray = pose_.linear().transpose() * lens_.ray(pixel);
        const auto hit = rays_.cast(eye_.cast<float>(), ray.cast<float>());
        if (onSite) {
            const bool level = hit && hit->normalAgainst(ray.cast<float>()).z() > 0.9F;
            return level ? std::optional<Vec3d>(eye_ + hit->distance * ray) : std::nullopt;
        }
        const double distance = ray.z() < -0.02 ? -eye_.z() / ray.z() : 0;
        return distance > 0 && (!hit || hit->distance > distance) ? std::optional<Vec3d>(eye_ + distance * ray)
                                                                  : std::nullopt;
    }

    std::vector<Vec3d> feetInView(bool onSite) {
        constexpr int steps = 24;
        usesSite_ = onSite;
        std::vector<Vec3d> feet;
        for (int row = 1; row < steps; ++row) {
            for (int column = 1; column < steps; ++column) {
                const Vec2d pixel((lens_.width - 1.0) * column / steps, (lens_.height - 1.0) * row / steps);
                if (const std::optional<Vec3d> foot = footAt(pixel, onSite)) {
                    feet.push_back(*foot);
                }
            }
        }
        return feet;
    }

    /// 1 at the picture's edge.
    [[nodiscard]] double offCentre(const Vec3d& point) const {
        const Vec2d half(lens_.width / 2.0, lens_.height / 2.0);
        const std::optional<Vec2d> pixel = lens_.pixelOf(pose_ * point);
        return pixel ? std::min((*pixel - half).cwiseQuotient(half).cwiseAbs().maxCoeff(), 3.0) : 3;
    }

    [[nodiscard]] double faults(const Vec3d& foot) const {
        const Vec3d middle = foot + Vec3d(0, 0, size_.z() / 2);
        double sum = foot.z() > floor_ + 0.1 ? 2 : 0;
        sum += offCentre(foot) > 0.95 || offCentre(foot + Vec3d(0, 0, size_.z())) > 1 ? 1 : 0;
        bool touches = false;
        for (int side = 0; side < 8; ++side) {
            const double angle = side * std::numbers::pi / 4;
            const Vec3d reach(std::cos(angle) * size_.x() / 2, std::sin(angle) * size_.y() / 2, 0);
            touches = touches || (size_.z() > 0.01 && rays_.blocked(middle.cast<float>(), reach.cast<float>(), 1));
        }
        sum += touches ? 1 : 0;
        // The others' sizes are not known without reading them, so they are taken to be like this one.
        for (const VirtualObject& other : project_.virtualObjects) {
            const Vec3d& there = other.model.placement.position;
            const double room = std::max(1.1 * size_.head<2>().maxCoeff(), 0.12 * (there - eye_).norm());
            const Vec2d across = (there - eye_).head<2>().normalized().unitOrthogonal();
            if (other.model.visible && std::abs(across.dot((foot - there).head<2>())) < room) {
                sum += (foot - there).head<2>().norm() < room ? 1.5 : 0.6;
            }
        }
        return sum;
    }

    const Project& project_;
    const Lens& lens_;
    Pose pose_;
    Vec3d eye_;
    Vec3d size_;
    RayCaster rays_;
    bool usesSite_ = true;
    double floor_ = 0;
};

} // namespace

Vec3d landingPlace(const Project& project, const Pose& cameraFromWorld, const Model& site, const Box& bounds) {
    std::optional<Vec3d> foot = LandingSearch(project, cameraFromWorld, site, bounds).best();
    if (!foot) {
        const Vec3d ahead = cameraFromWorld.inverse() * Vec3d(0, 0, std::max(3.0F, 2 * bounds.sizes().maxCoeff()));
        foot = Vec3d(ahead.x(), ahead.y(), 0);
    }
    const Vec3d origin = *foot - Vec3(bounds.center().x(), bounds.center().y(), bounds.min().z()).cast<double>();
    // Whole millimetres, and no negative zero, since people will read and retype it.
    return origin.unaryExpr([](double metres) { return std::round(metres * 1000) / 1000 + 0.0; });
}

} // namespace penumbra
