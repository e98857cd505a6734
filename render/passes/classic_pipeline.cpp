#include "render/passes/classic_pipeline.h"

#include "render/clips/moving_model.h"
#include "render/lighting/shadow_frame.h"
#include "render/passes/reflections.h"

namespace penumbra {
namespace {

constexpr int mapSide = 1024;

/// The paper's equation 4, with the cosine clamped.
gl::Texture makeAmbientMap(const LightSet& lights) {
    RgbImage map(128, 64, Rgb::Zero());
    for (int y = 0; y < map.height; ++y) {
        for (int x = 0; x < map.width; ++x) {
            const Vec3 normal = latLongDirection({(x + 0.5F) / map.width, (y + 0.5F) / map.height});
            for (const Light& light : lights.lights) {
                if (light.shadow == Light::Shadow::Field) {
                    map.at(x, y) += light.gain * std::max(normal.dot(light.direction), 0.0F) * light.power;
                }
            }
        }
    }
    gl::Texture texture = gl::Texture::plane(GL_RGBA16F, map.width, map.height);
    texture.set(GL_TEXTURE_WRAP_S, GL_REPEAT);
    texture.upload(GL_RGB, GL_FLOAT, map.pixels.data());
    return texture;
}

} // namespace

void ClassicPipeline::setScene(const Scene& scene) {
    const bool sameLights = scene.lights == scene_.lights && scene.stage == scene_.stage;
    scene_ = scene;
    site_ = models_.get({scene.site, &scene.site->model});
    casters_ = models_.get({scene.site, &scene.site->casters().model});
    hiders_ = models_.get({scene.site, &scene.site->hiders().model});
    receivers_ = models_.get({scene.site, &scene.site->receivers().model});
    objects_.clear();
    shown_.clear();
    for (const SceneObject& object : scene.objects) {
        // Two objects may play one clip at different times.
        objects_.push_back(object.moving ? std::make_shared<GpuModel>(*object.model, models_)
                                         : models_.get(object.model));
    }
    if (!sameLights) {
        prepareLights();
    }
}

void ClassicPipeline::prepareLights() {
    const Stage& stage = scene_.stage;
    const float halfExtent = 1.75F * stage.radius;
    Box casters = scene_.site->bounds;
    casters.extend(stage.centre - Vec3::Constant(halfExtent)).extend(stage.centre + Vec3::Constant(halfExtent));
    mapTexel_ = 2 * halfExtent / mapSide;
    lights_.clear();
    for (const Light& light : scene_.lights->lights) {
        if (light.shadow != Light::Shadow::Field) {
            lights_.push_back(
                {light.direction.homogeneous(), (light.gain * light.power).homogeneous(),
                 frameOnSite({light.direction, {}, 0}, stage.centre, halfExtent, 0, casters).mapFromWorld});
        }
    }
    lightBuffer_ = gl::makeBuffer(lights_);
    ambientMap_ = makeAmbientMap(*scene_.lights);
    probe_ = uploadProbe(*scene_.lights);
    const int layers = std::max(static_cast<int>(lights_.size()), 1);
    realMaps_ = gl::Texture::layers(GL_DEPTH_COMPONENT32F, mapSide, mapSide, layers);
    virtualMaps_ = gl::Texture::layers(GL_DEPTH_COMPONENT32F, mapSide, mapSide, layers);
}

std::vector<std::string> ClassicPipeline::defines(const char* variant) const {
    std::string forEach = "FOR_EACH_LIGHT(F)";
    for (std::size_t i = 0; i < lights_.size(); ++i) {
        forEach += " F(" + std::to_string(i) + ");";
    }
    return {"LIGHTS " + std::to_string(lights_.size()), forEach, variant};
}

void ClassicPipeline::Posed::setCulling() const {
    const bool cull = object->closed && worldFromModel.linear().determinant() > 0;
    cull ? glEnable(GL_CULL_FACE) : glDisable(GL_CULL_FACE);
}

ClassicPipeline::Posed ClassicPipeline::pose(std::size_t index, double seconds) const {
    const SceneObject& object = scene_.objects[index];
    Posed posed{&object, objects_[index].get(), object.worldFromModel(seconds), object.bounds};
    if (const auto& moving = object.moving) {
        const MovingModel::Shape shape = moving->shapeAt(moving->clipSeconds(*object.animation.clip, seconds));
        Model model = moving->model();
        setVertices(model, shape.vertices);
        posed.model->setVertices(model);
        posed.worldFromModel = posed.worldFromModel * shape.modelFromBody;
        posed.bounds = model.bounds();
    }
    return posed;
}

void ClassicPipeline::drawObjects(const Canvas& canvas, const std::vector<Posed>& shown) {
    const Mat4 clipFromWorld = canvas.clipFromWorld(canvas.rect());
    objectLayer_.clear(canvas.rect(), 0);
    device_.drawTo({.depth = {&depth_}, .depthTest = GL_GREATER});
    gl::Device::clearDepth(0);
    hiders_->drawDepth(device_, clipFromWorld, Affine::Identity());

    device_.drawTo({.colours = {{&objectLayer_}}, .depth = {&depth_}, .depthTest = GL_GREATER});
    for (const Posed& posed : shown) {
        const std::optional<Material>& material = posed.object->material;
        posed.setCulling();
        posed.model->draw(device_, "mesh.vert", "classic/shade.frag",
                          defines(material && material->mirror > 0 ? "MIRROR" : "MATT"),
                          material ? &*material : nullptr, [&](gl::Program& program) {
                              setTransforms(program, clipFromWorld, posed.worldFromModel)
                                  .set("ambientMap", ambientMap_)
                                  .set("plainProbe", probe_)
                                  .set("eye", canvas.eye());
                          });
    }
}

void ClassicPipeline::drawMaps(const std::vector<Posed>& shown) {
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1.5F, 2);
    for (int layer = 0; layer < std::ssize(lights_); ++layer) {
        const Mat4& mapFromWorld = lights_[layer].mapFromWorld;
        device_.drawTo({.depth = {&realMaps_, layer}, .depthTest = GL_LESS});
        gl::Device::clearDepth(1);
        casters_->drawDepth(device_, mapFromWorld, Affine::Identity());

        device_.drawTo({.depth = {&virtualMaps_, layer}, .depthTest = GL_LESS});
        gl::Device::clearDepth(1);
        for (const Posed& posed : shown) {
            posed.setCulling();
            posed.model->drawDepth(device_, mapFromWorld, posed.worldFromModel);
        }
    }
    glDisable(GL_POLYGON_OFFSET_FILL);
}

