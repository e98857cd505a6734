#pragma once

#include "calibration/projector/captured_albedo.h"
#include "render/showcase/exhibit/feather.h"
#include "render/showcase/exhibit/lamp.h"
#include "render/showcase/exhibit/lattice.h"
#include "render/showcase/showcase_renderer.h"

namespace penumbra::showcase {

/// A real part or a virtual object.
struct Piece {
    Shared<Body> body;
    int object = -1; ///< its index among the project's virtual objects; -1 for a real part
    Placement placement;
    Animation animation;

    [[nodiscard]] Stance stanceAt(double seconds) const;
};

/// What the captures found, over the real parts' triangles.
struct AlbedoAtlas {
    Lattice lattice;
    std::vector<Vec4> values; ///< the albedo times the confidence, and the confidence
};

/// What radiosity is solved on, however the bodies come to stand.
struct Surfaces {
    std::vector<Shared<Body>> bodies;
    std::size_t realBodies = 0;
    Shared<CapturedAlbedo> captured; ///< may be null
    Lattice fine;                    ///< holds the direct light
    Lattice coarse;                  ///< holds the bounced light; each of its points stands for a patch
};

/// A showcase with its files read: all that no frame changes.
struct Exhibit {
    struct ProjectorView {
        Shared<Optics> optics;
        Shared<Feather> feather;
        Lookout lookout;
    };
    struct ObserverView {
        Shared<Optics> overlay;
        Shared<Optics> camera;
    };

    Showcase setup;
    std::vector<Piece> pieces; ///< the visible ones, with the real parts first
    std::size_t realPieces = 0;
    Shared<World> site; ///< the real parts alone
    Box siteBounds;
    std::vector<int> lights; ///< indices of the visible ones, with the point lights first
    int pointLights = 0;
    std::vector<ProjectorView> projectors;
    std::vector<ObserverView> observers;
    Shared<AlbedoAtlas> albedo; ///< null without captures
    Shared<Surfaces> surfaces;  ///< null for the direct method
};

/// Where everything stands. That is all that a solution of radiosity depends on.
struct Arrangement {
    std::vector<Stance> stances;
    std::vector<Lamp> lamps;
    bool operator==(const Arrangement&) const = default;
};

/// A projector that may be out.
struct Beam {
    Lookout lookout;
    Rgb intensity = Rgb::Zero();
    float blackLevel = 0;
    bool live = true;
    bool operator==(const Beam&) const = default;
};

/// An exhibit in one frame. The lists go with its `pieces`, `lights` and `projectors`.
struct Showing {
    Showing() = default;
    Showing(const Exhibit& exhibit, const ShowcaseRequest& request);

    Arrangement now;
    /// As radiosity takes it: a body is shown or not, and what is not shown or gives no light stands still.
    Arrangement solved;
    std::vector<float> opacities;
    std::vector<Rgb> colours; ///< each lamp's intensity or radiance
    Rgb ambient = Rgb::Zero();
    std::vector<Beam> beams;
    std::vector<Eye> eyes;                     ///< counted through the observers
    std::vector<std::optional<Vec3d>> tracked; ///< by observer

    [[nodiscard]] bool fading() const;
};

} // namespace penumbra::showcase
