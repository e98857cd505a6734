#include "render/passes/actor.h"

namespace penumbra {

using gl::Blend;

gl::Target fieldTarget(const Receivers& receivers) {
    return {{{&receivers.passed}, {&receivers.bounce}}, {Blend::Multiply, Blend::Add}};
}

Actor::Actor(Shared<GpuBake> bake, const GpuSiteLight& light, int mapSide)
    : light_(&light), occluder_(std::move(bake), light, mapSide),
      vertices_(occluder_.bake().points.width(), occluder_.bake().points.height()),
      ambientLight_(vertices_.makeValues()), softLight_(vertices_.makeValues()), sharpLight_(vertices_.makeValues()),
      gradients_(vertices_.makeValues()),
      vertexLight_(gl::Texture::layers(GL_RGBA16F, vertices_.rect().width(), vertices_.rect().height(), 3)),
      patchRadiance_(gl::Texture::plane(GL_RGBA16F, Patches::count, 1)),
      glow_(
          gl::Texture::plane(GL_RGBA16F, occluder_.bake().patchShares.width(), occluder_.bake().patchShares.height())),
      finishedGlow_(gl::Texture::plane(GL_RGBA16F, glow_.width(), glow_.height())),
      groundChange_(gl::Texture::plane(GL_RGBA16F, GpuBake::groundSide, GpuBake::groundSide)) {
    for (std::size_t i = 0; i < light.soft().size(); ++i) {
        softMasks_.push_back(vertices_.makeMask());
    }
    patchRadiance_.clear(patchRadiance_.rect(), 0);
    glow_.clear(glow_.rect(), 0);
    finishedGlow_.clear(glow_.rect(), 0);
}

Rect Actor::groundRows() const {
    Rect rows = vertices_.rect();
    rows.top = rows.bottom - occluder_.bake().groundRows();
    return rows;
}

gl::Program& Actor::useOnVertices(gl::Device& device, const std::string& fragment, int lightCount) const {
    const Ball& ball = occluder_.ball();
    return device
        .useForFill(fragment,
                    {"TABLE_SIDE " + std::to_string(VertexTransfer::tableSide) + ".0",
                     "GROUND_SIDE " + std::to_string(GpuBake::groundSide), "COUNT " + std::to_string(lightCount)})
        .set("points", occluder_.bake().points)
        .set("tables", occluder_.bake().tables)
        .set("rotation", occluder_.rotation())
        .set("ground", Vec4(ball.centre.x(), ball.centre.y(), ground_.height, 1.5F * ball.radius))
        .set("firstGroundRow", groundRows().top)
        .set("positions", vertices_.positions)
        .set("normals", vertices_.normals)
        .set("radianceFits", vertices_.radianceFits)

        .set("ambientLight", ambientLight_)
        .set("softLight", softLight_)
        .set("sharpLight", sharpLight_)
        .set("passed", vertices_.passed)
        .set("othersBounce", vertices_.bounce);
}

void Actor::place(gl::Device& device, const Affine& worldFromModel, float reshaped) {
    occluder_.place(device, worldFromModel, reshaped);
    worldBounds_.setEmpty();
    for (const Vec3& corner : occluder_.hull()) {
        worldBounds_.extend(corner);
    }
    ground_ = groundBeneath(light_->site(), occluder_.ball().centre);
    device.drawTo({{{&vertices_.positions}, {&vertices_.normals}}});
    setTransforms(useOnVertices(device, "objects/place_vertices.frag"), Mat4::Identity(), worldFromModel);
    device.fill(vertices_.rect());
    light_->gatherAmbient(device, vertices_, worldBounds_);
}

void Actor::lightDirectly(gl::Device& device, const std::vector<const Actor*>& neighbours, bool bounce) {
    softLight_.clear(vertices_.rect(), 0);

    // All the masks come first, so that the device waits for them only once.
    const std::vector<LightBatch>& soft = light_->soft();
    drawMask(device, light_->sharp(), neighbours, vertices_.mask);
    for (std::size_t i = 0; i < soft.size(); ++i) {
        drawMask(device, soft[i], neighbours, softMasks_[i]);
    }
    device.drawTo({{{&ambientLight_}, {&gradients_}}});
    useOnVertices(device, "objects/vertex_ambient.frag");
    device.fill(vertices_.rect());

    device.drawTo({{{&softLight_}, {&gradients_}}, {Blend::Add, Blend::Add}});
    for (std::size_t i = 0; i < soft.size(); ++i) {
        addLights(device, soft[i], softMasks_[i]);
    }
    device.drawTo({{{&sharpLight_}}});
    addLights(device, light_->sharp(), vertices_.mask);
    if (bounce) {
        computeRadiance(device, glow_);
    }
}

void Actor::drawMask(gl::Device& device, const LightBatch& batch, const std::vector<const Actor*>& neighbours,
                     const gl::Texture& mask) const {
    const float spacing = 0.7F * occluder_.bake().baked->longestEdge * occluder_.scale();
    mask.clear(vertices_.rect(), 1);
    device.drawTo({{{&mask}}, {Blend::Multiply}});
    for (const Actor* neighbour : neighbours) {
        for (int channel = 0; channel < batch.count; ++channel) {
            if (neighbour->occluder_.mayShade(batch.first + channel, occluder_.ball())) {
                neighbour->occluder_.useBlurredShadow(device, vertices_.positions, batch, channel, spacing);
                device.fill(vertices_.rect());
            }
        }
    }
    // Its own picture is faded as a whole, and so is lit as if it were solid.
    for (int channel = 0; channel < batch.count; ++channel) {
        occluder_.useBlurredShadow(device, vertices_.positions, batch, channel, 0.2F * occluder_.ball().radius)
            .set("opacity", 1.0F);
        device.fill(groundRows());
    }
}

void Actor::addLights(gl::Device& device, const LightBatch& batch, const gl::Texture& mask) const {
    light_->bindGrid(batch.bind(useOnVertices(device, "objects/vertex_lights.frag", batch.count)), worldBounds_)
        .set("mask", mask)
        .set("siteVisibility", batch.siteVisibility);
    device.fill(vertices_.rect());
}

void Actor::computeRadiance(gl::Device& device, const gl::Texture& glow) const {
    device.drawTo({{{&patchRadiance_}}});
    useOnVertices(device, "objects/patch_radiance.frag")
        .set("finishedLight", vertexLight_)
        .set("finished", &glow == &finishedGlow_ ? 1.0F : 0.0F)
        .set("members", occluder_.bake().members)
        .set("plainMaterial", material_ ? Vec4(material_->baseColour.homogeneous()) : Vec4::Zero())
        .set("plainEmission", material_ ? material_->emission : Rgb::Zero());
    device.fill(patchRadiance_.rect());

    device.drawTo({{{&glow}}});
    device.useForFill("objects/glow.frag")
        .set("patchShares", occluder_.bake().patchShares)
        .set("patchRadiance", patchRadiance_);
    device.fill(glow_.rect());
}

void Actor::finishLight(gl::Device& device, const std::vector<const Actor*>& neighbours, bool bounce) {
    vertices_.passed.clear(vertices_.rect(), 1);
    vertices_.bounce.clear(vertices_.rect(), 0);
    device.drawTo(fieldTarget(vertices_));
    for (const Actor* neighbour : neighbours) {
        if (neighbour->occluder_.fieldReaches(occluder_.ball())) {
            neighbour->occluder_.useField(device, vertices_, neighbour->glow_);
            device.fill(vertices_.rect());
        }
    }
    occluder_.useField(device, vertices_, glow_).set("opacity", 1.0F);
    device.fill(groundRows());

    device.drawTo({{{&groundChange_}}});
    useOnVertices(device, "objects/ground_change.frag").set("groundShare", ground_.share);
    device.fill(groundChange_.rect());

    device.drawTo({{{&vertexLight_, 0}, {&vertexLight_, 1}, {&vertexLight_, 2}}});
    useOnVertices(device, "objects/vertex_total.frag")
        .set("gradients", gradients_)
        .set("patchRadiance", patchRadiance_)
        .set("groundChange", groundChange_);
    device.fill(Rect{0, 0, vertices_.rect().right, groundRows().top});
    if (bounce) {
        computeRadiance(device, finishedGlow_);
    }
}

std::optional<Rgb> Actor::plainAlbedo() const {
    const bool plain =
        material_ && material_->metallic == 0 && material_->dielectricSpecular == 0 && material_->mirror == 0;
    return plain ? std::optional(material_->baseColour) : std::nullopt;
}

void Actor::drawSurface(gl::Device& device, const Mat4& clipFromWorld, const std::string& sampleKind) const {
    const Affine& worldFromModel = occluder_.worldFromModel();
    glFrontFace(worldFromModel.linear().determinant() < 0 ? GL_CCW : GL_CW);
    occluder_.bake().surface->draw(
        device, "objects/surface.vert", "objects/surface.frag",
        {"ROW_LENGTH " + std::to_string(vertices_.rect().width()), sampleKind}, material_ ? &*material_ : nullptr,
        [&](gl::Program& program) {
            setTransforms(program, clipFromWorld, worldFromModel).set("vertexLight", vertexLight_);
        });
    glFrontFace(GL_CW);
}

} // namespace penumbra
