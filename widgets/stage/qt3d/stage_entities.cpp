#include "widgets/stage/qt3d/stage_entities.h"

#include "projects/placed_model.h"
#include "widgets/stage/qt3d/stage_nodes.h"
#include "widgets/stage/stage_models.h"

#include <QMatrix4x4>

namespace penumbra {
namespace {

using Qt3DRender::QMaterial;

QVector3D toQt(const Vec3& vector) {
    return {vector.x(), vector.y(), vector.z()};
}

QMatrix4x4 toQtMatrix(const Mat4& matrix) {
    return QMatrix4x4(matrix.data()).transposed();
}

std::shared_ptr<const StageModel> unitFloor() {
    Warnings none;
    return std::make_shared<const StageModel>(readPlacedModel({.shape = Shape::Floor}, none), false);
}

/// The grid at Z = 0, under the middle of the view.
StageThing groundUnder(const OrbitView& view, std::shared_ptr<const StageModel> floor) {
    const Affine pose =
        Eigen::Translation3f(Vec3d(view.target.x(), view.target.y(), -0.001 * view.distance).cast<float>()) *
        Eigen::Scaling(static_cast<float>(4 * view.distance));
    return {.worldFromThing = pose.matrix(), .model = std::move(floor)};
}

/// Null for a model without edges, and for a rough scan, which they would only speckle.
Qt3DRender::QGeometryRenderer* makeEdges(const SiteOutline& outline, Qt3DCore::QNode* parent) {
    constexpr std::size_t mostEdges = 5000;
    if (outline.edges.empty() || outline.edges.size() > mostEdges) {
        return nullptr;
    }
    Mesh lines;
    for (const SiteEdge& edge : outline.edges) {
        for (const Vec3d& end : edge) {
            lines.indices.push_back(lines.vertices.size());
            lines.vertices.push_back({.position = end.cast<float>()});
        }
    }
    Qt3DRender::QGeometryRenderer* made = makeStageMesh(lines, parent);
    made->setPrimitiveType(Qt3DRender::QGeometryRenderer::Lines);
    return made;
}

// As the shader numbers them.
constexpr int edgesLook = 4;

int shaderLook(StageThing::Look look) {
    return look == StageThing::Look::Mark ? 3 : static_cast<int>(look);
}

} // namespace

StageEntities::StageEntities(Qt3DCore::QEntity* root)
    : root_(root), white_(makeStageTexture({}, root)), ground_(unitFloor()) {
    for (const int pass : {0, 1}) {
        layers_.at(pass) = new Qt3DRender::QLayer(root);
        effects_.at(pass) = makeStageEffect(pass == 1, root);
    }
}

const StageEntities::Upload& StageEntities::upload(const std::shared_ptr<const StageModel>& model) {
    Upload& made = uploads_[model];
    if (made.owner == nullptr) {
        made.owner = new Qt3DCore::QNode(root_);
        std::map<const Rgba8Image*, Qt3DRender::QAbstractTexture*> textures{{nullptr, white_}};
        for (const Mesh& mesh : model->model.meshes) {
            const Texture& own = mesh.material.baseColourTexture;
            Qt3DRender::QAbstractTexture*& texture = textures[own.image.get()];
            texture = texture != nullptr ? texture : makeStageTexture(own, made.owner);
            made.meshes.push_back(makeStageMesh(mesh, made.owner));
            made.textures.push_back(texture);
        }
        made.edges = makeEdges(model->outline, made.owner);
    }
    return made;
}

QMaterial* StageEntities::addPart(Qt3DCore::QEntity* entity, Qt3DRender::QGeometryRenderer* mesh, std::size_t pass,
                                  int look) {
    auto* part = new Qt3DCore::QEntity(entity);
    auto* material = new QMaterial(part);
    material->setEffect(effects_.at(pass));
    setUniform(*material, "look", look);
    // Edges must show on the faces that they border.
    setUniform(*material, "lift", look == edgesLook ? 1e-4F : 0.0F);
    setUniform(*material, "baseTexture", QVariant::fromValue(white_));
    part->addComponent(material);
    part->addComponent(mesh);
    part->addComponent(layers_.at(pass));
    return material;
}

Qt3DCore::QEntity* StageEntities::makeEntity(const StageThing& thing) {
    const Upload& made = upload(thing.model);
    auto* entity = new Qt3DCore::QEntity(root_);
    const std::array passes{thing.look == StageThing::Look::Real || thing.look == StageThing::Look::Virtual,
                            thing.look != StageThing::Look::Virtual};
    for (std::size_t i = 0; i < made.meshes.size(); ++i) {
        const Material& own = thing.model->model.meshes[i].material;
        for (std::size_t pass = 0; pass < passes.size(); ++pass) {
            if (!passes.at(pass)) {
                continue;
            }
            QMaterial* material = addPart(entity, made.meshes[i], pass, shaderLook(thing.look));
            setUniform(*material, "baseColour",
                       toQt((own.baseColour + own.emission * (own.emissionTexture.image ? 0.0F : 1.0F)).cwiseMin(1)));
            setUniform(*material, "baseTexture", QVariant::fromValue(made.textures[i]));
            setUniform(*material, "textured", made.textures[i] != white_ ? 1 : 0);
            setUniform(*material, "alphaCutoff", own.alphaCutoff);
        }
    }
    if (made.edges != nullptr && thing.look == StageThing::Look::Real) {
        addPart(entity, made.edges, 1, edgesLook);
    }
    return entity;
}

bool StageEntities::show(const StageFrame& frame, const CutAway& cut) {
    StageThings things{groundUnder(frame.view, ground_)};
    std::ranges::copy_if(frame.things, std::back_inserter(things),
                         [](const StageThing& thing) { return thing.model != nullptr; });
    bool made = false;
    std::vector<Shown> old = std::exchange(shown_, {});
    for (const StageThing& thing : things) {
        const auto same = std::ranges::find_if(
            old, [&](const Shown& known) { return known.model == thing.model && known.look == thing.look; });
        if (same != old.end()) {
            shown_.push_back(*same);
            old.erase(same);
        } else {
            shown_.push_back({thing.model, thing.look, makeEntity(thing)});
            made = true;
        }
        const QColor& colour = thing.colour;
        const QVector4D replacement =
            colour.isValid() ? QVector4D(colour.redF(), colour.greenF(), colour.blueF(), 1) : QVector4D();
        for (QMaterial* material : shown_.back().entity->findChildren<QMaterial*>()) {
            setUniform(*material, "worldFromThing", toQtMatrix(thing.worldFromThing));
            setUniform(*material, "thingFromWorld", toQtMatrix(thing.pose().inverse().matrix()));
            setUniform(*material, "mirrored", thing.pose().linear().determinant() < 0 ? 1 : 0);
            setUniform(*material, "replacement", replacement);
            setUniform(*material, "selected", thing.part && thing.part == frame.selected ? 1.0F : 0.0F);
        }
    }
    for (const Shown& gone : old) {
        delete gone.entity;
    }
    std::erase_if(uploads_, [&](const auto& entry) {
        const bool unused = std::ranges::find(shown_, entry.first, &Shown::model) == shown_.end();
        if (unused) {
            delete entry.second.owner;
        }
        return unused;
    });

    for (Qt3DRender::QEffect* effect : effects_) {
        setUniform(*effect, "clipFromWorld", toQtMatrix(frame.view.clipFromWorld()));
        setUniform(*effect, "forward", toQt(directionOf(frame.view.aim).cast<float>()));
        setUniform(*effect, "keptFrom", toQt(cut.all ? Vec3(Vec3::Constant(2e9F)) : cut.kept.min()));
        setUniform(*effect, "keptTo", toQt(cut.kept.max()));
        setUniform(*effect, "gridMetres",
                   static_cast<float>(std::pow(10, std::floor(std::log10(frame.view.distance / 3)))));
    }
    return made;
}

} // namespace penumbra
