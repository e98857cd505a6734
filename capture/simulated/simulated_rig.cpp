#include "capture/simulated/simulated_rig.h"

#include "capture/footage.h"
#include "capture/simulated/panorama_view.h"
#include "capture/simulated/sensor.h"

namespace penumbra {
namespace {

class SimulatedRig : public FrameSource {
public:
    SimulatedRig(SitePanorama panorama, const Video& video, const Lens& lens)
        : panorama_(std::move(panorama)), view_(lens), sensor_(video.bayer, video.simulatedNoise),
          framesPerSecond_(video.framesPerSecond) {}

    [[nodiscard]] Kind kind() const override { return Kind::SimulatedRig; }
    [[nodiscard]] double framesPerSecond() const override { return framesPerSecond_; }
    [[nodiscard]] int frameCount() const override { return 0; }

    std::shared_ptr<const Frame> frameAt(double seconds, const Pose& cameraFromWorld) override {
        const Mat3 worldFromCamera = cameraFromWorld.linear().transpose().cast<float>();
        const std::int64_t number = sensor_.noisy() ? frameNumberAt(seconds, framesPerSecond_) : 0;
        if (!shown_ || number != shownNumber_ || worldFromCamera != shownAim_) {
            shown_ = std::make_shared<const Frame>(sensor_.expose(view_.picture(panorama_, worldFromCamera), number));
            shownNumber_ = number;
            shownAim_ = worldFromCamera;
        }
        return shown_;
    }

private:
    SitePanorama panorama_;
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
    const Model site = readLitSite(video.simulatedSite, warnings);
    return std::make_unique<SimulatedRig>(panoramaOf(site, camera, video.response, progress), video, camera.lens);
}

} // namespace penumbra
