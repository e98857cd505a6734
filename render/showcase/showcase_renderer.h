#pragma once

#include "core/progress.h"
#include "projects/project.h"
#include "render/object_state.h"

#include <memory>

namespace penumbra {

/// Each list goes by index among the project's own, and may stop short.
struct ShowcaseRequest {
    double seconds = 0; ///< the time of the animation
    std::vector<ObjectState> objects;
    std::vector<ObjectState> lights;             ///< a light's opacity dims it
    std::vector<std::optional<Vec3d>> observers; ///< tracked positions, which replace those of their cameras
    std::vector<bool> projectorsLive; ///< the others take over from one that is not, and its picture is black

    /// Whether radiosity is solved before drawing if objects or lights have moved. Otherwise the direct light follows
    /// at once, and the bounced light some seconds after they have come to rest.
    bool waitsForRadiosity = false;
};

/// Where the projectors cannot give the real surfaces their light, as one observer sees them.
struct Shortfall {
    Frame picture;        ///< grey, with red stripes where they are too dim and blue dots where none reaches
    double tooDim = 0;    ///< the share of the real surfaces in view
    double unreached = 0; ///< likewise; the overlay draws these
};

/// A showcase in, a picture for each projector and each observer out. It draws in the OpenGL context that is current
/// for all of its life. Every picture is 8-bit RGBA.
class ShowcaseRenderer {
public:
    ShowcaseRenderer();
    ~ShowcaseRenderer();
    ShowcaseRenderer(const ShowcaseRenderer&) = delete;
    ShowcaseRenderer& operator=(const ShowcaseRenderer&) = delete;

    /// Takes a validated project, reading and solving only what differs from the last. Any list may be empty. The
    /// warnings are all that hold for this project. Throws InputError and Cancelled; the last project then stays.
    /// Radiosity is solved for the objects and lights of `first`.
    void setProject(const Project& project, Warnings& warnings, const Progress& progress = {},
                    const ShowcaseRequest& first = {});

    /// Draws every projector's picture and every observer's overlay, and waits until they are finished.
    void draw(const ShowcaseRequest& request);

    // The rest is of the last `draw`, which must have come after the last `setProject`.

    /// Of the projector's size, and coded by its response.
    [[nodiscard]] Frame projectorPicture(int projector) const;

    /// sRGB, of the size of the observer's camera. In stereo it is twice as wide, with the left eye's half first.
    [[nodiscard]] Frame overlay(int observer) const;

    /// Draws what the observer sees, the projected light plus the overlay, through its camera: never mirrored, and
    /// for the left eye alone.
    [[nodiscard]] Frame preview(int observer);

    /// Draws from the same camera as `preview`.
    [[nodiscard]] Shortfall shortfall(int observer);

    /// Whether radiosity has still to catch up, so that the same request will soon give a better picture.
    [[nodiscard]] bool settling() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace penumbra
