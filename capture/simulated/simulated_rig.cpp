#include "capture/simulated/simulated_rig.h"

#include "capture/footage.h"
#include "capture/simulated/emitters.h"
#include "capture/simulated/panorama_view.h"
#include "capture/simulated/sensor.h"

namespace penumbra {
namespace {

class SimulatedRig : public FrameSource {
public:
    SimulatedRig(SitePanorama panorama, const Video& video, const Lens& lens)
        : view_(std::move(panorama), lens), sensor_(video.bayer, video.simulatedNoise),
          framesPerSecond_(video.framesPerSecond) {}

    [[nodiscard]] Kind kind() const override { return Kind::SimulatedRig; }
    [[nodiscard]] double framesPerSecond() const override { return framesPerSecond_; }
    [[nodiscard]] int frameCount() const override { return 0; }

    std::shared_ptr<const Frame> frameAt(double seconds, const Pose& cameraFromWorld) override {
        const Mat3 worldFromCamera = cameraFromWorld.linear().transpose().cast<float>();
        const std::int64_t number = sensor_.noisy() ? frameNumberAt(seconds, framesPerSecond_) : 0;
        if (!shown_ || number != shownNumber_ || worldFromCamera != shownAim_) {
            shown_ = std::make_shared<const Frame>(sensor_.expose(view_.picture(worldFromCamera), number));
            shownNumber_ = number;
            shownAim_ = worldFromCamera;
        }
        return shown_;
    }

private:
    PanoramaView view_;
    Sensor sensor_;
    double framesPerSecond_;
    std::shared_ptr<const Frame> shown_;
    std::int64_t shownNumber_ = 0;
    Mat3 shownAim_ = Mat3::Zero();
};

} // namespace

std::unique_ptr<FrameSource> openSimulatedRig(const Video& video, const Camera& camera, Warnings& warnings,
                                              const Progress& progress) {
    const Model site = readModel(video.simulatedSite, UpAxis::Z, warnings);
    if (Lamps(site).empty()) {
        throw InputError(video.simulatedSite,
                         CaptureText::tr("The simulated site has no lamp, so its video would be black."),
                         CaptureText::tr("Give one of its materials an emission."));
    }
    return std::make_unique<SimulatedRig>(panoramaOf(site, camera, video.response, progress), video, camera.lens);
}

} // namespace penumbra
