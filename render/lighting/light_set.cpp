#include "render/lighting/light_set.h"

#include "render/lighting/placed_probe.h"

#include <algorithm>

namespace penumbra {

int LightSet::count(Light::Shadow shadow) const {
    return static_cast<int>(std::ranges::count(lights, shadow, &Light::shadow));
}

float LightSet::shadowedShare() const {
    double all = 0;
    double shadowed = 0;
    for (const Light& light : lights) {
        const double power = light.gain * luminance(light.power);
        all += power;
        shadowed += light.shadow == Light::Shadow::Field ? 0 : power;
    }
    return all > 0 ? static_cast<float>(shadowed / all) : 0;
}

int LightSet::lightAt(const Vec3& direction) const {
    return pixelToward(regions, direction);
}

} // namespace penumbra
