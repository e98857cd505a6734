#include "core/response.h"

#include <algorithm>
#include <cmath>

namespace penumbra {

float Response::encode(float radiance) const {
    const auto k = static_cast<float>(parameter);
    const float x = std::max(radiance, 0.0F);
    switch (curve) {
    case Curve::Srgb:
        return x <= 0.0031308F ? 12.92F * x : std::min(1.055F * std::pow(x, 1 / 2.4F) - 0.055F, 1.0F);
    case Curve::Gamma:
        return std::min(std::pow(x, 1 / k), 1.0F);
    case Curve::Exponential:
        return 1 - std::exp(-k * x);
    case Curve::Linear:
        break;
    }
    return std::min(x, 1.0F);
}

float Response::decode(float value) const {
    const auto k = static_cast<float>(parameter);
    switch (curve) {
    case Curve::Srgb:
        return value <= 0.04045F ? value / 12.92F : std::pow((value + 0.055F) / 1.055F, 2.4F);
    case Curve::Gamma:
        return std::pow(value, k);
    case Curve::Exponential:
        // White stands for an infinite radiance; the floor is half a step of a 16-bit picture.
        return -std::log(std::max(1 - value, 7.6e-6F)) / k;
    case Curve::Linear:
        break;
    }
    return value;
}

} // namespace penumbra
