#include "widgets/stage/qt3d/stage_renderer.h"

#include "widgets/stage/qt3d/stage_engine.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace penumbra {
namespace {

/// Qt 3D does not survive finding out for itself.
bool offersOpenGl(QOffscreenSurface& surface) {
    QOpenGLContext trial;
    return surface.isValid() && trial.create() && !trial.isOpenGLES() && trial.format().version() >= qMakePair(3, 2) &&
           trial.makeCurrent(&surface);
}

} // namespace

StageRenderer::StageRenderer(QObject* receiver, std::function<void(const QImage&)> deliver)
    : receiver_(receiver), deliver_(std::move(deliver)), surface_(std::make_unique<QOffscreenSurface>()) {
    qputenv("QT3D_RENDERER", "opengl");
    // Only the window's thread may make a surface.
    surface_->create();
    surface_->moveToThread(&thread_);
    worker_.moveToThread(&thread_);
    thread_.setObjectName("stage");
    thread_.start();
    QMetaObject::invokeMethod(&worker_, [this] {
        if (offersOpenGl(*surface_)) {
            engine_ = std::make_unique<StageEngine>(*surface_);
        }
    });
}

StageRenderer::~StageRenderer() {
    QMetaObject::invokeMethod(&worker_, [this, home = QThread::currentThread()] {
        engine_.reset();
        surface_->moveToThread(home);
        thread_.quit();
    });
    thread_.wait();
}

void StageRenderer::draw(const StageFrame& frame, const CutAway& cut) {
    QMetaObject::invokeMethod(&worker_, [this, frame, cut] {
        const QImage picture = engine_ ? engine_->draw(frame, cut) : QImage();
        QMetaObject::invokeMethod(receiver_, [deliver = deliver_, picture] { deliver(picture); }, Qt::QueuedConnection);
    });
}

} // namespace penumbra
