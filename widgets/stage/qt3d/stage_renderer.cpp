#include "widgets/stage/qt3d/stage_renderer.h"

#include "widgets/stage/qt3d/stage_engine.h"

#include <QCoreApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QThread>

#include <cstdlib>

namespace penumbra {
namespace {

/// Set before any thread runs: one that reads the environment while it grows will crash.
[[maybe_unused]] const int rendererChosen = setenv("QT3D_RENDERER", "opengl", 1);

/// Qt 3D does not survive finding out for itself.
bool offersOpenGl(QOffscreenSurface& surface) {
    QOpenGLContext trial;
    return surface.isValid() && trial.create() && !trial.isOpenGLES() && trial.format().version() >= qMakePair(3, 2) &&
           trial.makeCurrent(&surface);
}

} // namespace

struct StageRenderer::Drawer {
    Drawer() {
        // Only the window's thread may make a surface.
        surface.create();
        surface.moveToThread(&thread);
        worker.moveToThread(&thread);
        thread.setObjectName("stage");
        thread.start();
        QMetaObject::invokeMethod(&worker, [this] {
            if (offersOpenGl(surface)) {
                engine = std::make_unique<StageEngine>(surface);
            }
        });
    }

    ~Drawer() {
        QMetaObject::invokeMethod(&worker, [this, home = QThread::currentThread()] {
            engine.reset();
            surface.moveToThread(home);
            thread.quit();
        });
        thread.wait();
    }

    Drawer(const Drawer&) = delete;
    Drawer& operator=(const Drawer&) = delete;

    QOffscreenSurface surface;
    QThread thread;
    QObject worker;                      ///< lives on the thread
    std::unique_ptr<StageEngine> engine; ///< likewise
    bool delivered = false;
};

StageRenderer::StageRenderer(QObject* receiver, std::function<void(const QImage&)> deliver)
    : receiver_(receiver), deliver_(std::move(deliver)), drawer_(std::make_unique<Drawer>()) {}

StageRenderer::~StageRenderer() {
    // As it starts, Qt 3D posts a call to the window's thread, which crashes if the engine is gone by then. Until a
    // picture has come that call may still be waiting, so the engine's end queues up behind it.
    if (!drawer_->delivered) {
        QMetaObject::invokeMethod(&drawer_->worker, [] {}, Qt::BlockingQueuedConnection);
        QMetaObject::invokeMethod(qApp, [late = drawer_.release()] { delete late; }, Qt::QueuedConnection);
    }
}

void StageRenderer::draw(const StageFrame& frame, const CutAway& cut) {
    Drawer* drawer = drawer_.get();
    QMetaObject::invokeMethod(&drawer->worker, [drawer, receiver = receiver_, deliver = deliver_, frame, cut] {
        const QImage picture = drawer->engine ? drawer->engine->draw(frame, cut) : QImage();
        const auto handOver = [drawer, deliver, picture] {
            drawer->delivered = true;
            deliver(picture);
        };
        QMetaObject::invokeMethod(receiver, handOver, Qt::QueuedConnection);
    });
}

} // namespace penumbra
