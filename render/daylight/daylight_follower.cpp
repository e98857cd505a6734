#include "render/daylight/daylight_follower.h"

#include "calibration/daylight/sun_position.h"
#include "render/planes/plane_bake.h"

namespace penumbra {
namespace {

/// `scene` with the sun of another that has the same basis.
Scene withSunOf(Scene scene, const Scene& other, const Progress& progress = {}) {
    scene.lights = other.lights;
    scene.ambient = other.ambient;
    scene.visibility = other.visibility;
    scene.sharpBasis = other.sharpBasis;
    scene.sharpBasis = sharpBasisOf(scene, progress);
    return scene;
}

} // namespace

DaylightFollower::Step DaylightFollower::stepFor(const Scene& scene, const Vec3& sunDirection) {
    const DaylightBasis& basis = *scene.outdoors->basis;
    Step step{basis.stepFor(sunDirection), scene};
    const MomentLight clear = basis.lightOf(step.sun, basis.model()->clearDay(sunDirection));
    step.scene.lights = clear.lights;
    step.scene.ambient = clear.ambient;
    step.scene.visibility = step.sun.visibility;
    step.scene.sharpBasis = sharpBasisOf(step.scene);
    return step;
}

Moment DaylightFollower::momentOf(const DrawRequest& request) const {
    return request.moment.value_or(step_->scene.outdoors->probeMoment);
}

void DaylightFollower::takeStep(Step step) {
    step_ = std::move(step);
    sceneHandedOver_ = false;
    lightHandedOver_ = false;
}

Scene DaylightFollower::adopt(const Scene& built) {
    if (!built.outdoors) {
        *this = {};
        return built;
    }
    if (step_ && step_->scene.outdoors->basis == built.outdoors->basis) {
        takeStep({step_->sun, withSunOf(built, step_->scene)});
    } else {
        // Its sectors were measured against the sky of the last model.
        sky_.reset();
        takeStep(stepFor(built, step_ ? step_->sun.term->sunDirection
                                      : built.outdoors->basis->model()->probeLight().sunDirection));
    }
    sceneHandedOver_ = true;
    return step_->scene;
}

void DaylightFollower::stepSun(const DrawRequest& request) {
    constexpr double stepSeconds = 60;
    const Outdoors& outdoors = *step_->scene.outdoors;
    const double seconds = stepSeconds * std::round(momentOf(request).unixSeconds / stepSeconds);
    Vec3 wanted = sunDirection(seconds, outdoors.place).cast<float>();
    // After twilight nothing depends on its place.
    if (wanted.z() < -0.11F) {
        wanted = -Vec3::UnitZ();
    }
    const Vec3 present = step_->sun.term->sunDirection;
    if (wanted == present) {
        return;
    }
    if (request.waitsForSun || wanted.dot(present) < std::cos(radians(1.0F))) {
        coming_ = {};
        takeStep(stepFor(step_->scene, wanted));
    } else if (!coming_.valid()) {
        coming_ = std::async(std::launch::async, stepFor, step_->scene, wanted);
    } else if (coming_.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        // The project may have been edited meanwhile.
        if (const Step came = coming_.get(); came.scene.outdoors->basis == outdoors.basis) {
            takeStep({came.sun, withSunOf(step_->scene, came.scene)});
        }
    }
}

const Scene* DaylightFollower::moveSun(const DrawRequest& request) {
    stepSun(request);
    return std::exchange(sceneHandedOver_, true) ? nullptr : &step_->scene;
}

void DaylightFollower::measure(const Frame& video, const DrawRequest& request) {
    const Scene& scene = step_->scene;
    const Shared<DaylightModel>& model = scene.outdoors->basis->model();
    const bool skyUsable = request.sky && !request.previewsDay && levelIrradiance(*request.sky).minCoeff() > 0;
    if (const Shared<RgbImage> sky = skyUsable ? request.sky : nullptr; sky != sky_) {
        sky_ = sky;
        if (sky) {
            sectors_ = sectorGains(*sky, model->skyTerm().far);
        }
        lightHandedOver_ = false;
    }
    using State = DaylightEstimate::State;
    DaylightEstimate found{momentOf(request), model->clearDay(step_->sun.term->sunDirection),
                           request.previewsDay ? State::Preview : State::NoSurface};
    if (!request.previewsDay && !request.videoIsBlank) {
        const DaylightEstimator::Site site{model,
                                           scene.outdoors->trusted,
                                           step_->sun.term,
                                           scene.camera.lens,
                                           scene.video.bayer,
                                           scene.video.response};
        found = estimator_.estimate(site, video, request.cameraFromWorld, found.moment, sky_ ? &sectors_ : nullptr);
    }
    lightHandedOver_ = lightHandedOver_ && estimate_ && estimate_->light == found.light;
    estimate_ = std::make_shared<DaylightEstimate>(std::move(found));
}

void DaylightFollower::watch(const Frame& video, const DrawRequest& request) {
    stepSun(request);
    measure(video, request);
}

const MomentLight* DaylightFollower::relight(const Frame& video, const DrawRequest& request) {
    measure(video, request);
    if (std::exchange(lightHandedOver_, true)) {
        return nullptr;
    }
    light_ = step_->scene.outdoors->basis->lightOf(step_->sun, estimate_->light, sky_.get());
    return &light_;
}

Shared<RgbImage> DaylightFollower::relitMap() const {
    return light_.lights ? Shared<RgbImage>(light_.lights, &light_.lights->probe) : nullptr;
}

} // namespace penumbra
