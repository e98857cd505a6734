#pragma once

#include "calibration/daylight/daylight.h"
#include "core/progress.h"
#include "projects/project.h"
#include "render/lighting/light_set.h"
#include "render/object_state.h"

#include <memory>

namespace penumbra {

struct PictureLayers;

enum class View {
    Composite,
    Video,    ///< the video alone
    Phantoms, ///< the real models drawn over the video
    Ratio,    ///< what the real pixels are multiplied by
    Albedo    ///< the video divided by the irradiance that the probe gives the real models
};

struct DrawRequest {
    double seconds = 0; ///< the time of the animation
    Pose cameraFromWorld = Pose::Identity();
    View view = View::Composite;
    SampleType output = SampleType::U8; ///< integers are coded by the camera's response, floats are linear
    std::vector<ObjectState> objects;   ///< by index among the project's virtual objects; it may stop short

    // For outdoor lighting.
    std::optional<Moment> moment; ///< when the frame was taken; by default when the probe was
    bool previewsDay = false;     ///< lights the objects as on a clear day at `moment`, whatever the video shows
    bool waitsForSun = true;      ///< otherwise the sun takes its new place a few frames late, and no frame waits
    bool videoIsBlank = false;    ///< it stands in for a frame that has not come, and says nothing of the light
    /// From an all-sky camera: a lat-long map of the sky in any unit, 128 pixels wide, with the sun's glare taken out.
    std::shared_ptr<const RgbImage> sky;

    bool repeatable = false; ///< whether the picture must be exactly the same whatever was drawn before it
};

struct PassTime {
    const char* name; ///< a fixed English key: "video", "site", "maps", "soft", "sharp", "objects", "composite", ...
    double ms;
};

/// A project and a frame in, a picture out. It draws in the OpenGL context that is current for all of its life.
class Renderer {
public:
    Renderer();
    ~Renderer();
    Renderer(const Renderer&) = delete;
    Renderer& operator=(const Renderer&) = delete;

    /// Takes a validated project, reading and computing only what differs from the last. A project without a probe
    /// is lit by a uniform grey sky. The warnings are all that hold for this project, new or not.
    /// Throws InputError and Cancelled; the last project then stays in force.
    void setProject(const Project& project, Warnings& warnings, const Progress& progress = {});

    /// Uploads the frame, which has the lens's size, draws, and waits until the picture is finished.
    void draw(const Frame& video, const DrawRequest& request);

    /// Lets the estimate of the daylight follow a frame that is not drawn.
    void watch(const Frame& video, const DrawRequest& request);

    /// The last picture, as RGBA.
    [[nodiscard]] Frame picture() const;

    /// What the last picture is made of. It must have been of the composite view, and of the project in force.
    [[nodiscard]] PictureLayers layers() const;

    /// The time of each pass that ran in the last `draw`.
    [[nodiscard]] const std::vector<PassTime>& passTimes() const;

    /// The same pointer for as long as the lights stay the same; null before the first project.
    [[nodiscard]] std::shared_ptr<const LightSet> lights() const;

    // Null unless the lighting is outdoor. The first two are of the last `draw`.
    [[nodiscard]] std::shared_ptr<const DaylightEstimate> daylight() const;
    [[nodiscard]] std::shared_ptr<const RgbImage> relitMap() const;
    [[nodiscard]] std::shared_ptr<const DaylightMaps> daylightMaps() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace penumbra
