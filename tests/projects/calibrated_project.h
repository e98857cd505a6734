#pragma once

#include "projects/records/devices.h"
#include "projects/records/lens_session.h"
#include "projects/records/probe_session.h"
#include "projects/records/rig_session.h"
#include "tests/projects/full_project.h"

namespace penumbra::test {

/// `fullProject` with devices and calibrations, again with no value its default. The frozen file of format 2 holds it.
inline Project calibratedProject(const Path& folder) {
    const std::string solvedAt = "2026-03-01T10:00:00+01:00";
    const Lens lens{800, 600, 250, 251, 399, 301, {-0.02, 0.003, -4e-4, 5e-5, 0}, LensModel::Fisheye};
    const Head head{{1, -3, 2}, 0.5, -0.25, 131, -7, {0.01, -0.08, 0.12}, 0.3, -0.4};
    const Head trueHead{{1, -3, 2.1}, 0.4, -0.2, 130, -6, Vec3d::Zero(), 0.2, -0.5};
    const HeadReading reading{370.5, -12.25, 1, Vec3d(0.1, 0.2, 0.3)};
    const Fixpoint corner{"Tür, links", {2, 3, 0.5}};
    const BracketShot shot{"/media/card/IMG_0001.JPG", 1.0 / 250, 5.6, 200, false};

    Project project = fullProject(folder);
    project.camera.lens = lens;
    project.camera.rollDeg = 1.5;
    project.camera.head = head;
    project.video.frames.clear();
    project.video.device = Record(CameraDevice{
        CameraDevice::Kind::Simulated,
        "left",
        {800, 600},
        {8, 3, 5600},
        folder / "frames/0.png",
        folder / "frames/1.png",
        SimulatedTruth{
            folder / "site.obj", lens, trueHead, Bayer::Grbg, {Response::Curve::Gamma, 2}, 60, 0.01, 2, true}});
    project.tracker = Record(TrackerDevice{TrackerDevice::Protocol::Visca, TrackerDevice::Link::Serial, "/dev/ttyUSB1",
                                           5678, 9600, 2, false, 4800, 4900, true, true});
    project.videoDelayMs = 61.5;
    project.lensSession = Record(LensSession{{Board::Pattern::Charuco, 5, 7, 0.04, 0.02, "DICT_4X4_50"},
                                             LensModel::Fisheye,
                                             {{"one.jpg", 800, 600, {{3, {10.5, 20.25}}}, 0.8, "/9j/4AA="}},
                                             lens,
                                             solvedAt,
                                             1,
                                             0.21});
    project.rigSession = Record(RigSession{lens,
                                           true,
                                           {corner},
                                           {{reading, Record(std::string("/9j/4AB+"))}},
                                           {{corner, reading, {100.5, 200.25}, 0}},
                                           head,
                                           solvedAt,
                                           2,
                                           0.45});
    project.probeSession = Record(ProbeSession{ProbeSource::DualFisheye,
                                               {{{shot}, {shot}, 10, {{{50.5, 60}, 45}}}},
                                               false,
                                               false,
                                               {{0, 0, 0}, {1, 0.9, 0.8}},
                                               FisheyeProjection::Calibrated,
                                               lens,
                                               185,
                                               Vec2d(0.1, -0.3),
                                               1024,
                                               {{{0, 0.6, -0.8}, 15}},
                                               ProbeGreyCard{{0.6, 0, -0.8}, 0.2},
                                               {{"corner", {2, 3, 0.5}, {0, 1, 0}}},
                                               {{0.5, 0, 1.25}, 33, 2, -1},
                                               true,
                                               Vec3d(1.1, 1, 0.9),
                                               solvedAt,
                                               1});
    return project;
}

} // namespace penumbra::test
