#include "widgets/showcase/showcase_things.h"

#include "projects/showcase/equipment.h"
#include "projects/showcase/equipment_placing.h"
#include "widgets/window/theme.h"

namespace penumbra {
namespace {

constexpr QColor observerColour(0x7c, 0xc4, 0xff);

Mat4 thingAtPoint(const Vec3d& point) {
    return Affine(Eigen::Translation3f(point.cast<float>())).matrix();
}

StageThing thingWithLens(const QString& name, const Selection& part, const Camera& camera, const QColor& colour) {
    return {.look = StageThing::Look::Camera,
            .name = name,
            .part = part,
            .worldFromThing = cameraFromWorld(camera, 0).inverse().matrix().cast<float>(),
            .colour = colour,
            .lens = camera.lens,
            .moves = true,
            .turns = true};
}

void addPaneThings(StageThings& things, const QString& name, const Selection& part, const Pane& pane,
                   const Selection& selected) {
    const std::vector<Vec3d> outline = outlineOf(pane);
    // The others' would hide the exhibit behind their lines.
    const bool ofSelected =
        selected.index == part.index &&
        (selected.part == Part::Observer || selected.part == Part::Screen || selected.part == Part::Mirror);
    QColor colour = observerColour;
    colour.setAlpha(ofSelected ? 255 : 70);
    things.push_back({.look = StageThing::Look::Pane,
                      .name = name,
                      .part = part,
                      .worldFromThing = worldFromOutline(outline).matrix().cast<float>(),
                      .colour = colour,
                      .outline = outline,
                      .moves = true,
                      .turns = true,
                      .scales = true,
                      .note = ShowcaseThings::tr("Click a corner to move it alone.")});
    const QStringList names{ShowcaseThings::tr("Top left"), ShowcaseThings::tr("Top right"),
                            ShowcaseThings::tr("Bottom left")};
    for (int corner = 0; selected.part == part.part && selected.index == part.index && corner < names.size();
         ++corner) {
        things.push_back({.name = names[corner],
                          .part = Selection{part.part, part.index, corner},
                          .worldFromThing = thingAtPoint(pane.*paneCorners.at(corner)),
                          .colour = observerColour,
                          .moves = true});
    }
}

} // namespace

void ShowcaseThings::add(StageThings& things, const Project& project, const StageMoment& moment) {
    const Showcase& showcase = showcaseOf(project);
    for (int index = 0; index < std::ssize(showcase.projectors); ++index) {
        things.push_back(thingWithLens(projectorName(showcase, index), {Part::Projector, index},
                                       showcase.projectors[index].camera, theme::text));
        if (std::ranges::count(showcase.captures, index, &ReflectanceCapture::projector) > 0) {
            things.back().note = tr("Moving it overrides its calibration.");
        }
    }
    for (int index = 0; index < std::ssize(showcase.observers); ++index) {
        const Observer& observer = showcase.observers[index];
        const QString name = observerName(showcase, index);
        const std::optional<Vec3d> tracked =
            index < std::ssize(moment.trackedEyes) ? moment.trackedEyes[index] : std::nullopt;
        Camera eye = observer.camera;
        eye.position = tracked.value_or(eye.position);
        StageThing& thing = things.emplace_back(thingWithLens(name, {Part::Observer, index}, eye, observerColour));
        if (tracked) {
            thing.moves = false;
            thing.turns = false;
            thing.note = tr("Its tracker gives its place.");
        }
        if (observer.display) {
            addPaneThings(things, tr("Screen of %1").arg(name), {Part::Screen, index}, observer.display->screen,
                          moment.selection);
            addPaneThings(things, tr("Mirror of %1").arg(name), {Part::Mirror, index}, observer.display->mirror,
                          moment.selection);
        }
    }
    for (int index = 0; index < std::ssize(showcase.lights); ++index) {
        if (!showcase.lights[index].visible) {
            continue;
        }
        const VirtualLight light = lightAt(showcase.lights[index], moment.seconds);
        const bool area = light.type == LightType::Area;
        things.push_back({.look = StageThing::Look::Lamp,
                          .name = lightName(showcase, index),
                          .part = Selection{Part::Light, index},
                          .worldFromThing = area ? Mat4(worldFromOutline(light.corners).matrix().cast<float>())
                                                 : thingAtPoint(light.position),
                          .colour = QColor(0xff, 0xe0, 0x70),
                          .outline = area ? light.corners : std::vector<Vec3d>(),
                          .moves = true,
                          .turns = area,
                          .scales = area,
                          .note = ProjectThings::keyNote(showcase.lights[index].animation, moment)});
    }
}

void ShowcaseThings::change(Project& project, const Selection& part, const PlacementChange& by,
                            std::optional<double> keySeconds) {
    Showcase& showcase = project.showcase.edit();
    if (part.part == Part::Light) {
        applyChange(showcase.lights.at(part.index), by, keySeconds);
    } else if (part.part == Part::Projector || part.part == Part::Observer) {
        Camera& camera = part.part == Part::Projector ? showcase.projectors.at(part.index).camera
                                                      : showcase.observers.at(part.index).camera;
        // It stays aimed at the exhibit.
        applyChange(camera, {.turnAxis = by.turnAxis, .turnDeg = by.turnDeg});
        camera.position += by.shift;
    } else if (std::optional<MirrorDisplay>& display = showcase.observers.at(part.index).display) {
        Pane& pane = part.part == Part::Screen ? display->screen : display->mirror;
        if (part.corner < 0) {
            applyChange(pane, by);
        } else {
            pane.*paneCorners.at(part.corner) += by.shift;
        }
    }
}

} // namespace penumbra
