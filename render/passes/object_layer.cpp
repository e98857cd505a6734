#include "render/passes/object_layer.h"

namespace penumbra {
namespace {

constexpr int largestTile = 1024;
constexpr int bandHeight = 16;

Rect local(const Rect& part) {
    return {0, 0, part.width(), part.height()};
}

float opacityOf(const ObjectLayer::Item& item) {
    return item.actor->occluder().opacity();
}

} // namespace

ObjectLayer::Tile::Tile(int width, int height)
    : depths(gl::Texture::multisampled(GL_DEPTH_COMPONENT32F, width, height)),
      samples(gl::Texture::multisampled(GL_RGBA32UI, width, height)),
      pairs(gl::Texture::multisampled(GL_RG32UI, width, height)),
      covered(gl::Texture::plane(GL_DEPTH_COMPONENT32F, width, height)),
      positions(gl::Texture::plane(GL_RGBA32F, width, height)), normals(gl::Texture::plane(GL_RGBA16F, width, height)),
      mask(gl::Texture::plane(GL_RGBA8, width, height)), colours(gl::Texture::plane(GL_RGBA16F, width, height)) {}

gl::Target ObjectLayer::Tile::whereCovered(const gl::Texture& colour, gl::Blend blend) const {
    return {{{&colour}}, {blend}, {&covered}, GL_LEQUAL, false};
}

void ObjectLayer::moveTo(gl::Device& device, const Canvas& canvas, const GpuModel& site) {
    canvas_ = canvas;
    const Rect& all = canvas.rect();
    if (layer_.rect() != all) {
        layer_ = gl::Texture::plane(GL_RGBA16F, all.width(), all.height());
        realDepth_ = gl::Texture::multisampled(GL_DEPTH_COMPONENT32F, all.width(), all.height());
    }
    layer_.clear(all, 0);
    device.drawTo({.depth = {&realDepth_}, .depthTest = GL_GREATER});
    gl::Device::clearDepth(0);
    site.drawDepth(device, canvas.clipFromWorld(all), Affine::Identity());
}

std::vector<Rect> ObjectLayer::partsOf(const Occluder& occluder) const {
    const Rect whole = boundsOf(canvas_.outline(occluder.hull())).grown(1) & canvas_.rect();
    const int firstBand = whole.top / bandHeight;
    std::vector<Rect> bands((whole.bottom + bandHeight - 1) / bandHeight - firstBand);
    const Mat3 pixelFromModel = canvas_.pixelFromRay() * occluder.worldFromModel().linear();
    const Vec3 origin = canvas_.pixelFromRay() * (occluder.worldFromModel().translation() - canvas_.eye());
    for (const Box& piece : occluder.bake().baked->pieces) {
        const Vec3 centre = origin + pixelFromModel * piece.center();
        const Vec3 half = piece.sizes() / 2;
        const float nearest = centre.z() - pixelFromModel.row(2).cwiseAbs().dot(half);
        Rect covered = whole;
        if (nearest > Canvas::nearPlane) {
            const Vec2 place = centre.hnormalized();
            const Vec2 reach =
                (pixelFromModel.topRows<2>() - place * pixelFromModel.row(2)).cwiseAbs() * half / nearest;
            covered = Rect::around({place - reach, place + reach}) & whole;
        }
        for (int top = covered.top - covered.top % bandHeight; top < covered.bottom; top += bandHeight) {
            Rect& band = bands[top / bandHeight - firstBand];
            band = band | (covered & Rect{whole.left, top, whole.right, top + bandHeight});
        }
    }
    std::erase_if(bands, [](const Rect& band) { return band.empty(); });
    return bands;
}

void ObjectLayer::update(gl::Device& device, const std::vector<Item>& items, const Shading& shading, const Rect& part) {
    Rect filled;
    for (const Item& item : items) {
        filled = filled | (item.bounds & part);
    }
    layer_.clear(part, 0);
    // The mask is smoothed over a pixel's neighbours, so tiles overlap by that much; and they start on whole blocks
    // of pixels, so that derivatives do not depend on what else is drawn.
    constexpr int overlap = 2;
    constexpr int stride = largestTile - 4 * overlap;
    for (int top = filled.top; top < filled.bottom; top += stride) {
        for (int left = filled.left; left < filled.right; left += stride) {
            const Rect kept = Rect::at(left, top, stride, stride) & filled;
            Rect drawn = kept.grown(overlap) & canvas_.rect();
            drawn.left &= ~3;
            drawn.top &= ~3;
            if (drawn.width() > tile_.mask.width() || drawn.height() > tile_.mask.height()) {
                const auto roomy = [](int side) { return std::min((side + side / 4 + 63) / 64 * 64, largestTile); };
                tile_ = Tile(std::max(roomy(drawn.width()), tile_.mask.width()),
                             std::max(roomy(drawn.height()), tile_.mask.height()));
            }
            if (std::ranges::any_of(items, [](const Item& item) { return opacityOf(item) < 1; })) {
                addFaded(device, items, shading, drawn, kept);
                continue;
            }
            drawTile(device, items, shading, drawn);
            layer_.copyFrom(tile_.colours,
                            Rect::at(kept.left - drawn.left, kept.top - drawn.top, kept.width(), kept.height()),
                            kept.left, kept.top);
        }
    }
}

void ObjectLayer::drawTile(gl::Device& device, const std::vector<Item>& items, const Shading& shading,
                           const Rect& part) const {
    const SampleKind kind = sampleKindFor(items, shading, part);
    drawSamples(device, items, kind, part);
    shade(device, shading, kind, part, drawMask(device, items, *shading.light, part));
}

void ObjectLayer::addFaded(gl::Device& device, std::vector<Item> items, const Shading& shading, const Rect& drawn,
                           const Rect& kept) const {
    const auto shown = [&](const Item& item) { return item.bounds.overlaps(drawn); };
    std::vector<Ball> balls;
    for (const Item& item : items) {
        if (shown(item)) {
            balls.push_back(item.actor->occluder().ball());
        }
    }
    std::erase_if(items, [&](const Item& item) {
        bool matters = shown(item);
        for (int light = 0; light < shading.light->sharp().count && !matters; ++light) {
            matters = std::ranges::any_of(
                balls, [&](const Ball& ball) { return item.actor->occluder().mayShade(light, ball); });
        }
        return !matters;
    });
    for (float done = 0; std::ranges::any_of(items, shown);) {
        const float level = opacityOf(std::ranges::min(items, {}, opacityOf));
        drawTile(device, items, shading, drawn);
        device.drawTo({{{&layer_}}, {gl::Blend::Add}});
        device.useForFill("objects/weighted.frag")
            .set("colours", tile_.colours)
            .set("tileOrigin", drawn.origin())
            .set("weight", level - done);
        device.fill(kept);
        done = level;
        std::erase_if(items, [&](const Item& item) { return opacityOf(item) <= level; });
    }
}

ObjectLayer::SampleKind ObjectLayer::sampleKindFor(const std::vector<Item>& items, const Shading& shading,
                                                   const Rect& part) {
    std::optional<Rgb> shared;
    for (const Item& item : items) {
        if (item.bounds.overlaps(part)) {
            const std::optional<Rgb> albedo = item.actor->plainAlbedo();
            if (!albedo || (shared && albedo != shared)) {
                return {.glossy = shading.reflections != nullptr};
            }
            shared = albedo;
        }
    }
    return {.albedo = shared};
}

gl::Program& ObjectLayer::bindSamples(gl::Program& program, const SampleKind& kind) const {
    return program.set("samples", kind.albedo ? tile_.pairs : tile_.samples)
        .set("glosses", tile_.pairs)
        .set("albedoOfAll", kind.albedo.value_or(Rgb::Zero()));
}

void ObjectLayer::drawSamples(gl::Device& device, const std::vector<Item>& items, const SampleKind& kind,
                              const Rect& part) const {
    gl::Target samples{.colours = {{kind.albedo ? &tile_.pairs : &tile_.samples}},
                       .depth = {&tile_.depths},
                       .depthTest = GL_GREATER,
                       .cullBackFaces = true};
    if (kind.glossy) {
        samples.colours.push_back({&tile_.pairs});
    }
    tile_.depths.clear(local(part), 0);
    device.drawTo(samples);
    gl::Device::viewOn(local(part));
    for (const Item& item : items) {
        if (item.bounds.overlaps(part)) {
            item.actor->drawSurface(device, canvas_.clipFromWorld(part), kind.define());
        }
    }
    std::array<Vec2, gl::Texture::samples> samplePlaces;
    for (GLuint i = 0; i < samplePlaces.size(); ++i) {
        glGetMultisamplefv(GL_SAMPLE_POSITION, i, samplePlaces.at(i).data());
    }

    tile_.positions.clear(local(part), 0);
    tile_.covered.clear(local(part), 0);
    device.drawTo({.colours = {{&tile_.positions}, {&tile_.normals}}, .depth = {&tile_.covered}});
    bindSamples(device.useForFill("objects/cover.frag", {kind.define()}), kind)
        .set("virtualDepth", tile_.depths)
        .set("realDepth", realDepth_)

        .set("tileOrigin", part.origin())
        .set("samplePlaces", samplePlaces)
        .set("rayFromPixel", Mat3(canvas_.pixelFromRay().inverse()))
        .set("eye", canvas_.eye())
        .set("nearPlane", Canvas::nearPlane);
    // In bands, each only as wide as what lies in it: this pass cannot skip the empty pixels, as the later ones do.
    for (int top = part.top - part.top % bandHeight; top < part.bottom; top += bandHeight) {
        const Rect band = Rect{part.left, top, part.right, top + bandHeight} & part;
        Rect filled;
        for (const Item& item : items) {
            for (const Rect& piece : item.bounds.overlaps(band) ? item.parts : std::span<const Rect>()) {
                filled = filled | (piece & band);
            }
        }
        device.fill(Rect::at(filled.left - part.left, filled.top - part.top, filled.width(), filled.height()));
    }
}

bool ObjectLayer::drawMask(gl::Device& device, const std::vector<Item>& items, const GpuSiteLight& light,
                           const Rect& part) const {
    if (light.sharp().count == 0) {
        return false;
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
    bool noisy = light.drawShadows(device, receivers, light.sharp(), local(part), shown);
    for (const Item& item : items) {
        const Occluder& caster = item.actor->occluder();
        std::vector<Polygon> shadows(light.sharp().count);
        for (int i = 0; i < light.sharp().count; ++i) {
            if (std::ranges::any_of(shown, [&](const Ball& ball) { return caster.mayShade(i, ball); })) {
                shadows[i] = canvas_.outline(caster.shadowVolume(i, 0, -RayCaster::unbounded));
                for (Vec2& point : shadows[i]) {
                    point -= part.origin();
                }
            }
        }
        if (!std::ranges::all_of(shadows, &Polygon::empty)) {
            noisy = caster.drawSampledShadows(device, receivers, shadows) || noisy;
        }
    }
    return noisy;
}

void ObjectLayer::shade(gl::Device& device, const Shading& shading, const SampleKind& kind, const Rect& part,
                        bool noisyMask) const {
    tile_.colours.clear(local(part), 0);
    device.drawTo(tile_.whereCovered(tile_.colours, gl::Blend::Replace));
    gl::Program& program = device.useForFill(
        "objects/shade.frag",
        {"SHARP_LIGHTS " + std::to_string(shading.light->sharp().count), kind.define(),
         kind.glossy && shading.mirrors ? "MIRROR" : "NO_MIRROR", noisyMask ? "NOISY_MASK" : "CLEAN_MASK",
         "SHARPEST_ALPHA " + QByteArray::number(Reflections::sharpestAlpha).toStdString()});
    if (kind.glossy) {
        shading.reflections->bind(program);
    }
    shading.light->sharp()
        .bind(bindSamples(program, kind))
        .set("positions", tile_.positions)
        .set("normals", tile_.normals)

        .set("mask", tile_.mask)
        .set("eye", canvas_.eye())
        .set("lastPixel", Vec2(part.size() - Vec2::Ones()))
        .set("pixelAngle", canvas_.pixelAngle());
    device.fill(local(part));
}

} // namespace penumbra
