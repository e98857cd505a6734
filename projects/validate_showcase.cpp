#include "projects/validate_showcase.h"

#include "projects/records/devices.h"
#include "projects/validate_capture.h"
#include "projects/value_checker.h"

namespace penumbra {
namespace {

class ShowcaseValidator : public ValueChecker {
public:
    using ValueChecker::ValueChecker;

    void check(Showcase& showcase) {
        projectors_ = showcase.projectors.size();
        checkEach("projectors", showcase.projectors, Showcase::mostProjectors);
        checkEach("captures", showcase.captures, mostCaptures);
        checkEach("observers", showcase.observers, Showcase::mostObservers);
        checkEach("lights", showcase.lights, Showcase::mostLights);
        checkPorts(showcase.observers);
        requireColour("showcase.ambient", showcase.ambient, 0);
        clamp("showcase.cover_softness", showcase.coverSoftnessPx, 0.0, 32.0);
    }

private:
    static constexpr int mostCaptures = 256;
    static constexpr double shortestSide = 1e-4;

    void checkEach(const QString& place, const auto& items, int most) const {
        if (std::ssize(items) > most) {
            throw InputError(source(), ProjectText::tr("\"%1\" has %2 entries.").arg(place).arg(items.size()),
                             ProjectText::tr("Keep %1 at most.").arg(most));
        }
        for (std::size_t index = 0; index < items.size(); ++index) {
            check(QString("%1[%2]").arg(place).arg(index), items[index]);
        }
    }

    void checkPorts(const std::vector<Observer>& observers) const {
        std::vector<int> ports;
        for (const Observer& observer : observers) {
            if (observer.tracker && observer.tracker->listens() && observer.tracker->port != 0) {
                if (std::ranges::count(ports, observer.tracker->port) > 0) {
                    throw InputError(
                        source(),
                        ProjectText::tr("Two observers' trackers listen on port %1.").arg(observer.tracker->port),
                        ProjectText::tr("Give each a port of its own."));
                }
                ports.push_back(observer.tracker->port);
            }
        }
    }

    void requireColour(const QString& place, const Vec3d& colour, double least) const {
        for (const double channel : colour) {
            require(place, channel, least, 1e9);
        }
    }

    void check(const QString& place, const Projector& projector) const {
        validateCamera(place, projector.camera, source());
        requireColour(place + ".intensity", projector.intensity, 1e-6);
        require(place + ".black_level", projector.blackLevel, 0, 0.9);
        require(place + ".response.parameter", projector.response.parameter, 0.01, 100);
        require(place + ".delay_ms", projector.delayMs, 0, 5000);
    }

    void check(const QString& place, const ReflectanceCapture& capture) const {
        validateCamera(place + ".camera", capture.camera, source());
        if (capture.projector < 0 || capture.projector >= static_cast<int>(projectors_)) {
            throw InputError(
                source(),
                ProjectText::tr("\"%1\" is %2, and there is no such projector.")
                    .arg(place + ".projector")
                    .arg(capture.projector),
                projectors_ == 0
                    ? ProjectText::tr("Add the projector to \"projectors\".")
                    : ProjectText::tr("Projectors count from 0: give a value from 0 to %1.").arg(projectors_ - 1));
        }
        if (capture.white.empty() || capture.black.empty()) {
            throw InputError(source(),
                             ProjectText::tr("\"%1\" lists no photograph.")
                                 .arg(place + (capture.white.empty() ? ".white" : ".black")),
                             ProjectText::tr("Give at least one under full white and one under full black."));
        }
        require(place + ".object_pose.position", capture.objectPose.position, farthestMetres);
        require(place + ".object_pose.rotation", capture.objectPose.rotationDeg, largestAngleDeg);
        require(place + ".response.parameter", capture.response.parameter, 0.01, 100);
        require(place + ".exposure", capture.exposure, 1e-6, 1e6);
        require(place + ".pieces", capture.pieces, 1, 8);
        if (capture.projectorAt) {
            validateCamera(place + ".projector_at", *capture.projectorAt, source());
        }
    }

    void check(const QString& place, const Pane& pane) const {
        for (const Vec3d& corner : {pane.topLeft, pane.topRight, pane.bottomLeft}) {
            require(place, corner, farthestMetres);
        }
        if ((pane.topRight - pane.topLeft).cross(pane.bottomLeft - pane.topLeft).norm() < shortestSide * shortestSide) {
            throw InputError(source(), ProjectText::tr("The corners of \"%1\" lie on one line.").arg(place),
                             ProjectText::tr("Give three corners of a rectangle."));
        }
    }

    void check(const QString& place, const Observer& observer) const {
        validateCamera(place, observer.camera, source());
        require(place + ".eye_distance", observer.eyeDistance, 0, 0.5);
        if (observer.display) {
            check(place + ".display.screen", observer.display->screen);
            check(place + ".display.mirror", observer.display->mirror);
        }
        if (observer.tracker) {
            validateTracker(place + ".tracker", *observer.tracker, source());
            if (observer.tracker->protocol != TrackerDevice::Protocol::FreeD) {
                throw InputError(source(), ProjectText::tr("\"%1\" gives no position.").arg(place + ".tracker"),
                                 ProjectText::tr("Give the protocol \"freed\"."));
            }
        }
    }

    void check(const QString& place, const VirtualLight& light) const {
        require(place + ".position", light.position, farthestMetres);
        requireColour(place + ".intensity", light.intensity, 0);
        requireColour(place + ".radiance", light.radiance, 0);
        if (light.type == LightType::Area) {
            checkCorners(place + ".corners", light.corners);
        }
    }

    void checkCorners(const QString& place, const std::vector<Vec3d>& corners) const {
        const QString remedy = ProjectText::tr(
            "Give four corners of a flat shape, anticlockwise as seen from the side that the light shines on.");
        if (corners.size() != 4) {
            throw InputError(source(), ProjectText::tr("\"%1\" has %2 entries.").arg(place).arg(corners.size()),
                             remedy);
        }
        for (const Vec3d& corner : corners) {
            require(place, corner, farthestMetres);
        }
        const Vec3d area = (corners[2] - corners[0]).cross(corners[3] - corners[1]) / 2;
        bool sound = area.norm() >= shortestSide * shortestSide;
        for (std::size_t index = 0; index < 4; ++index) {
            const Vec3d in = corners[(index + 1) % 4] - corners[index];
            const Vec3d out = corners[(index + 2) % 4] - corners[(index + 1) % 4];
            const Vec3d turn = in.cross(out);
            sound = sound && turn.dot(area) >= 0.95 * turn.norm() * area.norm();
        }
        if (!sound) {
            throw InputError(source(), ProjectText::tr("\"%1\" is crossed, bent or has no area.").arg(place), remedy);
        }
    }

    std::size_t projectors_ = 0;
};

} // namespace

void validateShowcase(Showcase& showcase, const Path& source, Warnings& warnings) {
    ShowcaseValidator(source, warnings).check(showcase);
}

} // namespace penumbra
