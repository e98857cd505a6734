#pragma once

#include "calibration/rig/site_model.h"
#include "render/survey/daylight_pictures.h"

namespace penumbra {

/// A picture of the real site from a known place, which is a frame of the video or the probe. It says what lies under
/// a pixel, and draws over itself what the model knows. Places are in its pixels.
class SitePhoto {
public:
    /// The site must outlive it. Without a lens the picture, which is 8-bit RGBA, is a lat-long map.
    SitePhoto(Frame picture, const std::optional<Lens>& lens, const Pose& cameraFromWorld, const SiteModel& site);

    [[nodiscard]] const Frame& picture() const { return picture_; }
    [[nodiscard]] Vec3d eye() const { return worldFromCamera_.translation(); }
    [[nodiscard]] Vec3d directionAt(const Vec2d& place) const;
    [[nodiscard]] std::optional<Vec2d> placeOf(const Vec3d& point) const;

    /// Nothing where no real model is. With `snaps`, a corner of the model within a few pixels is preferred.
    [[nodiscard]] std::optional<Vec3d> pointAt(const Vec2d& place, bool snaps = false) const;

    /// With the outlines of the shadows that the model casts.
    [[nodiscard]] Frame withShadows(const Vec3d& sunDirection) const;

    /// Trust is laid over the picture, and the other maps replace it. They were made from `probePosition`.
    [[nodiscard]] Frame withMap(const DaylightMaps& maps, DaylightMap map, const Vec3d& probePosition) const;

private:
    struct Cell {
        Vec3 point = Vec3::Zero();
        Vec3 normal = Vec3::Zero(); ///< zero where there is no surface
    };

    /// Calls `paint(pixel)` for each pixel of a cell.
    void paintCell(Frame& frame, int column, int row, const std::function<void(std::uint8_t*)>& paint) const;

    Frame picture_;
    std::optional<Lens> lens_;
    Pose worldFromCamera_;
    const SiteModel* site_;
    int cellPx_;
    Image<Cell> cells_;
};

} // namespace penumbra
