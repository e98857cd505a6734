#include "render/survey/site_photo.h"

#include "calibration/daylight/estimate/surfels.h"
#include "core/parallel.h"

namespace penumbra {

SitePhoto::SitePhoto(Frame picture, const std::optional<Lens>& lens, const Pose& cameraFromWorld, const SiteModel& site)
    : picture_(std::move(picture)), lens_(lens), worldFromCamera_(cameraFromWorld.inverse()), site_(&site),
      cellPx_((picture_.width + 511) / 512),
      cells_((picture_.width + cellPx_ - 1) / cellPx_, (picture_.height + cellPx_ - 1) / cellPx_, {}) {
    parallelFor(cells_.height, [&](int row) {
        for (int column = 0; column < cells_.width; ++column) {
            const Vec3d direction = directionAt((Vec2d(column, row).array() + 0.5) * cellPx_ - 0.5);
            if (const std::optional<RayHit> hit = site.cast(eye(), direction, SiteModel::Walls::Solid)) {
                cells_.at(column, row) = {(eye() + hit->distance * direction).cast<float>(),
                                          hit->normalAgainst(direction.cast<float>())};
            }
        }
    });
}

Vec3d SitePhoto::directionAt(const Vec2d& place) const {
    if (lens_) {
        return worldFromCamera_.linear() * lens_->ray(place);
    }
    return latLongDirection(Vec2((place.x() + 0.5) / picture_.width, (place.y() + 0.5) / picture_.height))
        .cast<double>();
}

std::optional<Vec2d> SitePhoto::placeOf(const Vec3d& point) const {
    if (lens_) {
        return lens_->pixelOf(worldFromCamera_.inverse() * point);
    }
    const Vec2 uv = latLongUv((point - eye()).normalized().cast<float>());
    return Vec2d(uv.x() * picture_.width - 0.5, uv.y() * picture_.height - 0.5);
}

std::optional<Vec3d> SitePhoto::pointAt(const Vec2d& place, bool snaps) const {
    const double pixelDeg = lens_ ? degrees(1 / lens_->fx) : 360.0 / picture_.width;
    const auto picked = site_->pick(eye(), directionAt(place), snaps ? (lens_ ? 8 : 3) * pixelDeg : 0);
    return picked ? std::optional(picked->position) : std::nullopt;
}

void SitePhoto::paintCell(Frame& frame, int column, int row, const std::function<void(std::uint8_t*)>& paint) const {
    for (int y = row * cellPx_; y < std::min((row + 1) * cellPx_, frame.height); ++y) {
        for (int x = column * cellPx_; x < std::min((column + 1) * cellPx_, frame.width); ++x) {
            paint(&frame.bytes[y * frame.rowBytes() + std::size_t{4} * x]);
        }
    }
}

Frame SitePhoto::withShadows(const Vec3d& sunDirection) const {
    enum Light : std::uint8_t { Neither, Sun, Shadow };
    Image<Light> lights(cells_.width, cells_.height, Neither);
    parallelFor(cells_.height, [&](int row) {
        for (int column = 0; column < cells_.width && sunDirection.z() > 0; ++column) {
            const Cell& cell = cells_.at(column, row);
            if (cell.normal.dot(sunDirection.cast<float>()) > 0.1F) {
                const Vec3d lifted = (cell.point + 0.002F * cell.normal).cast<double>();
                lights.at(column, row) = site_->cast(lifted, sunDirection, SiteModel::Walls::Solid) ? Shadow : Sun;
            }
        }
    });
    Frame outlined = picture_;
    for (int row = 1; row + 1 < cells_.height; ++row) {
        for (int column = 1; column + 1 < cells_.width; ++column) {
            const Cell& cell = cells_.at(column, row);
            // The outline of a thing in front is no shadow's.
            const auto sunlitBeside = [&](int right, int down) {
                const Vec3 step = cells_.at(column + right, row + down).point - cell.point;
                return lights.at(column + right, row + down) == Sun &&
                       std::abs(step.dot(cell.normal)) <= 0.2F * step.norm();
            };
            if (lights.at(column, row) == Shadow &&
                (sunlitBeside(1, 0) || sunlitBeside(-1, 0) || sunlitBeside(0, 1) || sunlitBeside(0, -1))) {
                paintCell(outlined, column, row,
                          [](std::uint8_t* pixel) { std::ranges::copy(Rgba8{255, 200, 40, 255}, pixel); });
            }
        }
    }
    return outlined;
}

Frame SitePhoto::withMap(const DaylightMaps& maps, DaylightMap map, const Vec3d& probePosition) const {
    Frame shown = picture_;
    parallelFor(cells_.height, [&](int row) {
        for (int column = 0; column < cells_.width; ++column) {
            const Cell& cell = cells_.at(column, row);
            const bool known =
                !cell.normal.isZero() && (!lens_ || site_->visible(cell.point.cast<double>(), probePosition));
            const int index =
                known ? latLongIndex((cell.point - probePosition.cast<float>()).normalized(), maps.trust.width) : 0;
            if (map != DaylightMap::Trust) {
                const Rgba8 colour = known ? shownColour(maps, map, index) : Rgba8{0, 0, 0, 255};
                paintCell(shown, column, row, [&](std::uint8_t* pixel) { std::ranges::copy(colour, pixel); });
                continue;
            }
            // Brighter as well as greener, for those who cannot tell the hue.
            const bool trusted = known && maps.trust.pixels[index].x() > 0;
            const std::array<int, 3> tint = trusted ? std::array{20, 100, 35} : std::array{0, 0, 0};
            paintCell(shown, column, row, [&](std::uint8_t* pixel) {
                for (int channel = 0; channel < 3; ++channel) {
                    pixel[channel] = static_cast<std::uint8_t>(pixel[channel] * 3 / 5 + tint[channel]);
                }
            });
        }
    });
    return shown;
}

} // namespace penumbra
