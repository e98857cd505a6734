#include "render/showcase/painter.h"

#include <numeric>

namespace penumbra::showcase {
namespace {

const gl::Texture& depthFor(gl::Texture& depth, const gl::Texture& picture) {
    if (depth.name() == 0) {
        depth = gl::Texture::plane(GL_DEPTH_COMPONENT32F, picture.width(), picture.height());
    }
    return depth;
}

} // namespace

void Painter::setExhibit(const Exhibit& exhibit) {
    std::erase_if(easels_, [](const auto& entry) { return entry.first.use_count() == 1; });
    cubes_.clear();
    for (const Piece& piece : std::span(exhibit.pieces).subspan(exhibit.realPieces)) {
        cubes_.push_back(MirrorCube::forBody(*piece.body));
    }
}

void Painter::drawReflections(const Rgb& ambient) {
    for (std::size_t i = 0; i < cubes_.size(); ++i) {
        const GpuPieces::Item& item = illumination_.pieces().objects()[i];
        if (std::optional<MirrorCube>& cube = cubes_[i]; cube && item.opacity > 0) {
            cube->draw(device_, illumination_, item.bounds(), ambient);
        }
    }
}

void Painter::throughLens(const Shared<Optics>& optics, const gl::Texture& picture, int left,
                          const std::function<void(Easel&, const gl::Texture&, int)>& draw) {
    Easel& easel = easels_[optics];
    if (optics->warp.empty()) {
        draw(easel, picture, left);
        return;
    }
    if (easel.warp.name() == 0) {
        easel.straight = gl::Texture::plane(GL_RGBA8, optics->drawn.width, optics->drawn.height);
        easel.warp = gl::Texture::plane(GL_RG32F, optics->warp.width, optics->warp.height);
        easel.warp.upload(GL_RG, GL_FLOAT, optics->warp.pixels.data());
    }
    draw(easel, easel.straight, 0);
    device_.drawTo({.colours = {{&picture}}});
    device_.useForFill("showcase/bend.frag")
        .set("picture", easel.straight)
        .set("warp", easel.warp)
        .set("left", static_cast<float>(left));
    device_.fill(Rect::at(left, 0, optics->lens.width, optics->lens.height));
}

void Painter::drawProjector(int index, const Exhibit::ProjectorView& view, const Response& response,
                            const gl::Texture& picture) {
    throughLens(view.optics, picture, 0, [&](Easel& easel, const gl::Texture& target, int) {
        device_.drawTo({.colours = {{&target}}});
        clearColour(0, Vec4::UnitW());
        illumination_.drawSite({.colours = {{&target}}, .depth = {&depthFor(easel.depth, target)}},
                               view.lookout.clipFromWorld(), view.lookout.origin, "PROJECTOR", response, index);
    });
}

void Painter::drawShortfall(const Lookout& view, const Shared<Optics>& optics, const gl::Texture& picture) {
    throughLens(optics, picture, 0, [&](Easel& easel, const gl::Texture& target, int) {
        device_.drawTo({.colours = {{&target}}});
        clearColour(0, Vec4::Zero());
        illumination_.drawSite({.colours = {{&target}}, .depth = {&depthFor(easel.depth, target)}},
                               view.clipFromWorld(), view.origin, "SHORTFALL");
    });
}

void Painter::drawOverlay(const Eye& eye, const Shared<Optics>& optics, bool preview, const gl::Texture& picture,
                          int left) {
    const int width = optics->drawn.width;
    const int height = optics->drawn.height;
    throughLens(optics, picture, left, [&](Easel& easel, const gl::Texture& target, int column) {
        if (easel.wanted.name() == 0) {
            easel.wanted = gl::Texture::multisampled(GL_RGBA16F, width, height);
            easel.physical = gl::Texture::multisampled(GL_RGBA16F, width, height);
            easel.sampledDepth = gl::Texture::multisampled(GL_DEPTH_COMPONENT32F, width, height);
        }
        const gl::Target both{.colours = {{&easel.wanted}, {&easel.physical}}, .depth = {&easel.sampledDepth}};
        device_.drawTo(both);
        clearColour(0, Vec4::Zero());
        clearColour(1, Vec4::Zero());
        if (eye.view.faces() > 0) {
            illumination_.drawSite(both, eye.view.clipFromWorld(), eye.view.origin, "OBSERVER");
            drawObjects(easel, eye.view);
        }
        device_.drawTo({.colours = {{&target}}});
        gl::Program& program =
            device_.useForFill("showcase/overlay.frag", {"CURVE 0", preview ? "PREVIEW" : "OVERLAY"});
        program.set("wanted", easel.wanted).set("physical", easel.physical).set("left", static_cast<float>(column));
        setGates(program, eye, easel.wanted.rect().size());
        device_.fill(Rect::at(column, 0, width, height));
    });
}

/// The solid ones come first, and then those that fade, from the back.
void Painter::drawObjects(const Easel& easel, const Lookout& view) const {
    const std::span<const GpuPieces::Item> objects = illumination_.pieces().objects();
    std::vector<std::size_t> order(objects.size());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::sort(order, {}, [&](std::size_t i) {
        return std::pair(objects[i].opacity < 1, -(objects[i].bounds().center() - view.origin).norm());
    });
    const Mat4 clip = view.clipFromWorld();
    for (const std::size_t i : order) {
        const GpuPieces::Item& item = objects[i];
        if (item.opacity <= 0) {
            continue;
        }
        if (item.opacity < 1) {
            device_.drawTo({.depth = {&easel.sampledDepth}, .depthTest = GL_GEQUAL});
            illumination_.pieces().drawDepth(item, clip);
        }
        device_.drawTo({.colours = {{&easel.wanted}}, .depth = {&easel.sampledDepth}, .depthTest = GL_GEQUAL});
        glEnablei(GL_BLEND, 0);
        glBlendFunci(0, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        const std::optional<MirrorCube>& cube = cubes_[i];
        illumination_.drawObject(item, clip, view.origin, cube ? std::optional(cube->bind()) : std::nullopt);
    }
}

} // namespace penumbra::showcase
