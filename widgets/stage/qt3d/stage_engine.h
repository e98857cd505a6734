#pragma once

#include "widgets/stage/qt3d/stage_entities.h"
#include "widgets/stage/stage_frame.h"
#include "widgets/stage/stage_picking.h"

#include <Qt3DCore/QAspectEngine>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderSurfaceSelector>

class QOffscreenSurface;

namespace penumbra {

/// Qt 3D, stepped by hand and drawing into a texture. Left to itself it would wake sixty times a second.
class StageEngine {
public:
    explicit StageEngine(QOffscreenSurface& surface);
    ~StageEngine();
    StageEngine(const StageEngine&) = delete;
    StageEngine& operator=(const StageEngine&) = delete;

    /// Null if Qt 3D gave no picture.
    QImage draw(const StageFrame& frame, const CutAway& cut);

private:
    Qt3DRender::QFrameGraphNode* addTarget(QOffscreenSurface& surface);
    void addPasses(Qt3DRender::QFrameGraphNode* target);

    Qt3DCore::QAspectEngine aspects_;
    Qt3DCore::QEntityPtr root_;
    std::unique_ptr<StageEntities> entities_;
    Qt3DRender::QRenderSurfaceSelector* selector_ = nullptr;
    std::vector<Qt3DRender::QAbstractTexture*> targets_;
    Qt3DRender::QRenderCapture* capture_ = nullptr;
};

} // namespace penumbra
