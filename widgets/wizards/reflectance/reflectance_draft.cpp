#include "widgets/wizards/reflectance/reflectance_draft.h"

#include "calibration/projector/measure_albedo.h"
#include "capture/simulated/showcase/simulated_bench.h"
#include "core/io/files.h"
#include "widgets/outputs/output_window.h"
#include "widgets/viewport/frame_image.h"

#include <QStandardPaths>
#include <QUuid>

namespace penumbra {

ReflectanceDraft::ReflectanceDraft(const Project& project, std::shared_ptr<ConnectedRig> rig, QWidget* window)
    : original_(project), rig_(std::move(rig)), window_(window) {
    OpenedProject copy;
    copy.project = project;
    if (reflectanceSessionOf(project).simulated) {
        simulateShowcaseDevices(copy.project);
    }
    document_.reset(copy, {}, {});
}

ReflectanceDraft::~ReflectanceDraft() {
    for (const Path& folder : folders_) {
        std::error_code ignored;
        std::filesystem::remove_all(folder, ignored);
    }
}

std::size_t ReflectanceDraft::projector() const {
    return projector_ < showcaseOf(project()).projectors.size() ? projector_ : 0;
}

void ReflectanceDraft::rehearse(Project& edited, bool simulated) const {
    // Nothing that was seen with the one rig holds for the other.
    edited.reflectanceSession =
        Record(ReflectanceSession{.fiducials = reflectanceSessionOf(edited).fiducials, .simulated = simulated});
    Showcase& showcase = edited.showcase.edit();
    showcase.captures.clear();
    if (simulated) {
        simulateShowcaseDevices(edited);
    } else if (!reflectanceSessionOf(original_).simulated) {
        const Showcase& real = showcaseOf(original_);
        std::copy_n(real.projectors.begin(), std::min(real.projectors.size(), showcase.projectors.size()),
                    showcase.projectors.begin());
        showcase.captures = real.captures;
        if (original_.reflectanceSession) {
            edited.reflectanceSession = original_.reflectanceSession;
        }
    }
}

void ReflectanceDraft::send(const Pattern& pattern) {
    const std::string& screen = showcaseOf(project()).projectors.at(projector()).screen;
    const QString output = QString::fromStdString(screen);
    if (const std::optional<Problem> problem = OutputWindow::problemOf(
            projectorName(showcaseOf(project()), projector()), output, {pattern.width, pattern.height})) {
        throw InputError({}, problem->cause,
                         tr("Connect it, and on the first page choose its output and give it that output's size."));
    }
    if (!output_ || output_->output() != output) {
        // A child of the wizard, which would otherwise keep Esc from it.
        output_ = std::make_unique<OutputWindow>(output, window_);
        connect(output_.get(), &OutputWindow::dismissed, this, [this] { output_->setOpen(false); });
    }
    output_->setPicture(toImage(frameOfPattern(pattern)));
    output_->setOpen(true);
    output_->repaint();
}

void ReflectanceDraft::darken() {
    if (output_) {
        output_->setPicture({});
    }
}

void ReflectanceDraft::load(const Progress& progress) {
    if (!site_) {
        Warnings shownElsewhere;
        site_ = std::make_shared<SiteModel>(project().realModels, shownElsewhere, progress);
        surfaces_ = std::make_unique<SiteSurfaces>(site_->model());
    }
    if (site_->empty()) {
        throw InputError({}, tr("The project has no real model."),
                         tr("Leave the wizard, and add a model of the real parts."));
    }
}

BenchWork ReflectanceDraft::work(const Progress& progress) {
    load(progress);
    const ReflectanceSession& session = reflectanceSessionOf(project());
    const std::optional<Projector>& hidden = projectorSessionOf(project(), projector()).simulated;
    if (session.simulated && hidden && session.simulatedCamera) {
        if (const auto truth = std::pair(*hidden, *session.simulatedCamera); benchTruth_ != truth) {
            bench_ = std::make_unique<SimulatedBench>(std::shared_ptr<const Model>(site_, &site_->model()), truth.first,
                                                      truth.second);
            benchTruth_ = truth;
        }
    } else if (!rig_) {
        throw InputError({}, tr("No camera is connected."),
                         tr("Connect one in the Devices panel, or rehearse on the simulated rig."));
    } else if (!bench_ || benchTruth_) {
        benchTruth_.reset();
        bench_ = std::make_unique<DeviceBench>(rig_, project().video, [this](const Pattern& pattern) {
            std::optional<Problem> problem;
            const auto sendThere = [&] {
                try {
                    send(pattern);
                } catch (const InputError& error) {
                    problem = error.problem();
                }
            };
            QMetaObject::invokeMethod(this, sendThere, Qt::BlockingQueuedConnection);
            if (problem) {
                throw InputError(problem->file, problem->cause, problem->remedy);
            }
        });
    }
    return {*bench_, project(), projector(), progress};
}

const CapturedAlbedo& ReflectanceDraft::albedo(const Showcase& showcase, const Progress& progress) {
    load(progress);
    if (!measured_ || measured_->captures != showcase.captures || measured_->projectors != showcase.projectors) {
        Warnings warnings;
        albedo_ = measureAlbedo(showcase, site_->model(), warnings, progress);
        albedoWarnings_ = warnings;
        measured_ = showcase;
    }
    return albedo_;
}

Path ReflectanceDraft::newFolder() {
    // Saving the project copies the photographs into it.
    return folders_.emplace_back(toPath(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)) /
                                 "captures" / toPath(QUuid::createUuid().toString(QUuid::Id128).left(12)));
}

void ReflectanceDraft::keepFoldersOf(const Showcase& showcase) {
    for (const ReflectanceCapture& capture : showcase.captures) {
        std::erase(folders_, capture.white.front().parent_path());
    }
}

} // namespace penumbra
