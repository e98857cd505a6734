#include "calibration/hdr/circle_finder.h"

#include "core/quantile.h"

#include <Eigen/LU>

#include <random>

namespace penumbra::hdr {
namespace {

constexpr int spokeCount = 360;

Vec2d spokeDirection(int spoke) {
    const double angle = 2 * std::numbers::pi * spoke / spokeCount;
    return {std::cos(angle), std::sin(angle)};
}

bool inFrame(const FloatImage& image, const Vec2d& place) {
    return place.minCoeff() >= 2 && place.x() <= image.width - 3 && place.y() <= image.height - 3;
}

/// The strongest few edges across a spoke, to a fraction of a pixel.
std::vector<Vec2d> edgesAlong(const FloatImage& tones, const Vec2d& from, const Vec2d& way, double start, Rim rim) {
    std::vector<float> strengths;
    for (int taken = 0; inFrame(tones, from + (start + taken) * way); ++taken) {
        const double r = start + taken;
        const float inner = sampleAt(tones, from + (r - 1.5) * way);
        const float outer = sampleAt(tones, from + (r + 1.5) * way);
        // A fall to darkness counts for more than the same fall within the scene.
        strengths.push_back(rim == Rim::Ball ? std::abs(inner - outer) : (inner - outer) / (inner + outer + 0.2F));
    }
    std::vector<std::pair<float, double>> peaks;
    for (std::size_t i = 1; i + 1 < strengths.size(); ++i) {
        const float before = strengths[i - 1];
        const float after = strengths[i + 1];
        if (strengths[i] > 0.015F && strengths[i] > before && strengths[i] >= after) {
            const double offset = (after - before) / (2 * (2 * strengths[i] - before - after));
            peaks.emplace_back(strengths[i], start + static_cast<double>(i) + offset);
        }
    }
    std::ranges::sort(peaks, std::greater());
    peaks.resize(std::min<std::size_t>(peaks.size(), rim == Rim::Ball ? 5 : 2));
    std::vector<Vec2d> edges;
    edges.reserve(peaks.size());
    for (const auto& [strength, r] : peaks) {
        edges.emplace_back(from + r * way);
    }
    return edges;
}

/// Kasa's fit, which is exact for three points.
ImageCircle circleThrough(const std::vector<Vec2d>& points) {
    Eigen::Matrix3d normal = Eigen::Matrix3d::Zero();
    Vec3d target = Vec3d::Zero();
    for (const Vec2d& point : points) {
        const Vec3d row = (point - points.front()).homogeneous();
        normal += row * row.transpose();
        target += row * row.head<2>().squaredNorm();
    }
    const Vec3d solved = normal.inverse() * target;
    const Vec2d centre = solved.head<2>() / 2;
    return {points.front() + centre, std::sqrt(solved.z() + centre.squaredNorm())};
}

std::vector<Vec2d> edgesOn(const ImageCircle& circle, const std::vector<Vec2d>& edges, double withinPx) {
    std::vector<Vec2d> near;
    std::ranges::copy_if(edges, std::back_inserter(near), [&](const Vec2d& edge) {
        return std::abs((edge - circle.centre).norm() - circle.radius) < withinPx;
    });
    return near;
}

/// A round thing in an ordinary picture has a scene around it; a fish-eye's picture has at most some flare.
bool darkOutside(const FloatImage& tones, const ImageCircle& circle) {
    std::array<std::vector<float>, 2> sides;
    for (int y = 0; y < tones.height; y += 4) {
        for (int x = 0; x < tones.width; x += 4) {
            sides.at((Vec2d(x, y) - circle.centre).norm() > circle.radius ? 1 : 0).push_back(tones.at(x, y));
        }
    }
    const float inside = quantile(sides[0], 0.5);
    return quantile(sides[1], 0.5) < 0.5 * inside && quantile(sides[1], 0.95) < inside;
}

} // namespace

std::optional<ImageCircle> findImageCircle(const FloatImage& tones, Rim rim) {
    const int shortSide = std::min(tones.width, tones.height);
    if (rim == Rim::None || shortSide < 32) {
        return std::nullopt;
    }
    const FloatImage smooth = blurred(tones, 1);
    const Vec2d middle = Vec2d(tones.width - 1, tones.height - 1) / 2;
    const double leastRadius = shortSide * (rim == Rim::Ball ? 0.12 : 0.2);
    std::vector<Vec2d> edges;
    for (int spoke = 0; spoke < spokeCount; ++spoke) {
        std::ranges::copy(edgesAlong(smooth, middle, spokeDirection(spoke), leastRadius / 2, rim),
                          std::back_inserter(edges));
    }
    const double tolerancePx = std::max(1.5, shortSide / 300.0);
    std::vector<Vec2d> best;
    std::mt19937 random(1);
    for (int attempt = 0; attempt < (rim == Rim::Ball ? 8000 : 1000) && edges.size() >= 3; ++attempt) {
        const auto any = [&] { return edges[random() % edges.size()]; };
        const ImageCircle guess = circleThrough({any(), any(), any()});
        if (guess.radius > leastRadius && (guess.centre - middle).norm() < 0.6 * guess.radius) {
            if (std::vector<Vec2d> near = edgesOn(guess, edges, tolerancePx); near.size() > best.size()) {
                best = std::move(near);
            }
        }
    }
    ImageCircle circle;
    for (const double share : {1.5, 1.0, 1.0, 0.7}) {
        if (best.size() < spokeCount / 10) {
            return std::nullopt;
        }
        circle = circleThrough(best);
        best = edgesOn(circle, edges, share * tolerancePx);
    }
    int spokesInFrame = 0;
    for (int spoke = 0; spoke < spokeCount; ++spoke) {
        spokesInFrame += inFrame(tones, circle.centre + circle.radius * spokeDirection(spoke)) ? 1 : 0;
    }
    const bool supported = static_cast<double>(edgesOn(circle, edges, 1.5 * tolerancePx).size()) > 0.4 * spokesInFrame;
    return supported && (rim == Rim::Ball || darkOutside(tones, circle)) ? std::optional(circle) : std::nullopt;
}

} // namespace penumbra::hdr