void ClassicPipeline::drawObjectDepths(const Mat4& clipFromWorld) const {
    for (const Posed& posed : shown_) {
        posed.model->drawDepth(device_, clipFromWorld, posed.worldFromModel);
    }
}

void ClassicPipeline::redrawDepth(const Mat4& clipFromWorld, const GpuModel& site) {
    device_.drawTo({.depth = {&depth_}, .depthTest = GL_GREATER});
    gl::Device::clearDepth(0);
    site.drawDepth(device_, clipFromWorld, Affine::Identity());
}

void ClassicPipeline::drawRatio(const Canvas& canvas, const std::vector<Posed>& shown, bool irradiance) {
    const Mat4 clipFromWorld = canvas.clipFromWorld(canvas.rect());
    ratio_.clear(canvas.rect(), irradiance ? 0 : 1);
    const auto begin = [&]() -> gl::Program& {
        // The depths are already there, so each pixel is computed once.
        device_.drawTo({.colours = {{&ratio_}}, .depth = {&depth_}, .depthTest = GL_EQUAL, .writeDepth = false});
        return device_.use("mesh.vert", "classic/ratio.frag", defines(irradiance ? "IRRADIANCE" : "RATIO"))
            .set("ambientMap", ambientMap_)
            .set("realMaps", realMaps_, device_.comparingSampler())
            .set("virtualMaps", virtualMaps_, device_.comparingSampler())
            .set("lift", mapTexel_);
    };
    // A part that hides nothing is not among those depths, though the video shows it.
    const bool allHide = hiders_ == site_;
    if (!allHide) {
        redrawDepth(clipFromWorld, *site_);
    }
    gl::Program& program = setTransforms(begin(), clipFromWorld, Affine::Identity()).set("isVirtual", 0.0F);
    receivers_->drawShape();
    if (!allHide) {
        redrawDepth(clipFromWorld, *hiders_);
        drawObjectDepths(clipFromWorld);
        begin();
    }
    for (const Posed& posed : shown) {
        setTransforms(program, clipFromWorld, posed.worldFromModel).set("isVirtual", 1.0F);
        posed.setCulling();
        posed.model->drawShape();
    }
}

Layers ClassicPipeline::draw(const FieldOfView& view, const DrawRequest& request, gl::PassTimer& timer) {
    const Canvas canvas(view, request.cameraFromWorld, std::span(&request.cameraFromWorld, 1), 1);
    const Rect& all = canvas.rect();
    if (ratio_.rect() != all) {
        depth_ = gl::Texture::plane(GL_DEPTH_COMPONENT32F, all.width(), all.height());
        objectLayer_ = gl::Texture::plane(GL_RGBA16F, all.width(), all.height());
        ratio_ = gl::Texture::plane(GL_RGBA16F, all.width(), all.height());
    }
    const bool albedo = request.view == View::Albedo;
    Layers layers{
        .canvas = canvas, .objects = &objectLayer_, .ratios = {{canvas, all, &ratio_}}, .ratioOnObjects = true};
    std::vector<Posed> shown;
    for (std::size_t i = 0; i < scene_.objects.size() && !albedo; ++i) {
        const SceneObject& object = scene_.objects[i];
        const ObjectState state = object.stateAmong(request.objects, request.seconds);
        if (state.opacity < 0.5F) {
            continue;
        }
        shown.push_back(pose(i, *state.seconds));
        layers.objectParts.push_back(
            boundsOf(canvas.outline(cornersOf(shown.back().bounds, shown.back().worldFromModel))));
    }
    if (!lights_.empty()) {
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, lightBuffer_.name());
    }
    shown_ = shown;
    timer.start("objects");
    drawObjects(canvas, shown);
    timer.start("maps");
    drawMaps(shown);
    timer.start("ratio");
    drawRatio(canvas, shown, albedo);
    return layers;
}

} // namespace penumbra
