#pragma once

#include "projects/project.h"

namespace penumbra {

/// A point source with sharp pixels. A pixel of linear value p gives a surface at the distance r the irradiance
/// intensity * (blackLevel + (1 - blackLevel) * p) * cos(theta) / r^2.
struct Projector {
    std::string name;
    Camera camera; ///< its lens and pose
    Vec3d intensity = Vec3d::Constant(5);
    double blackLevel = 0;
    Response response;    ///< between the value that it is sent and p
    std::string screen;   ///< the output that it hangs on, or empty
    double delayMs = 100; ///< from sending a picture until it is shown
    bool operator==(const Projector&) const = default;
};

/// Photographs of the real parts under one projector's full white and full black.
struct ReflectanceCapture {
    Camera camera;
    int projector = 0;
    std::vector<Path> white;
    std::vector<Path> black;
    Placement objectPose; ///< how the real parts were moved from their places for it
    Response response;    ///< of the photographs
    double exposure = 1;  ///< what a radiance of 1 gives in them
    int pieces = 1; ///< the projector lit so many by so many pieces of its picture in turn, and `white` lists each's
    std::optional<Camera> projectorAt; ///< the projector's lens and pose at the time, which hold if it is moved later
    bool operator==(const ReflectanceCapture&) const = default;
};

/// A rectangle by three of its corners, as it is seen from the front.
struct Pane {
    Vec3d topLeft = Vec3d::Zero();
    Vec3d topRight = Vec3d::Zero();
    Vec3d bottomLeft = Vec3d::Zero();
    bool operator==(const Pane&) const = default;
};

/// A screen that an observer sees in a half mirror.
struct MirrorDisplay {
    Pane screen;
    Pane mirror;
    bool operator==(const MirrorDisplay&) const = default;
};

struct Observer {
    std::string name;
    Camera camera;                        ///< the eye; with a display, only its position and size shape the overlay
    std::optional<MirrorDisplay> display; ///< without one, the overlay is the camera's picture
    std::string screen;                   ///< the output that shows the overlay, or empty
    double eyeDistance = 0;               ///< metres; above 0 for side-by-side stereo
    Record<TrackerDevice> tracker;        ///< whose position replaces the camera's
    bool operator==(const Observer&) const = default;
};

enum class LightType { Point, Area };

struct VirtualLight {
    std::string name;
    LightType type = LightType::Point;
    Vec3d position{0, 0, 1};         ///< of a point light
    Vec3d intensity = Vec3d::Ones(); ///< of a point light
    std::vector<Vec3d> corners;      ///< four, of an area light, anticlockwise as seen from the side that it lights
    Vec3d radiance = Vec3d::Ones();  ///< of an area light
    Animation animation;             ///< moves it about its centre
    bool visible = true;
    bool operator==(const VirtualLight&) const = default;
};

enum class ShowcaseMethod { Direct, Radiosity };

/// Real parts that projectors light, and that observers see through half mirrors.
struct Showcase {
    static constexpr std::size_t mostObservers = 4;
    static constexpr std::size_t mostProjectors = 8;
    static constexpr std::size_t mostLights = 16;

    std::vector<Projector> projectors;
    std::vector<ReflectanceCapture> captures;
    std::vector<Observer> observers;
    std::vector<VirtualLight> lights;
    ShowcaseMethod method = ShowcaseMethod::Direct;
    Vec3d ambient = Vec3d::Zero(); ///< an irradiance on every surface, which keeps shadows from going black
    double coverSoftnessPx = 1;    ///< the width of the edge of the cover for other observers' occlusion shadows
    bool operator==(const Showcase&) const = default;
};

/// Whether the project is run as a showcase: it says so, or it says nothing and has projectors but no video.
bool isShowcase(const Project& project);

/// The project's showcase, or an empty one.
const Showcase& showcaseOf(const Project& project);

/// A point light's position, or the mean of an area light's corners.
Vec3d centreOf(const VirtualLight& light);

/// The light where its animation has put it at that time, with no animation left.
VirtualLight lightAt(const VirtualLight& light, double seconds);

void addAssetPaths(Showcase& showcase, std::vector<Path*>& paths);

} // namespace penumbra
