#include "render/passes/object_layer.h"

namespace penumbra {
namespace {

constexpr int largestTile = 1024;

Rect local(const Rect& part) {
    return {0, 0, part.width(), part.height()};
}

} // namespace

ObjectLayer::Tile::Tile(int width, int height)
    : depths(gl::Texture::multisampled(GL_DEPTH_COMPONENT32F, width, height)),
      samples(gl::Texture::multisampled(GL_RGBA32UI, width, height)),
      glosses(gl::Texture::multisampled(GL_RG32UI, width, height)),
      covered(gl::Texture::plane(GL_DEPTH_COMPONENT32F, width, height)),
      positions(gl::Texture::plane(GL_RGBA32F, width, height)), normals(gl::Texture::plane(GL_RGBA16F, width, height)),
      mask(gl::Texture::plane(GL_RGBA8, width, height)), colours(gl::Texture::plane(GL_RGBA16F, width, height)) {}

gl::Target ObjectLayer::Tile::whereCovered(const gl::Texture& colour, gl::Blend blend) const {
    return {{{&colour}}, {blend}, {&covered}, GL_LEQUAL, false};
}

ObjectLayer::ObjectLayer(const Canvas& canvas)
    : canvas_(canvas), layer_(gl::Texture::plane(GL_RGBA16F, canvas.rect().width(), canvas.rect().height())) {
    layer_.clear(layer_.rect(), 0);
}

std::vector<Rect> ObjectLayer::partsOf(const Occluder& occluder) const {
    std::vector<Rect> parts;
    for (std::size_t first = 0; first < occluder.hull().size(); first += 8) {
        parts.push_back(boundsOf(canvas_.outline(std::span(occluder.hull()).subspan(first, 8))).grown(1) &
                        canvas_.rect());
    }
    return parts;
}

void ObjectLayer::update(gl::Device& device, const std::vector<Item>& items, const Shading& shading, const Rect& part) {
    Rect filled;
    for (const Item& item : items) {
        filled = filled | (item.bounds & part);
    }
    layer_.clear(part, 0);
    // The mask is smoothed over a pixel's neighbours, so tiles overlap by that much; and they start on even pixels,
    // so that derivatives do not depend on what else is drawn.
    constexpr int overlap = 2;
    constexpr int stride = largestTile - 4 * overlap;
    for (int top = filled.top; top < filled.bottom; top += stride) {
        for (int left = filled.left; left < filled.right; left += stride) {
            const Rect kept = Rect::at(left, top, stride, stride) & filled;
            Rect drawn = kept.grown(overlap) & canvas_.rect();
            drawn.left &= ~1;
            drawn.top &= ~1;
            if (drawn.width() > tile_.mask.width() || drawn.height() > tile_.mask.height()) {
                const auto roomy = [](int side) { return std::min((side + side / 4 + 63) / 64 * 64, largestTile); };
                tile_ = Tile(std::max(roomy(drawn.width()), tile_.mask.width()),
                             std::max(roomy(drawn.height()), tile_.mask.height()));
            }
            drawSamples(device, items, shading, drawn);
            drawMask(device, items, *shading.light, drawn);
            shade(device, shading, drawn);
            layer_.copyFrom(tile_.colours,
                            Rect::at(kept.left - drawn.left, kept.top - drawn.top, kept.width(), kept.height()),
                            kept.left, kept.top);
        }
    }
}

void ObjectLayer::drawSamples(gl::Device& device, const std::vector<Item>& items, const Shading& shading,
                              const Rect& part) const {
    const bool glossy = shading.reflections != nullptr;
    gl::Target samples{
        .colours = {{&tile_.samples}}, .depth = {&tile_.depths}, .depthTest = GL_GREATER, .cullBackFaces = true};
    if (glossy) {
        samples.colours.push_back({&tile_.glosses});
    }
    tile_.depths.clear(local(part), 0);
    device.drawTo(samples);
    gl::Device::viewOn(local(part));
    for (const Item& item : items) {
        if (item.bounds.overlaps(part)) {
            item.actor->drawSurface(device, canvas_.clipFromWorld(part), glossy);
        }
    }
    std::array<Vec2, gl::Texture::samples> samplePlaces;
    for (GLuint i = 0; i < samplePlaces.size(); ++i) {
        glGetMultisamplefv(GL_SAMPLE_POSITION, i, samplePlaces.at(i).data());
    }

    tile_.positions.clear(local(part), 0);
    tile_.covered.clear(local(part), 0);
    device.drawTo({.colours = {{&tile_.positions}, {&tile_.normals}}, .depth = {&tile_.covered}});
    device.useForFill("objects/cover.frag", {glossy ? "GLOSSY" : "MATT"})
        .set("virtualDepth", tile_.depths)
        .set("realDepth", *shading.realDepth)
        .set("samples", tile_.samples)
        .set("glosses", tile_.glosses)
        .set("tileOrigin", part.origin())
        .set("samplePlaces", samplePlaces)
        .set("rayFromPixel", Mat3(canvas_.pixelFromRay().inverse()))
        .set("eye", canvas_.eye())
        .set("nearPlane", Canvas::nearPlane);
    // In bands, each only as wide as what lies in it: this pass cannot skip the empty pixels, as the later ones do.
    constexpr int bandHeight = 16;
    for (int top = part.top; top < part.bottom; top += bandHeight) {
        const Rect band = Rect{part.left, top, part.right, top + bandHeight} & part;
        Rect filled;
        for (const Item& item : items) {
            for (const Rect& piece : item.parts) {
                filled = filled | (piece & band);
            }
        }
        device.fill(Rect::at(filled.left - part.left, filled.top - part.top, filled.width(), filled.height()));
    }
}

void ObjectLayer::drawMask(gl::Device& device, const std::vector<Item>& items, const GpuSiteLight& light,
                           const Rect& part) const {
    if (light.sharp().count == 0) {
        return;
    }
    std::vector<Ball> shown;
    for (const Item& item : items) {
        if (item.bounds.overlaps(part)) {
            shown.push_back(item.actor->occluder().ball());
        }
    }
    const SampledReceivers receivers{tile_.positions, tile_.normals, 6, 6, part.origin()};
    tile_.mask.clear(local(part), 1);
    device.drawTo(tile_.whereCovered(tile_.mask, gl::Blend::Multiply));
    gl::Device::clipTo(local(part));
    light.drawShadows(device, receivers, light.sharp(), local(part), shown);
    for (const Item& item : items) {
        const Occluder& caster = item.actor->occluder();
        for (int i = 0; i < light.sharp().count; ++i) {
            if (std::ranges::any_of(shown, [&](const Ball& ball) { return caster.mayShade(i, ball); })) {
                Polygon shadow = canvas_.outline(caster.shadowVolume(i, 0, -RayCaster::unbounded));
                for (Vec2& point : shadow) {
                    point -= part.origin();
                }
                caster.useSampledShadow(device, receivers, i);
                device.fill(shadow);
            }
        }
    }
}

void ObjectLayer::shade(gl::Device& device, const Shading& shading, const Rect& part) const {
    tile_.colours.clear(local(part), 0);
    device.drawTo(tile_.whereCovered(tile_.colours, gl::Blend::Replace));
    gl::Program& program =
        device.useForFill("objects/shade.frag",
                          {"SHARP_LIGHTS " + std::to_string(shading.light->sharp().count),
                           shading.reflections != nullptr ? "GLOSSY" : "MATT", shading.mirrors ? "MIRROR" : "NO_MIRROR",
                           "SHARPEST_ALPHA " + QByteArray::number(Reflections::sharpestAlpha).toStdString()});
    if (shading.reflections != nullptr) {
        shading.reflections->bind(program);
    }
    shading.light->sharp()
        .bind(program)
        .set("positions", tile_.positions)
        .set("normals", tile_.normals)
        .set("samples", tile_.samples)
        .set("glosses", tile_.glosses)
        .set("mask", tile_.mask)
        .set("eye", canvas_.eye())
        .set("lastPixel", Vec2(part.size() - Vec2::Ones()))
        .set("pixelAngle", canvas_.pixelAngle());
    device.fill(local(part));
}

} // namespace penumbra
