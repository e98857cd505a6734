#include "render/passes/shadow_tiles.h"

namespace penumbra {

ShadowTiles::ShadowTiles(gl::Device& device, const gl::Texture& positions)
    : balls_(gl::Texture::plane(GL_RGBA32F, positions.width() / side, positions.height() / side)),
      untouched_(gl::Texture::plane(GL_RGBA8, balls_.width(), balls_.height())) {
    device.drawTo({{{&balls_}}});
    device.useForFill("real/tile_bounds.frag").set("positions", positions).set("tileSide", side);
    device.fill(balls_.rect());
}

Rect ShadowTiles::holding(const Rect& pixels) {
    return {pixels.left / side, pixels.top / side, (pixels.right + side - 1) / side, (pixels.bottom + side - 1) / side};
}

void ShadowTiles::draw(gl::Device& device, gl::Program& program, const Vec4& channels, const Rect& pixels) const {
    const Rect tiles = holding(pixels);
    program.set("untouched", untouched_)
        .set("channel", channels)
        .set("firstTile", tiles.origin())
        .set("tilesAcross", tiles.width())
        .set("tileSide", static_cast<float>(side));
    device.drawPoints(tiles.width() * tiles.height());
}

} // namespace penumbra
