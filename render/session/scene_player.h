#pragma once

#include "capture/devices/device_source.h"
#include "capture/sky/sky_feed.h"
#include "projects/project_files.h"
#include "render/renderer.h"

namespace penumbra {

/// Which picture of a project is wanted.
struct Shot {
    double seconds = 0;                 ///< of the animation and the sweep
    std::optional<double> videoSeconds; ///< where the video runs to another clock
    PanTilt turn;                       ///< of the camera's head, beyond the sweep
    View view = View::Composite;
    /// By default 16 bits for 16-bit video and 8 for any other.
    std::optional<SampleType> output;
    bool holdsDevice = false; ///< shows a device's last frame again
    std::vector<ObjectState> objects;
    bool repeatable = false;             ///< as in DrawRequest
    std::optional<Moment> previewMoment; ///< outdoors: lights the objects as on a clear day at this time
};

/// A project's video source joined to a renderer. It needs the same current OpenGL context for all of its life.
class ScenePlayer {
public:
    explicit ScenePlayer(DeviceSource::Use use = DeviceSource::Use::Frozen)
        : use_(use), sky_(use == DeviceSource::Use::Live ? SkyFeed::Use::Live : SkyFeed::Use::Offline) {}

    /// Takes a validated project and reopens only what differs. Without a video, it draws on plain grey.
    /// Throws InputError and Cancelled; the last project then stays in force.
    void setProject(const Project& project, Warnings& warnings, const Progress& progress = {});

    /// Fetches the frame, uploads it, draws and waits. Throws InputError.
    void draw(const Shot& shot);

    /// Fetches the frame and lets the estimate of the daylight follow it, without drawing. Throws InputError.
    void watch(const Shot& shot);

    /// Draws the last shot's frame again with another renderer.
    void drawAgainWith(Renderer& other) const { other.draw(*frame_, request_); }

    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] Bayer bayer() const { return bayer_; }
    [[nodiscard]] const Renderer& renderer() const { return renderer_; }

    /// Null while the project has no video.
    [[nodiscard]] const FrameSource* source() const { return device_ ? device_.get() : source_.get(); }

    /// Null unless the video comes from a device.
    [[nodiscard]] const DeviceSource* device() const { return device_.get(); }

    [[nodiscard]] const SkyFeed& skyFeed() const { return sky_; }

    /// What the all-sky camera gave the last `draw`; null without one.
    [[nodiscard]] const std::shared_ptr<const RgbImage>& sky() const { return request_.sky; }

    /// The part of the last `draw` that went on waiting for the video's frame.
    [[nodiscard]] double fetchMs() const { return fetchMs_; }

private:
    void prepare(const Shot& shot);
    std::shared_ptr<const Frame> fetchFrame(const Shot& shot);
    std::shared_ptr<const Frame> fetchFromDevice(const Shot& shot);

    DeviceSource::Use use_;
    SkyFeed sky_;
    Project project_;
    Renderer renderer_;
    std::unique_ptr<FrameSource> source_;
    std::unique_ptr<DeviceSource> device_;
    Bayer bayer_ = Bayer::None; ///< as the renderer was told: a device knows its own better than the project does
    Warnings sourceWarnings_;
    std::shared_ptr<const Frame> frame_;
    bool frameIsBlank_ = false;
    DrawRequest request_;
    double fetchMs_ = 0;
};

/// Throws InputError, naming `source`, unless the project has the video and the probe that a finished picture needs.
void requireVideoAndProbe(const Project& project, const Path& source);

/// Throws InputError, naming `source`, unless a file gave the camera as well: a default one would misplace everything.
void requireWholeScene(const OpenedProject& opened, const Path& source);

} // namespace penumbra
