#pragma once

#include "core/progress.h"
#include "projects/project.h"
#include "render/lighting/light_set.h"

#include <memory>

namespace penumbra {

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

    /// The last picture, as RGBA.
    [[nodiscard]] Frame picture() const;

    /// The time of each pass that ran in the last `draw`.
    [[nodiscard]] const std::vector<PassTime>& passTimes() const;

    /// The same pointer for as long as the lights stay the same; null before the first project.
    [[nodiscard]] std::shared_ptr<const LightSet> lights() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace penumbra
