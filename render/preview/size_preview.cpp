#include "render/preview/size_preview.h"

#include "capture/demo/shapes.h"
#include "core/parallel.h"
#include "core/response.h"
#include "projects/assets/model_import.h"

namespace penumbra {
namespace {

Mesh limb(float radius, float low, float high, const Vec3& place) {
    return shapes::moved(shapes::lathe({{0, low},
                                        {0.7F * radius, low + 0.2F * radius},
                                        {0.8F * radius, low + radius},
                                        {radius, high - radius},
                                        {0.7F * radius, high - 0.3F * radius},
                                        {0, high}},
                                       16),
                         place);
}

/// A mug of 10 cm, a person of 1.75 m, or a bus of 12 m.
Model yardstickModel(Yardstick kind) {
    std::vector<Mesh> parts;
    if (kind == Yardstick::Mug) {
        const auto handle = [](float turn) {
            return Vec3(0.045F + 0.024F * std::cos(turn), 0, 0.05F + 0.03F * std::sin(turn));
        };
        parts = {shapes::lathe({{0, 0}, {0.04F, 0}, {0.04F, 0.1F}, {0.036F, 0.1F}, {0.036F, 0.01F}, {0, 0.01F}}, 24),
                 shapes::tube(handle, 0.005F, 24, 8)};
    } else if (kind == Yardstick::Person) {
        Mesh trunk = limb(0.2F, 0.8F, 1.5F, Vec3::Zero());
        transform(trunk, Affine(Eigen::Scaling(1.0F, 0.6F, 1.0F)));
        parts = {trunk, shapes::moved(shapes::ball(0.11F, 20), {0, 0, 1.64F}), limb(0.05F, 1.4F, 1.6F, Vec3::Zero())};
        for (const float side : {-1.0F, 1.0F}) {
            parts.push_back(limb(0.08F, 0, 0.95F, {0.09F * side, 0, 0}));
            parts.push_back(limb(0.05F, 0.75F, 1.44F, {0.235F * side, 0, 0}));
        }
    } else {
        parts = {shapes::box({-6, -1.27F, 0.4F}, {6, 1.27F, 1.6F}), shapes::box({-6, -1.27F, 2.6F}, {6, 1.27F, 3.1F})};
        for (int pillar = 0; pillar <= 8; ++pillar) {
            const float x = -6 + 1.475F * pillar;
            parts.push_back(shapes::box({x, -1.27F, 1.6F}, {x + 0.2F, 1.27F, 2.6F}));
        }
        for (const Vec3& hub : {Vec3(-3.5, -1, 0.5), Vec3(3.5, -1, 0.5), Vec3(-3.5, 1, 0.5), Vec3(3.5, 1, 0.5)}) {
            parts.push_back(shapes::moved(shapes::ball(0.5F, 12), hub));
        }
    }
    Model model;
    shapes::add(model, "yardstick", shapes::matte({0.12F, 0.3F, 0.62F}), parts);
    return model;
}

Yardstick yardstickFor(const Vec3& size) {
    return size.maxCoeff() < 0.45F ? Yardstick::Mug : size.maxCoeff() < 30 ? Yardstick::Person : Yardstick::Bus;
}

} // namespace

/// The model with the middle of its foot at the origin, and the yardstick to the right of it.
class SizePreviewer::Showroom {
public:
    Showroom(const SizePreviewer& previewer, const Affine& uprightFromModel)
        : previewer_(previewer), box_(boundsAfter(previewer.model_, uprightFromModel)),
          kind_(yardstickFor(box_.sizes())), yardstick_(yardstickModel(kind_)), yardstickRays_(yardstick_) {
        const Vec3 foot(box_.center().x(), box_.center().y(), box_.min().z());
        modelFromRoom_ = (Eigen::Translation3f(-foot) * uprightFromModel).inverse();
        box_.translate(-foot);
        const Box own = yardstick_.bounds();
        beside_ = {box_.max().x() - 1.5F * own.min().x() + 0.06F * box_.sizes().x(), box_.min().y() / 2, 0};
        all_ = box_.merged(own.translated(beside_));
        grid_ = std::pow(10.0F, std::round(std::log10(all_.sizes().norm() / 5)));
    }

