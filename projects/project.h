#pragma once

#include "core/head.h"
#include "core/io/model_file.h"
#include "core/lens.h"
#include "core/response.h"
#include "projects/animation.h"
#include "projects/record.h"
#include "projects/render_settings.h"

namespace penumbra {

// In projects/records/.
struct CameraDevice;
struct TrackerDevice;
struct LensSession;
struct RigSession;
struct ProbeSession;
struct ShowPlan;
struct DaylightSetup;
struct PlaneSetup;
struct Showcase;
struct ReflectanceSession;

/// Swings the camera by so many degrees either way, as a sine.
struct Sweep {
    double panDeg = 0;
    double tiltDeg = 0;
    double seconds = 4;
    bool operator==(const Sweep&) const = default;
};

struct Camera {
    Lens lens;
    Vec3d position{0, -4, 1.6};
    Vec3d lookAt{0, 0, 0.5};
    Sweep sweep;
    double rollDeg = 0;       ///< about the line to `lookAt`, clockwise as seen from behind
    std::optional<Head> head; ///< once calibrated; `position` and `lookAt` then hold only while there is no reading
    bool operator==(const Camera&) const = default;
};

/// The camera's pose at a time of its sweep, with the head turned further by `turn`.
Pose cameraFromWorld(const Camera& camera, double seconds, const PanTilt& turn = {});

/// The camera's pose when its tracker reads so. An uncalibrated head is level and reads 0 when it faces `lookAt`; an
/// uncalibrated tracker that moves is taken to report in the world's frame.
Pose cameraFromWorld(const Camera& camera, const HeadReading& reading);

struct VideoFrame {
    Path file;
    std::string time; ///< ISO 8601 with an offset, or empty
    bool operator==(const VideoFrame&) const = default;
};

/// At most one of `file`, `frames`, `simulatedSite` and `device` is set.
struct Video {
    Path file;                      ///< a still or a video file
    std::vector<VideoFrame> frames; ///< an image sequence
    Path simulatedSite;             ///< a model with colours and lamps, filmed by the simulated pan-tilt rig
    double framesPerSecond = 30;    ///< a video file brings its own
    Bayer bayer = Bayer::None;
    Response response;
    double simulatedNoise = 0; ///< the standard deviation of the simulated rig's noise, in 8-bit levels
    Record<CameraDevice> device;
    std::string time; ///< when a still or the first frame of a video file was taken; as `VideoFrame::time`

    [[nodiscard]] bool empty() const { return file.empty() && frames.empty() && simulatedSite.empty() && !device; }
    bool operator==(const Video&) const = default;
};

struct Environment {
    Path file;
    Vec3d position{0, 0, 1};
    std::string time; ///< when the probe was taken; as `VideoFrame::time`
    bool operator==(const Environment&) const = default;
};

/// Where on the earth the site lies.
struct GeoPlace {
    double latitudeDeg = 0;
    double longitudeDeg = 0;
    double northDeg = 0; ///< the pan at which true north lies, for a site that was not modelled with +Y north
    bool operator==(const GeoPlace&) const = default;
};

enum class Lighting {
    Indoor, ///< the probe's, unchanging
    Outdoor ///< sun and sky, estimated from each frame
};

/// What films the site. It decides which steps a project needs.
enum class Installation { Unstated, PanTiltHead, FixedCamera, Footage, Showcase };

/// The others stand in for a file. At a scale of 1 each is a metre across, with its origin in the middle of its foot:
/// a floor lies in XY, and a wall stands in XZ.
enum class Shape { File, Floor, Wall, Block, Cylinder };

/// What a real part does to the virtual objects.
struct RealRole {
    bool hides = true;
    bool casts = true;
    bool receives = true;
    bool operator==(const RealRole&) const = default;
};

/// What real and virtual objects have in common.
struct PlacedModel {
    std::string name; ///< empty for the file's name
    Path file;
    UpAxis up = UpAxis::Z;
    Placement placement;
    bool visible = true;
    double metresPerUnit = 1; ///< multiplies the size that the file's format gives
    Shape shape = Shape::File;
    RealRole role;               ///< of no account for a virtual object
    std::optional<Vec3d> albedo; ///< of a real part in a showcase, in place of its own colours
    bool operator==(const PlacedModel&) const = default;
};

/// Replaces a model's own materials. With a roughness of 1 and no metal it is the paper's: Lambertian plus a mirror.
struct PlainMaterial {
    Vec3d albedo = Vec3d::Constant(0.7);
    double specular = 0;
    double metallic = 0;
    double roughness = 1;
    Vec3d emission = Vec3d::Zero();
    bool operator==(const PlainMaterial&) const = default;
};

struct VirtualObject {
    PlacedModel model;
    std::optional<PlainMaterial> material;
    Animation animation;
    bool operator==(const VirtualObject&) const = default;
};

/// An installation, as plain values. Its paths are absolute; files hold them relative to themselves.
struct Project {
    Camera camera;
    Video video;
    Environment environment;
    std::vector<PlacedModel> realModels;
    std::vector<VirtualObject> virtualObjects;
    RenderSettings settings;
    std::vector<QualityPreset> presets;
    Record<TrackerDevice> tracker;
    double videoDelayMs = 0; ///< how much later a frame arrives than the tracker's reading of the same moment

    Installation installation = Installation::Unstated;
    Lighting lighting = Lighting::Indoor;
    std::optional<GeoPlace> place;
    Record<DaylightSetup> daylight;
    Record<PlaneSetup> planes;
    Record<ShowPlan> show;
    Record<Showcase> showcase;

    /// What the wizards were given, so that each calibration can be solved again. Scene files leave these out.
    Record<LensSession> lensSession;
    Record<RigSession> rigSession;
    Record<ProbeSession> probeSession;
    Record<ReflectanceSession> reflectanceSession;

    bool operator==(const Project&) const = default;
};

/// Every path of a project that is set, for changing in place.
std::vector<Path*> assetPaths(Project& project);

} // namespace penumbra
