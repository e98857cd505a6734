#include "render/passes/shadow_tiles.h"

namespace penumbra {
namespace {

void drawTiles(gl::Device& device, gl::Program& program, const Rect& pixels) {
    const Rect tiles = ShadowTiles::holding(pixels);
    program.set("firstTile", tiles.origin())
        .set("tilesAcross", tiles.width())
        .set("tileSide", static_cast<float>(ShadowTiles::side));
    device.drawPoints(tiles.width() * tiles.height());
}

} // namespace

ShadowTiles::ShadowTiles(gl::Device& device, const gl::Texture& positions, const gl::Texture& guided,
                         const gl::Texture& coarseShare, const Vec4& softGrid) {
    const auto plane = [&](GLenum format) {
        return gl::Texture::plane(format, positions.width() / side, positions.height() / side);
    };
    balls_ = plane(GL_RGBA32F);
    unevenness_ = plane(GL_R16F);
    untouched_ = plane(GL_RGBA8);
    kinds_ = plane(GL_RG8);
    untouched_.clear(untouched_.rect(), 1);
    kinds_.clear(kinds_.rect(), 0);

    device.drawTo({{{&balls_}}});
    device.useForFill("real/tile_bounds.frag").set("positions", positions).set("tileSide", side);
    device.fill(balls_.rect());
    measureUnevenness(device, guided, coarseShare, softGrid, positions.rect());
}

void ShadowTiles::measureUnevenness(gl::Device& device, const gl::Texture& guided, const gl::Texture& coarseShare,
                                    const Vec4& softGrid, const Rect& pixels) const {
    device.drawTo({{{&unevenness_}}});
    device.useForFill("real/tile_unevenness.frag")
        .set("guided", guided)
        .set("coarseShare", coarseShare)
        .set("softGrid", softGrid)
        .set("tileSide", side);
    device.fill(holding(pixels));
}

Rect ShadowTiles::holding(const Rect& pixels) {
    return {pixels.left / side, pixels.top / side, (pixels.right + side - 1) / side, (pixels.bottom + side - 1) / side};
}

Rect ShadowTiles::whole(const Rect& pixels) {
    const Rect tiles = holding(pixels);
    return {tiles.left * side, tiles.top * side, tiles.right * side, tiles.bottom * side};
}

void ShadowTiles::classify(gl::Device& device, const gl::Texture& coarseRatio, int softStep, const Rect& pixels) const {
    device.drawTo({{{&kinds_}}});
    glTextureBarrier();
    device.useForFill("real/tile_kinds.frag")
        .set("coarseRatio", coarseRatio)
        .set("unevenness", unevenness_)
        .set("untouched", untouched_)
        .set("kinds", kinds_)
        .set("softEachWay", side / softStep);
    device.fill(holding(pixels));
}

void ShadowTiles::drawTouched(gl::Device& device, gl::Program& program, int channel, const Rect& pixels) const {
    program.set("notes", untouched_).set("noteWeights", Vec4(-Vec4::Unit(channel))).set("noteBias", 0.5F);
    drawTiles(device, program, pixels);
}

void ShadowTiles::drawDetailed(gl::Device& device, gl::Program& program, const Rect& pixels) const {
    program.set("notes", kinds_).set("noteWeights", Vec4(1, 1, 0, 0)).set("noteBias", -0.9F);
    drawTiles(device, program, pixels);
}

} // namespace penumbra
