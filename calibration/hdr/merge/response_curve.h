#pragma once

#include "core/error.h"
#include "core/geometry.h"
#include "core/response.h"

namespace penumbra::hdr {

/// A camera's response, inverted: the light that each level stands for.
struct ResponseCurve {
    std::vector<Vec3d> light; ///< at evenly spaced levels from black to white; it rises

    static constexpr int usualLevels = 1021; ///< which has a point at each 8-bit level
    static ResponseCurve of(const Response& response);

    /// Of a level from 0 to 1.
    [[nodiscard]] float lightAt(int channel, float level) const;

    /// Whether it has two levels or more, and rises from no less than zero.
    [[nodiscard]] bool valid() const;
};

/// A table of `level,red,green,blue`, with levels from 0 up to that of white. These throw InputError.
ResponseCurve readResponseCurve(const Path& file, Warnings& warnings);
void writeResponseCurve(const Path& file, const ResponseCurve& curve);

} // namespace penumbra::hdr
