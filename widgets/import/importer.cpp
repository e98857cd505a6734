#include "widgets/import/importer.h"

#include "projects/assets/asset_links.h"
#include "projects/assets/landing.h"
#include "projects/assets/model_import.h"
#include "projects/real_site.h"
#include "projects/showcase/equipment.h"
#include "render/session/footage_size.h"
#include "render/session/project_edits.h"
#include "widgets/import/asset_watch.h"
#include "widgets/import/import_dialog.h"
#include "widgets/window/main_window.h"
#include "widgets/window/task.h"

#include <span>

namespace penumbra {
namespace {

/// A real model that cannot be read is reported elsewhere, and must not stop an import.
Model readableSite(const Project& project, const Progress& progress) {
    Warnings reportedOnLoading;
    try {
        return readRealSite(project.realModels, reportedOnLoading, progress);
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

Pose Importer::cameraOnScreen() const {
    const Camera& camera = document_.project().camera;
    auto* window = qobject_cast<MainWindow*>(parent_->window());
    if (window == nullptr) {
        return cameraFromWorld(camera, 0);
    }
    const std::shared_ptr<const LivePicture> picture = window->live().picture();
    return picture && picture->reading ? cameraFromWorld(camera, *picture->reading)
                                       : cameraFromWorld(camera, 0, window->live().controls().turn);
}

bool Importer::importModel(const Path& file, Part part) {
    const QString title = tr("Import %1").arg(toQString(file.filename()));
    Model asRead;
    Warnings warnings;
    if (!Task::run(parent_, title, [&](const Progress&) { asRead = readModel(file, UpAxis::Z, warnings); })) {
        return false;
    }
    const Path folder = document_.folder();
    QStringList notes{folder.empty() ? tr("It is copied into the project when you save.")
                                     : tr("It is copied into the project.")};
    for (const Problem& warning : std::span(warnings).first(std::min<std::size_t>(warnings.size(), 2))) {
        notes << Problem{{}, warning.cause, warning.remedy}.text();
    }
    ImportDialog dialog(file, asRead, part, notes, parent_);
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }

    Project before = document_.project();
    if (isShowcase(before)) {
        Showcase showcase = showcaseOf(before);
        addObserver(showcase);
        before.camera = showcase.observers.front().camera;
    }
    const Pose pose = isShowcase(before) ? cameraFromWorld(before.camera, 0) : cameraOnScreen();
    const Box bounds = dialog.bounds();
    const bool real = dialog.part() == Part::Real;
    PlacedModel model = dialog.model();
    const std::string stem = file.stem().string();
    const std::string name = unusedName(before, model.name.empty() ? stem : model.name);
    model.name = name == stem ? std::string() : name;
    const auto prepare = [&](const Progress& progress) {
        if (!real) {
            model.placement.position = landingPlace(before, pose, readableSite(before, progress), bounds);
        }
        if (!folder.empty()) {
            model.file = copyIntoProject(file, folder, progress);
        }
    };
    if (!Task::run(parent_, title, prepare)) {
        return false;
    }
    int index = 0;
    document_.edit(tr("Add %1").arg(QString::fromStdString(name)), [&](Project& project) {
        index = static_cast<int>(real ? project.realModels.size() : project.virtualObjects.size());
        real ? project.realModels.push_back(model) : project.virtualObjects.push_back({.model = model});
    });
    document_.select({dialog.part(), index});
    if (auto* watch = parent_->window()->findChild<AssetWatch*>()) {
        watch->followOriginal(file, model.file);
    }
    return true;
}

bool Importer::useFootage(const QString& step, const Video& footage) {
    std::optional<QSize> size;
    if (!Task::run(parent_, step, [&](const Progress& progress) { size = footageSize(footage, progress); })) {
        return false;
    }
    document_.edit(step, [&](Project& project) {
        project.video.file = footage.file;
        project.video.frames = footage.frames;
        project.video.simulatedSite = footage.simulatedSite;
        project.video.device = {};
        if (size) {
            resizeLens(project.camera.lens, size->width(), size->height());
        }
    });
    return true;
}

} // namespace penumbra
