#pragma once

#include "projects/project.h"

namespace penumbra::test {

/// A project in which no value is its default, with its assets in `folder`. The frozen file of format 1 holds it.
inline Project fullProject(const Path& folder) {
    const Quality quality{200, 30, 1024, 0.5, false, 1.5, 2};
    const Placement placement{{1, 2, 0.1 + 0.2}, {10, 20, 30}, {1, 2, -3}};
    const Animation animation{Spin{{1, 0, 0}, -12},
                              Orbit{{1, 1, 0}, {0, 1, 1}, 7, true},
                              Bob{{0, 1, 0}, 0.3, 5},
                              Pulse{0.25, 3},
                              {{0, Vec3d(1, 0, 0), {}, Vec3d(2, 2, 2)}, {1.5, {}, Vec3d(0, 0, 720), {}}},
                              false};
    return {
        {{640, 480, 500.25, 501, 320.1, 239.9, {-0.2, 0.05, 1e-3, -5e-4, 1e-17}}, {1, -3, 2}, {0, 0.5, 1}, {8, 2, 6}},
        {.frames = {{folder / "frames/0.png", "2025-06-10T08:30:00+02:00"}, {folder / "frames/1.png", ""}},
         .framesPerSecond = 25,
         .bayer = Bayer::Gbrg,
         .response = {Response::Curve::Exponential, 1.7},
         .simulatedNoise = 1.5},
        {folder / "probe.exr", {0.5, 0, 1.25}},
        {{" Hall <&> \"Ø\" 100%\n\x01", folder / "site.obj", UpAxis::Y, placement, false}},
        {{{"像", folder / "statue.obj", UpAxis::Y, placement, false},
          PlainMaterial{{0.1, 0.2, 0.3}, 0.4, 0.5, 0.6, {7, 8, 9}},
          animation},
         {{.file = folder / "statue.obj"}, {}, {}}},
        {quality, {{{0, 1, 0}, 2, true, true}}, true, true, -1.5, 2, 50, true},
        {{"Evening", quality}, {"", {64, 16, 512, 1, true, 1, 4}}}};
}

} // namespace penumbra::test
