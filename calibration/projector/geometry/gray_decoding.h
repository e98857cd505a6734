#pragma once

#include "calibration/lens/point_refiner.h"
#include "calibration/projector/patterns.h"
#include "calibration/projector/site_surfaces.h"
#include "core/progress.h"
#include "projects/records/reflectance_session.h"

namespace penumbra {

/// Which of a projector's pixels each of a camera's saw.
struct DecodedView {
    QSize projectorSize;
    Image<Vec2> projectorPixels; ///< negative where there is no code
    GreyPicture white;
    Path source; ///< for messages

    /// Finer than a pixel, by a fit over a square about the place. Nothing unless that share of the square fits.
    [[nodiscard]] std::optional<Vec2d> projectorPixelAt(const Vec2d& place, int radiusPx, double leastShare) const;
};

/// `photograph(i)` is taken under `grayPattern(size, i)`. Throws InputError and Cancelled.
DecodedView decodeGrayCodes(const QSize& projectorSize, const std::function<Frame(int)>& photograph, const Path& source,
                            const Progress& progress = {});

/// From a folder with a photograph for each pattern, in the order of their names. Throws InputError and Cancelled.
DecodedView decodeGrayFolder(const QSize& projectorSize, const Path& folder, Warnings& warnings,
                             const Progress& progress = {});

/// A board's corners in both pictures. Throws InputError.
BoardPair boardPairIn(const DecodedView& view, const Board& board);

/// Points of the real parts with their places in the projector's picture. Throws InputError.
std::vector<FiducialMark> decodedMarks(const DecodedView& view, const SiteSurfaces& site, const Camera& camera);

} // namespace penumbra
