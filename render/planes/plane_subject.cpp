#include "render/planes/plane_subject.h"

#include <QCryptographicHash>

#include <span>

namespace penumbra {
namespace {

void addShape(QCryptographicHash& hash, const Model& model) {
    const auto add = [&](const auto& values) {
        const auto bytes = std::as_bytes(std::span(values));
        hash.addData(QByteArray::number(std::ssize(bytes)));
        hash.addData(QByteArrayView(bytes.data(), std::ssize(bytes)));
    };
    hash.addData(QByteArray::number(std::ssize(model.meshes)));
    for (const Mesh& mesh : model.meshes) {
        add(mesh.vertices);
        add(mesh.indices);
        const Material& material = mesh.material;
        if (material.alphaCutoff > 0) {
            const std::array cut{material.alpha, material.alphaCutoff};
            add(cut);
            if (material.baseColourTexture.image) {
                add(material.baseColourTexture.image->pixels);
            }
        }
    }
}

} // namespace

PlaneSubject::PlaneSubject(const Scene& scene) : site_(scene.site), casters_(gather(scene)), rays_(casters_) {
    for (const Box& part : parts_) {
        bounds_.extend(part);
        size_ = std::max(size_, part.diagonal().norm());
    }
    QCryptographicHash hash(QCryptographicHash::Sha1);
    addShape(hash, site_->receivers().model);
    addShape(hash, site_->casters().model);
    addShape(hash, casters_);
    hash.addData(QByteArray::number(size_));
    digest_ = hash.result();
}

Model PlaneSubject::gather(const Scene& scene) {
    Model all;
    for (const SceneObject& object : scene.objects) {
        if (!includes(object)) {
            continue;
        }
        Model placed = *object.model;
        for (Mesh& mesh : placed.meshes) {
            transform(mesh, object.worldFromModel(0));
            partOfMesh_.push_back(parts_.size());
        }
        parts_.push_back(placed.bounds());
        std::ranges::move(placed.meshes, std::back_inserter(all.meshes));
    }
    return all;
}

Vec3 PlaneSubject::pointAt(const PlaneFrame& plane, const Vec2& place) const {
    const Vec3 above = plane.toWorld(place) + thickness() * plane.normal();
    const std::optional<RayHit> hit = site_->receivers().rays.cast(above, -plane.normal(), 2 * thickness());
    return above - ((hit ? hit->distance : thickness()) - lift()) * plane.normal();
}

} // namespace penumbra
