#pragma once

#include "core/geometry.h"

#include <string>
#include <vector>

namespace penumbra {

/// What trades the picture against the frame rate.
struct Quality {
    static constexpr int mostLights = 4096;
    static constexpr int smallestMapSize = 64;
    static constexpr int largestMapSize = 2048;

    int lights = 64;       ///< N: how many lights the probe is cut into, from 1
    int shadowLights = 10; ///< M: how many of them get shadow maps, from 0 to N
    int mapSize = 512;     ///< the side of an object's largest shadow map, a power of two
    double softness = 1;   ///< scales the width of every light, from 0 to 4
    bool bounce = true;    ///< whether virtual objects pass light on
    double layerScale = 1; ///< pixels of the virtual layer to one of the video, from 0.25 to 2
    int softStep = 8;      ///< soft light on real surfaces is computed once in so many pixels each way: 1, 2, 4 or 8
    bool operator==(const Quality&) const = default;
};

struct QualityPreset {
    std::string name;
    Quality quality;
    bool operator==(const QualityPreset&) const = default;
};

/// Changes the light whose region of the probe holds `direction`, so that it outlives a change of N.
struct LightTrim {
    Vec3d direction = Vec3d::UnitZ();
    double gain = 1;
    bool mute = false;
    bool solo = false; ///< while any light is solo, the others are dark
    bool operator==(const LightTrim&) const = default;
};

/// How objects without an animation shade the site. The others always have shadow maps.
enum class ShadowMethod { Maps, Planes };

struct RenderSettings {
    Quality quality;
    std::vector<LightTrim> trims;
    bool classic = false;  ///< the pipeline of Madsen and Laursen's paper
    bool rectify = false;  ///< straighten the video instead of bending the virtual layer
    double exposureEv = 0; ///< brightens the whole picture, in stops
    double noise = 0;      ///< the standard deviation of the noise on virtual pixels, in 8-bit levels
    double targetFps = 30;
    bool governor = false; ///< whether the live loop lowers the quality to hold `targetFps`
    ShadowMethod shadows = ShadowMethod::Maps;
    bool operator==(const RenderSettings&) const = default;
};

} // namespace penumbra
