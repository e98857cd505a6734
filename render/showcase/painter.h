#pragma once

#include "render/showcase/mirror_cube.h"

namespace penumbra::showcase {

/// Draws the pictures of a frame into 8-bit textures, each of the size of its lens.
class Painter {
public:
    Painter(gl::Device& device, const Illumination& illumination) : device_(device), illumination_(illumination) {}

    void setExhibit(const Exhibit& exhibit);
    void drawReflections(const Rgb& ambient);

    void drawProjector(int index, const Exhibit::ProjectorView& view, const Response& response,
                       const gl::Texture& picture);

    /// Fills the picture from the column `left`. A preview holds the projected light as well.
    void drawOverlay(const Eye& eye, const Shared<Optics>& optics, bool preview, const gl::Texture& picture, int left);

    /// Brightness in red, then flags: the projectors are too dim, none reaches, and a real part is there at all.
    void drawShortfall(const Lookout& view, const Shared<Optics>& optics, const gl::Texture& picture);

private:
    /// What drawing for one lens needs, each made on first use.
    struct Easel {
        gl::Texture depth;
        gl::Texture wanted;
        gl::Texture physical;
        gl::Texture sampledDepth;
        gl::Texture straight;
        gl::Texture warp;
    };

    /// Lets `draw` fill the pinhole picture, from a column of a texture, and bends that if the lens does.
    void throughLens(const Shared<Optics>& optics, const gl::Texture& picture, int left,
                     const std::function<void(Easel&, const gl::Texture&, int)>& draw);
    void drawObjects(const Easel& easel, const Lookout& view) const;

    gl::Device& device_;
    const Illumination& illumination_;
    std::map<Shared<Optics>, Easel> easels_;
    std::vector<std::optional<MirrorCube>> cubes_; ///< by virtual object
};

} // namespace penumbra::showcase
