#pragma once

#include "projects/records/daylight_setup.h"
#include "projects/records/plane_setup.h"
#include "projects/records/reflectance_session.h"
#include "projects/records/show_plan.h"
#include "tests/projects/calibrated_project.h"

namespace penumbra::test {

/// `calibratedProject` with all that is authored, outdoors and in a showcase. The frozen file of format 3 holds it.
inline Project stagedProject(const Path& folder) {
    const std::string time = "2025-06-10T11:00:00+02:00";
    Project project = calibratedProject(folder);
    const Lens lens{640, 480, 700, 701, 320, 470, {0.01, 0, 0, 0, 0}};
    const Camera device{lens, {0.5, -1, 0.8}, {0, 0, 0.1}, {}, 2};
    const Placement placement{{1, 2, 0.5}, {0, 0, 30}, {4, 3, 1}};

    project.installation = Installation::Showcase;
    project.realModels.push_back(
        {"Plinth", {}, UpAxis::Z, placement, true, 1, Shape::Block, {false, false, false}, Vec3d(0.2, 0.3, 0.4)});
    VirtualObject& object = project.virtualObjects.front();
    object.model.metresPerUnit = 0.01;
    object.animation.clip = Clip{"Walk", 1.5, false};
    object.animation.keyframes.front().easing = Easing::InOut;
    project.show = Record(ShowPlan{{{"Dawn", {{"像", false}}, 2, 30, true}}, true, OscSetup{"127.0.0.2", 9001, 9002}});

    project.lighting = Lighting::Outdoor;
    project.place = GeoPlace{57.01, 9.99, -12.5};
    project.environment.time = project.video.time = time;
    const SkyCamera skyCamera{
        folder / "frames/1.png", {},        false, 8, SkyView{project.camera.lens, 33, 0.5, -0.7, true},
        {{time, {616, 338}}},    {800, 600}};
    project.daylight = Record(
        DaylightSetup{{{{0, 1, 0}, 0.4, false}}, NorthSighting{{1, 1, 0}, {0, 0, 2}, false, time}, skyCamera, 0.3});
    project.settings.shadows = ShadowMethod::Planes;
    project.planes = Record(PlaneSetup{{{"Terrace", placement}}, "stamp"});

    const Projector projector{"Left", device, {2, 3, 4}, 0.005, {Response::Curve::Gamma, 2.4}, "HDMI-2", 80};
    const Pane screen{{-0.2, 0, 1}, {0.2, 0, 1}, {-0.2, 0.3, 1}};
    const Pane mirror{{-0.2, 0, 0.9}, {0.2, 0, 0.9}, {-0.2, 0.3, 0.6}};
    project.showcase = Record(Showcase{
        {projector},
        {{device,
          0,
          {folder / "frames/0.png"},
          {folder / "frames/1.png"},
          {{0.1, 0, 0}, {0, 0, 90}},
          {Response::Curve::Gamma, 2},
          0.5,
          1,
          device}},
        {{"Visitor", device, MirrorDisplay{screen, mirror}, "DP-1", 0.064, Record(TrackerDevice{.port = 40001})}},
        {{"Sky light",
          LightType::Area,
          {0, 0, 2},
          {1, 2, 3},
          {{0, 0, 1}, {0, 1, 1}, {1, 1, 1}, {1, 0, 1}},
          {4, 5, 6},
          {.spin = Spin()},
          false}},
        ShowcaseMethod::Radiosity,
        {0.1, 0.2, 0.3},
        2.5});
    const Fixpoint fiducial{"F1", {0.1, 0.2, 0.3}};
    const DeviceMarks marks{.marked = {{fiducial, {10.5, 20}}},
                            .decoded = {{fiducial, {11, 21.5}}},
                            .knownLens = lens,
                            .solved = device,
                            .grade = 1,
                            .errorPx = 0.6};
    const BoardView view = project.lensSession->views.front();
    const CardReadings card{
        {{0, 0, 0.1}}, {0, 0.6, 0.8}, {{0, 0, 0}, {0.5, 0.6, 0.7}}, {0.6, 0.7, 0.8}, Vec3d(0.01, 0.02, 0.03)};
    project.reflectanceSession = Record(ReflectanceSession{{fiducial},
                                                           marks,
                                                           {{marks, {{view, view}}, card, projector}},
                                                           project.lensSession->board,
                                                           0.9,
                                                           -1,
                                                           4,
                                                           2,
                                                           placement,
                                                           true,
                                                           device});
    project.reflectanceSession.edit().camera.solvedAt = time;
    return project;
}

} // namespace penumbra::test