    [[nodiscard]] Rgb radiance(const Vec3& eye, const Vec3& ray) const {
        const float toFloor = ray.z() < 0 ? -eye.z() / ray.z() : RayCaster::unbounded;
        const auto onModel = previewer_.rays_.cast(modelFromRoom_ * eye, modelFromRoom_.linear() * ray);
        const auto onYardstick =
            yardstickRays_.cast(eye - beside_, ray, onModel ? onModel->distance : RayCaster::unbounded);
        if (onModel || onYardstick) {
            const RayHit& hit = onYardstick ? *onYardstick : *onModel;
            const Model& model = onYardstick ? yardstick_ : previewer_.model_;
            const Mat3 turn = onYardstick ? Mat3::Identity() : Mat3(modelFromRoom_.linear().transpose());
            const Vertex point = surfaceAt(model, hit);
            const Material& material = model.meshes[hit.mesh].material;
            const Rgb texel = linearTexelAt(material.baseColourTexture, point.uv);
            const Vec3 facing = (turn * hit.faceNormal).normalized() * ((turn * hit.faceNormal).dot(ray) < 0 ? 1 : -1);
            const Vec3 normal = (turn * point.normal).normalized();
            return material.baseColour.cwiseProduct(point.colour).cwiseProduct(texel) *
                   light(eye + hit.distance * ray, normal.dot(facing) < 0 ? Vec3(-normal) : normal);
        }
        Rgb backdrop = Rgb::Constant(0.022F);
        if (toFloor == RayCaster::unbounded) {
            return backdrop;
        }
        const Vec3 point = eye + toFloor * ray;
        const bool dark = std::fmod(std::floor(point.x() / grid_) + std::floor(point.y() / grid_), 2.0F) != 0;
        const float fade = std::exp(-(point - all_.center()).head<2>().squaredNorm() / all_.sizes().squaredNorm());
        return backdrop + fade * (Rgb::Constant((dark ? 0.13F : 0.17F) * light(point, Vec3::UnitZ())) - backdrop);
    }

    [[nodiscard]] const Box& modelBox() const { return box_; }
    [[nodiscard]] const Box& wholeBox() const { return all_; }
    [[nodiscard]] Yardstick kind() const { return kind_; }
    [[nodiscard]] float gridMetres() const { return grid_; }

private:
    [[nodiscard]] float light(const Vec3& point, const Vec3& normal) const {
        const Vec3 sun = Vec3(-0.35F, -0.6F, 0.8F).normalized();
        // Far enough along the ray to clear the facets of a smooth surface.
        const Vec3 from = point + 2e-3F * all_.sizes().norm() * (normal + sun);
        const bool lit = normal.dot(sun) > 0 && !yardstickRays_.blocked(from - beside_, sun) &&
                         !previewer_.rays_.blocked(modelFromRoom_ * from, modelFromRoom_.linear() * sun);
        return 0.36F + 0.12F * normal.z() + (lit ? 0.7F * normal.dot(sun) : 0);
    }

    const SizePreviewer& previewer_;
    Box box_;
    Yardstick kind_;
    Model yardstick_;
    RayCaster yardstickRays_;
    Affine modelFromRoom_;
    Vec3 beside_;
    Box all_;
    float grid_;
};

SizePreview SizePreviewer::draw(const Request& request, const Progress& progress) const {
    const Showroom room(*this, request.uprightFromModel);
    const float radius = room.wholeBox().sizes().norm() / 2;
    const Vec3 eye = room.wholeBox().center() - 4 * radius * directionOf(request.aim).cast<float>();
    const Mat3 cameraFromRoom = aimedCameraFromWorld(Vec3d::Zero(), request.aim).linear().cast<float>();
    const float focalPx = 1.85F * std::min(request.width, request.height);
    const Vec2 centre(request.width / 2.0F, request.height / 2.0F);

    SizePreview preview{Frame(request.width, request.height, 4, SampleType::U8), room.kind(), room.gridMetres()};
    const int samples = request.samplesEachWay;
    const auto drawRow = [&](int y) {
        for (int x = 0; x < request.width; ++x) {
            Rgb sum = Rgb::Zero();
            for (int i = 0; i < samples * samples; ++i) {
                const int row = i / samples;
                const Vec2 pixel = Vec2(x, y) + Vec2(i % samples + 0.5F, row + 0.5F) / samples;
                const Vec2 onPlane = (pixel - centre) / focalPx;
                sum += room.radiance(eye, cameraFromRoom.transpose() * onPlane.homogeneous().normalized());
            }
            std::uint8_t* out = &preview.picture.bytes[4 * (static_cast<std::size_t>(y) * request.width + x)];
            for (int channel = 0; channel < 3; ++channel) {
                out[channel] =
                    std::lround(255 * Response().encode(std::clamp(sum[channel] / (samples * samples), 0.0F, 1.0F)));
            }
            out[3] = 255;
        }
    };
    parallelFor(request.height, drawRow, progress);

    const auto pixelOf = [&](const Vec3& point) -> Vec2 {
        return centre + focalPx * (cameraFromRoom * (point - eye)).hnormalized();
    };
    const Box& box = room.modelBox();
    const Vec3 leftmost = std::ranges::min({box.corner(Box::BottomLeftFloor), box.corner(Box::BottomRightFloor),
                                            box.corner(Box::TopLeftFloor), box.corner(Box::TopRightFloor)},
                                           {}, [&](const Vec3& corner) { return pixelOf(corner).x(); });
    preview.footPx = pixelOf(leftmost);
    preview.topPx = pixelOf(leftmost + Vec3(0, 0, box.sizes().z()));
    return preview;
}

} // namespace penumbra
