#pragma once

#include "render/gl/program.h"
#include "render/showcase/radiosity/scatter.h"
#include "render/showcase/radiosity/solution_keeper.h"

namespace penumbra::showcase {

/// What lies on the surfaces as atlases: the captured albedo, and the light that radiosity has found.
class SurfaceMaps {
public:
    /// Solves radiosity for that showing, if the exhibit asks for it. Throws Cancelled, and then changes nothing.
    void setExhibit(const Exhibit& exhibit, const Showing& first, const Progress& progress);

    /// Returns whether the light that the surfaces should have is another than before.
    bool update(const Showing& showing, bool waits);

    [[nodiscard]] bool settling() const { return settling_; }

    /// Whether the solution is that of the very frame, so that its shadows of the area lights hold.
    [[nodiscard]] bool solvedAreas() const { return solvedAreas_; }

    void bind(gl::Program& program) const;

private:
    Shared<AlbedoAtlas> albedo_;
    Shared<Surfaces> surfaces_;
    SolutionKeeper keeper_;
    std::optional<Scatter> scatter_;
    std::optional<std::vector<Rgb>> colours_; ///< that the atlases were filled for
    bool settling_ = false;
    bool solvedAreas_ = false;
    gl::Texture albedoCharts_;
    gl::Texture capturedAlbedo_;
    gl::Texture fineCharts_;
    gl::Texture areaLight_;
    gl::Texture coarseCharts_;
    gl::Texture bouncedLight_;
    gl::Texture scatteredLight_;
};

} // namespace penumbra::showcase
