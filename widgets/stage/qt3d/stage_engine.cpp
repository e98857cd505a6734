#include "widgets/stage/qt3d/stage_engine.h"

#include "widgets/window/theme.h"

#include <QOffscreenSurface>
#include <Qt3DCore/QCoreAspect>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QLayerFilter>
#include <Qt3DRender/QNoDraw>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QRenderTarget>
#include <Qt3DRender/QRenderTargetSelector>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QViewport>

namespace penumbra {

using namespace Qt3DRender;

StageEngine::StageEngine(QOffscreenSurface& surface)
    : root_(new Qt3DCore::QEntity), entities_(std::make_unique<StageEntities>(root_.data())) {
    aspects_.setRunMode(Qt3DCore::QAspectEngine::Manual);
    aspects_.registerAspect(new Qt3DCore::QCoreAspect);
    aspects_.registerAspect(new QRenderAspect);
    addPasses(addTarget(surface));
    auto* settings = new QRenderSettings(root_.data());
    // A picture is handed over in the step after its own, in which nothing need be drawn.
    settings->setRenderPolicy(QRenderSettings::OnDemand);
    settings->setActiveFrameGraph(selector_);
    root_->addComponent(settings);
    aspects_.setRootEntity(root_);
}

StageEngine::~StageEngine() {
    aspects_.setRootEntity({});
}

QFrameGraphNode* StageEngine::addTarget(QOffscreenSurface& surface) {
    selector_ = new QRenderSurfaceSelector(root_.data());
    selector_->setSurface(&surface);
    auto* chooser = new QRenderTargetSelector(selector_);
    auto* target = new QRenderTarget(chooser);
    for (const auto& [point, format] : {std::pair(QRenderTargetOutput::Color0, QAbstractTexture::RGBA8_UNorm),
                                        std::pair(QRenderTargetOutput::Depth, QAbstractTexture::D24)}) {
        auto* output = new QRenderTargetOutput(target);
        QAbstractTexture* texture = targets_.emplace_back(new QTexture2D(output));
        texture->setFormat(format);
        output->setAttachmentPoint(point);
        output->setTexture(texture);
        target->addOutput(output);
    }
    chooser->setTarget(target);
    return new QViewport(chooser);
}

void StageEngine::addPasses(QFrameGraphNode* target) {
    auto* clear = new QClearBuffers(target);
    clear->setBuffers(QClearBuffers::ColorDepthBuffer);
    clear->setClearColor(theme::base);
    new QNoDraw(clear);
    for (QLayer* layer : entities_->layers()) {
        auto* filter = new QLayerFilter(target);
        filter->addLayer(layer);
    }
    capture_ = new QRenderCapture(target);
    new QNoDraw(capture_);
}

QImage StageEngine::draw(const StageFrame& frame, const CutAway& cut) {
    const Vec2d pixels = frame.view.sizePx * frame.pixelRatio;
    const QSize size(qRound(pixels.x()), qRound(pixels.y()));
    const bool resized = size != selector_->externalRenderTargetSize();
    selector_->setExternalRenderTargetSize(size);
    for (QAbstractTexture* texture : targets_) {
        texture->setSize(size.width(), size.height());
    }
    // Shaders, buffers and textures reach the driver in one frame and are used from the next.
    if (entities_->show(frame, cut) || resized) {
        aspects_.processFrame();
        aspects_.processFrame();
    }
    const std::unique_ptr<QRenderCaptureReply> reply(capture_->requestCapture());
    constexpr int mostFrames = 20;
    for (int step = 0; step < mostFrames && !reply->isComplete(); ++step) {
        aspects_.processFrame();
    }
    return reply->image().convertToFormat(QImage::Format_RGB32);
}

} // namespace penumbra
