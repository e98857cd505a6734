#pragma once

#include "widgets/stage/stage_frame.h"
#include "widgets/stage/stage_picking.h"

#include <Qt3DCore/QEntity>
#include <Qt3DRender/QAbstractTexture>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QMaterial>

#include <map>

namespace penumbra {

/// Keeps a tree of Qt 3D's entities like a frame's things.
class StageEntities {
public:
    explicit StageEntities(Qt3DCore::QEntity* root);

    /// Returns whether anything had to be made.
    bool show(const StageFrame& frame, const CutAway& cut);

    /// To be drawn in this order: what is solid, then what is translucent.
    [[nodiscard]] std::array<Qt3DRender::QLayer*, 2> layers() const { return layers_; }

private:
    /// A model's meshes on the GPU.
    struct Upload {
        Qt3DCore::QNode* owner = nullptr;
        std::vector<Qt3DRender::QGeometryRenderer*> meshes;
        std::vector<Qt3DRender::QAbstractTexture*> textures;
        Qt3DRender::QGeometryRenderer* edges = nullptr;
    };

    struct Shown {
        std::shared_ptr<const StageModel> model;
        StageThing::Look look = StageThing::Look::Real;
        Qt3DCore::QEntity* entity = nullptr;
    };

    const Upload& upload(const std::shared_ptr<const StageModel>& model);
    Qt3DRender::QMaterial* addPart(Qt3DCore::QEntity* entity, Qt3DRender::QGeometryRenderer* mesh, std::size_t pass,
                                   int look);
    Qt3DCore::QEntity* makeEntity(const StageThing& thing);

    Qt3DCore::QEntity* root_;
    std::array<Qt3DRender::QLayer*, 2> layers_{};
    std::array<Qt3DRender::QEffect*, 2> effects_{};
    Qt3DRender::QAbstractTexture* white_;
    std::shared_ptr<const StageModel> ground_;
    std::map<std::shared_ptr<const StageModel>, Upload> uploads_;
    std::vector<Shown> shown_;
};

} // namespace penumbra
