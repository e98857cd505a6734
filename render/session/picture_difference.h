#pragma once

#include "core/image.h"

namespace penumbra {

// All of these take 8-bit RGBA pictures of one size.

/// The absolute difference of each channel, times `gain`.
Frame differencePicture(const Frame& a, const Frame& b, int gain);

/// How two renders differ where it matters, so that the figure does not shrink with the object's size on screen.
struct PictureError {
    double squaredLevels = 0; ///< summed over the pixels, as the mean of their channels
    double pixels = 0;        ///< that count

    /// Adds the whole difference of `picture` from `reference`, spread over the pixels where `reference` is not
    /// `video`.
    void add(const Frame& picture, const Frame& reference, const Frame& video);

    /// Adds the difference, spread over the whole picture.
    void add(const Frame& picture, const Frame& reference);

    /// The root mean square, in 8-bit levels.
    [[nodiscard]] double rmsLevels() const;
};

} // namespace penumbra
