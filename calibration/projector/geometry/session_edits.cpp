#include "calibration/projector/geometry/session_edits.h"

#include "calibration/projector/patterns.h"
#include "calibration/projector/photometry.h"
#include "core/moment.h"

namespace penumbra {

const DeviceMarks& marksOf(const Project& project, const MarkedDevice& device) {
    return device ? projectorSessionOf(project, *device).marks : reflectanceSessionOf(project).camera;
}

void editMarks(Project& project, const MarkedDevice& device, const QSize& size,
               const std::function<void(DeviceMarks&)>& change) {
    DeviceMarks& marks =
        device ? editProjectorSession(project, *device).marks : project.reflectanceSession.edit().camera;
    change(marks);
    if (marks.knownLens && sizeOf(*marks.knownLens) != size) {
        marks.knownLens.reset();
    }
    try {
        const DeviceFit fit = resect(marks.inUse(), size, marks.knownLens);
        marks.solved = fit.camera;
        marks.solvedAt = Moment::now().text();
        marks.grade = static_cast<int>(fit.verdict.grade);
        marks.errorPx = fit.errorPx;
        if (device && fit.verdict.grade != Verdict::Grade::Bad) {
            project.showcase.edit().projectors.at(*device).camera = fit.camera;
        }
    } catch (const InputError&) {
        marks.solved.reset();
    }
}

int addFiducial(ReflectanceSession& session, const Vec3d& position) {
    std::vector<Fixpoint>& fiducials = session.fiducials;
    const auto index =
        static_cast<int>(std::ranges::find(fiducials, position, &Fixpoint::position) - fiducials.begin());
    for (int number = 1; index == std::ssize(fiducials); ++number) {
        const std::string name = "F" + std::to_string(number);
        if (std::ranges::count(fiducials, name, &Fixpoint::name) == 0) {
            fiducials.push_back({name, position});
        }
    }
    return index;
}

void changeFiducial(Project& project, std::size_t index, const std::optional<Vec3d>& position,
                    const QSize& cameraSize) {
    std::vector<Fixpoint>& fiducials = project.reflectanceSession.edit().fiducials;
    const Fixpoint old = fiducials.at(index);
    if (position) {
        fiducials[index].position = *position;
    } else {
        fiducials.erase(fiducials.begin() + static_cast<std::ptrdiff_t>(index));
    }
    const auto follow = [&](const MarkedDevice& device, const QSize& size) {
        if (std::ranges::count(marksOf(project, device).marked, old, &FiducialMark::point) == 0) {
            return;
        }
        editMarks(project, device, size, [&](DeviceMarks& marks) {
            const auto mark = std::ranges::find(marks.marked, old, &FiducialMark::point);
            if (position) {
                mark->point.position = *position;
            } else {
                marks.marked.erase(mark);
            }
        });
    };
    follow({}, cameraSize);
    for (std::size_t i = 0; i < showcaseOf(project).projectors.size(); ++i) {
        follow(i, sizeOf(showcaseOf(project).projectors[i].camera.lens));
    }
}

void adoptPair(Project& project, std::size_t projector, const PairCalibration& pair) {
    editMarks(project, {}, sizeOf(pair.camera.lens), [&](DeviceMarks& marks) { marks.knownLens = pair.camera.lens; });
    editMarks(project, projector, sizeOf(pair.projector.lens),
              [&](DeviceMarks& marks) { marks.knownLens = pair.projector.lens; });
}

void refreshPhotometry(Project& project, std::size_t projector) {
    if (const std::optional<CardReadings>& card = projectorSessionOf(project, projector).card) {
        Projector& device = project.showcase.edit().projectors.at(projector);
        device = solvePhotometry(*card, reflectanceSessionOf(project).cardReflectance, device).projector;
    }
}

} // namespace penumbra
