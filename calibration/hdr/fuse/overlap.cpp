#include "calibration/hdr/fuse/overlap.h"

#include "calibration/hdr/least_squares.h"
#include "core/quantile.h"

namespace penumbra::hdr {
namespace {

/// For a circle of 450 pixels' radius.
constexpr std::array<double, ComparedView::levelCount> blurPx{0.9, 1.8, 3.6, 9};
constexpr std::array<double, ComparedView::levelCount> rimMarginPx{3.5, 4, 4.5, 5};

/// Directions in the probe's frame that two views both see.
struct SharedDirections {
    int first = 0;
    int second = 0;
    std::vector<Vec3d> directions;
    double sphereShare = 0;
};

std::vector<ViewLens> lensesOf(const std::vector<ComparedView>& views, const ViewLayout& layout) {
    std::vector<ViewLens> lenses;
    lenses.reserve(views.size());
    for (const ComparedView& view : views) {
        lenses.push_back(view.lens().withField(layout.fieldDeg));
    }
    return lenses;
}

std::vector<SharedDirections> overlapsOf(const std::vector<ComparedView>& views, const ViewLayout& layout, int level,
                                         int samples) {
    const std::vector<ViewLens> lenses = lensesOf(views, layout);
    static const std::vector<Vec3> sphere = [] {
        constexpr int count = 400000;
        std::vector<Vec3> directions(count);
        for (int i = 0; i < count; ++i) {
            directions[i] = spiralDirection(i, count);
        }
        return directions;
    }();
    const auto gather = [&](int first, int second, std::size_t stride) {
        SharedDirections shared{first, second};
        for (std::size_t i = 0; i < sphere.size(); i += stride) {
            const Vec3d direction = sphere[i].cast<double>();
            const auto sees = [&](int view) {
                return views[view].holds(lenses[view].pixelOf(layout.aims[view]->cameraFromProbe * direction), level);
            };
            if (sees(first) && sees(second)) {
                shared.directions.push_back(direction);
            }
        }
        shared.sphereShare =
            static_cast<double>(shared.directions.size() * stride) / static_cast<double>(sphere.size());
        return shared;
    };
    std::vector<SharedDirections> overlaps;
    for (int second = 0; second < std::ssize(views); ++second) {
        for (int first = 0; layout.aims[second] && first < second; ++first) {
            const double share = layout.aims[first] ? gather(first, second, 53).sphereShare : 0;
            if (share > 0.001) {
                // A stride that is a Fibonacci number, or near one's multiple, would draw a few arms of the spiral.
                std::size_t stride = std::max<std::size_t>(std::lround(share * std::ssize(sphere) / samples), 1);
                while (std::abs(std::remainder(static_cast<double>(stride) * std::numbers::phi, 1)) < 0.1) {
                    --stride;
                }
                overlaps.push_back(gather(first, second, stride));
            }
        }
    }
    return overlaps;
}

/// The logarithm of what a view says the radiance is.
double correctedAt(const ComparedView& view, const ViewLens& lens, const ViewLayout& layout, int index,
                   const Vec3d& direction, int level) {
    const ViewLayout::Aim& aim = *layout.aims[index];
    const Vec2d pixel = lens.pixelOf(aim.cameraFromProbe * direction);
    return view.valueAt(pixel, level) -
           std::log(static_cast<float>(vignettingAt(layout.vignetting, lens.radiusOf(pixel)))) - aim.logGain;
}

/// The parameters are changes: of the field and the vignetting, and then each view's turn and gain.
ViewLayout changedLayout(ViewLayout layout, const Eigen::VectorXd& changes, LayoutUnknowns unknowns) {
    layout.fieldDeg += unknowns.field ? changes[0] : 0;
    layout.vignetting += (unknowns.vignetting ? 0.1 : 0) * changes.segment<2>(1);
    int next = 3;
    bool first = true;
    for (std::optional<ViewLayout::Aim>& aim : layout.aims) {
        if (aim && !std::exchange(first, false)) {
            aim->cameraFromProbe = rotationBy(changes.segment<3>(next)) * aim->cameraFromProbe;
            aim->logGain += 0.1 * changes[next + 3];
            next += 4;
        }
    }
    return layout;
}

} // namespace

double vignettingAt(const Vec2d& vignetting, double radius) {
    const double square = std::min(radius * radius, 1.1);
    return std::max(1 + square * (vignetting.x() + square * vignetting.y()), 0.05);
}

ComparedView::ComparedView(const RadianceMap& map, int shrink, const ViewLens& lensAfterShrink)
    : lens_(lensAfterShrink) {
    const RadianceMap small = shrunk(map, shrink);
    const FloatImage logs = logLuminance(small.radiance);
    const double rim = 1 - 2 / lens_.circle().radius;
    FloatImage inside = logs;
    measured_ = logs;
    for (int y = 0; y < logs.height; ++y) {
        for (int x = 0; x < logs.width; ++x) {
            inside.at(x, y) = lens_.radiusOf(Vec2d(x, y)) < rim ? 1 : 0;
            measured_.at(x, y) = small.measure.at(x, y) == Measure::Good ? 1 : 0;
        }
    }
    const double scale = std::clamp(lens_.circle().radius / 450, 0.5, 2.0);
    for (int level = 0; level < levelCount; ++level) {
        levels_.at(level) = blurredWithin(logs, inside, blurPx.at(level) * scale);
    }
    coarseDetail_ = shrunk(levels_.back(), detailShrink);
    const FloatImage weights = localLeast(shrunk(inside, detailShrink), 1);
    std::ranges::transform(blurredWithin(coarseDetail_, weights, 2.5 * scale).pixels,
                           blurredWithin(coarseDetail_, weights, 10 * scale).pixels, coarseDetail_.pixels.begin(),
                           [](float near, float wide) { return squashed((near - wide) / 4); });
}

bool ComparedView::holds(const Vec2d& pixel, int level) const {
    const ImageCircle& circle = lens_.circle();
    // A ball's rim squeezes half of the sphere into a sliver.
    const double margin =
        lens_.mirrored() ? 0.12 * circle.radius : rimMarginPx[level] * std::max(circle.radius / 450, 0.7);
    const double reach = circle.radius - margin;
    return (pixel - circle.centre).squaredNorm() < reach * reach && pixel.minCoeff() > 2 &&
           pixel.x() < measured_.width - 3 && pixel.y() < measured_.height - 3 &&
           (level > 0 || nearestAt(measured_, pixel) > 0);
}

ViewLayout refineLayout(const std::vector<ComparedView>& views, ViewLayout layout, LayoutUnknowns unknowns,
                        int coarsest, int samples) {
    const auto placed = std::ranges::count_if(layout.aims, [](const auto& aim) { return aim.has_value(); });
    for (int level = coarsest; level >= 0; --level) {
        const std::vector<SharedDirections> overlaps = overlapsOf(views, layout, level, samples);
        // A blur is one-sided at the rim, and would pass for vignetting.
        const LayoutUnknowns free{unknowns.field, unknowns.vignetting && level == 0};
        const double scale = 0.04 * (1 + level);
        const auto misfits = [&](const Eigen::VectorXd& changes, std::vector<double>& found) {
            const ViewLayout tried = changedLayout(layout, changes, free);
            const std::vector<ViewLens> lenses = lensesOf(views, tried);
            for (const SharedDirections& shared : overlaps) {
                // However many samples there are, their errors are not independent.
                const double weight = std::sqrt(1500.0 / std::max<double>(std::ssize(shared.directions), 1500));
                for (const Vec3d& direction : shared.directions) {
                    const auto valueIn = [&](int view) {
                        return correctedAt(views[view], lenses[view], tried, view, direction, level);
                    };
                    found.push_back(weight * softened(valueIn(shared.first) - valueIn(shared.second), scale));
                }
            }
            // Opposite views show only the slope of the vignetting at the rim. The rest follows what is usual in a
            // lens: a fall with the square of the radius, to which a steep rim adds its fourth power.
            const double rimSlope = -2 * tried.vignetting.x() - 4 * tried.vignetting.y();
            found.push_back((tried.vignetting.y() + 0.25 * std::max(rimSlope - 0.8, 0.0)) / 0.05);
            found.push_back(tried.vignetting.sum() / 2);
            found.push_back(changes[0] / 10);
        };
        if (!overlaps.empty()) {
            layout = changedLayout(layout, minimise(misfits, Eigen::VectorXd::Zero(4 * placed - 1), 8), free);
        }
    }
    return layout;
}

OverlapFit fitOf(const std::vector<ComparedView>& views, const ViewLayout& layout) {
    const std::vector<ViewLens> lenses = lensesOf(views, layout);
    OverlapFit fit;
    double products = 0;
    double squares = 0;
    std::vector<float> differences;
    for (const SharedDirections& shared : overlapsOf(views, layout, 0, 3000)) {
        fit.sphereShare += shared.sphereShare;
        for (const Vec3d& direction : shared.directions) {
            const auto valueIn = [&](int view, const Vec3d& step, int level) {
                return correctedAt(views[view], lenses[view], layout, view, (direction + step).normalized(), level);
            };
            differences.push_back(
                std::abs(valueIn(shared.first, Vec3d::Zero(), 1) - valueIn(shared.second, Vec3d::Zero(), 1)));
            const Eigen::Matrix3d around = frameAround(direction.cast<float>()).cast<double>() * radians(0.35);
            for (int axis = 0; axis < 2; ++axis) {
                const auto slopeIn = [&](int view) {
                    return squashed(valueIn(view, around.col(axis), 0) - valueIn(view, -around.col(axis), 0));
                };
                const double a = slopeIn(shared.first);
                const double b = slopeIn(shared.second);
                products += 2 * a * b;
                squares += a * a + b * b;
            }
        }
    }
    // The addend keeps blank walls from agreeing by chance.
    fit.agreement = products / (squares + 2);
    fit.medianStops = quantile(differences, 0.5) / std::numbers::ln2;
    return fit;
}

} // namespace penumbra::hdr
