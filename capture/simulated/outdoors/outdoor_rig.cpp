#include "capture/simulated/outdoors/outdoor_rig.h"

#include "capture/footage.h"
#include "capture/simulated/outdoors/outdoor_panorama.h"
#include "capture/simulated/panorama_view.h"
#include "capture/simulated/sensor.h"

namespace penumbra {
namespace {

class OutdoorRig : public FrameSource {
public:
    OutdoorRig(const Video& video, const Camera& camera, const SimulatedDay& day, Warnings& warnings,
               const Progress& progress)
        : panorama_(video.simulatedSite, camera.position.cast<float>(), panoramaGridFor(camera), day.weather, warnings),
          view_(camera.lens), sensor_(video.bayer, video.simulatedNoise), lens_(camera.lens), response_(video.response),
          day_(day), framesPerSecond_(video.framesPerSecond) {
        // All that the sweep will show is traced now, where it can be watched and cancelled.
        for (const double share : {0.0, 0.25, 0.75}) {
            panorama_.seenAt(day.start.unixSeconds, lens_, aimOf(cameraFromWorld(camera, share * camera.sweep.seconds)),
                             progress);
        }
    }

    [[nodiscard]] Kind kind() const override { return Kind::SimulatedRig; }
    [[nodiscard]] double framesPerSecond() const override { return framesPerSecond_; }
    [[nodiscard]] int frameCount() const override { return 0; }

    std::shared_ptr<const Frame> frameAt(double seconds, const Pose& cameraFromWorld) override {
        const Mat3 aim = aimOf(cameraFromWorld);
        const std::int64_t number = frameNumberAt(seconds, framesPerSecond_);
        if (!shown_ || number != shownNumber_ || aim != shownAim_) {
            const Moment moment = day_.after(static_cast<double>(number) / framesPerSecond_);
            const RadiancePanorama& seen = panorama_.seenAt(moment.unixSeconds, lens_, aim);
            shown_ =
                std::make_shared<const Frame>(sensor_.expose(view_.picture(seen, aim, Rgb::Ones(), response_), number));
            shownNumber_ = number;
            shownAim_ = aim;
        }
        return shown_;
    }

private:
    static Mat3 aimOf(const Pose& cameraFromWorld) { return cameraFromWorld.linear().transpose().cast<float>(); }

    OutdoorPanorama panorama_;
    PanoramaView view_;
    Sensor sensor_;
    Lens lens_;
    Response response_;
    SimulatedDay day_;
    double framesPerSecond_;
    std::shared_ptr<const Frame> shown_;
    std::int64_t shownNumber_ = 0;
    Mat3 shownAim_ = Mat3::Zero();
};

} // namespace

std::unique_ptr<FrameSource> openOutdoorRig(const Video& video, const Camera& camera, const SimulatedDay& day,
                                            Warnings& warnings, const Progress& progress) {
    return std::make_unique<OutdoorRig>(video, camera, day, warnings, progress);
}

} // namespace penumbra
