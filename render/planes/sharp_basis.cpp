#include "render/planes/sharp_basis.h"

#include "core/parallel.h"

#include <numbers>
#include <utility>

namespace penumbra {
namespace {

/// Unit length from a point towards the light, and the tangent of the light's radius from there.
std::pair<Vec3, float> sightOf(const ShadowSource& source, const Vec3& from) {
    if (!source.position) {
        return {source.direction, source.radius};
    }
    const Vec3 offset = *source.position - from;
    return {offset.normalized(), source.radius / std::max(offset.norm(), 1e-6F)};
}

/// The plane with its X along the shadows.
PlaneFrame turnedAlong(const PlaneFrame& plane, const Vec3& towardsLight) {
    const Vec3 inPlane = plane.axes.transpose() * towardsLight;
    PlaneFrame turned = plane;
    turned.axes *= Eigen::AngleAxisf(std::atan2(inPlane.y(), inPlane.x()), Vec3::UnitZ()).matrix();
    return turned;
}

/// In the frame of `turned`; it holds the penumbra, and the shadow on any surface within the plane's thickness.
Eigen::AlignedBox2f shadowBounds(const PlaneSubject& subject, const PlaneFrame& turned, const ShadowSource& source,
                                 const Box& part) {
    constexpr float endless = 1e9F;
    Eigen::AlignedBox2f bounds;
    if (part.transformed(turned.worldFromPlane().inverse(Eigen::Isometry)).max().z() < -subject.thickness()) {
        return bounds;
    }
    for (int i = 0; i < 8; ++i) {
        const Vec3 corner = part.corner(static_cast<Box::CornerType>(i));
        const auto [towards, tangent] = sightOf(source, corner);
        const Vec3 place = turned.toPlane(corner);
        const Vec3 ray = turned.axes.transpose() * towards;
        const float lowest = ray.z() - tangent;
        if (lowest < 1e-3F && source.position) {
            return {Vec2::Constant(-endless), Vec2::Constant(endless)};
        }
        const float farthest = std::max(place.z() + subject.thickness(), 0.0F) / std::max(lowest, 1e-3F);
        const float nearest = std::max(place.z() - subject.thickness(), 0.0F) / std::max(ray.z() + tangent, 1e-3F);
        for (const float distance : {nearest, farthest}) {
            const Vec2 foot = place.head<2>() - distance * ray.head<2>();
            bounds.extend(foot - Vec2::Constant(tangent * distance)).extend(foot + Vec2::Constant(tangent * distance));
        }
    }
    return bounds;
}

class PenumbraTracer {
public:
    static constexpr int fineRays = 32;

    PenumbraTracer(const PlaneSubject& subject, const ShadowSource& source, SharpImage& image)
        : subject_(subject), source_(source), image_(image),
          texel_(2 * image.part.halfSize.cwiseQuotient(Vec2(image.blocked.width, image.blocked.height))) {
        for (int i = 0; i < fineRays; ++i) {
            const auto index = static_cast<float>(i);
            const float angle = 2 * pi * index / std::numbers::phi_v<float>;
            onLight_.at(i) = std::sqrt((index + 0.5F) / fineRays) * Vec2(std::cos(angle), std::sin(angle));
            const Vec2 lattice = Vec2(i * 13 % fineRays, i * 23 % fineRays) / fineRays;
            inTexel_.at(i) = image.part.axes.leftCols<2>() * (lattice - Vec2::Constant(0.484F)).cwiseProduct(texel_);
        }
    }

    /// One ray finds the edges; from those, many rays follow each penumbra outwards for as long as it lasts.
    void run(const Progress& progress) {
        Image<std::uint8_t>& blocked = image_.blocked;
        const auto traceRow = [&](int y) {
            for (int x = 0; x < blocked.width; ++x) {
                blocked.at(x, y) = blocks(pointOf(y * blocked.width + x), Vec2::Zero()) ? 255 : 0;
            }
        };
        parallelFor(blocked.height, traceRow, progress);
        std::vector<bool> taken(blocked.pixels.size());
        std::vector<int> wave;
        const auto takeUnlike = [&](int texel) {
            const int x = texel % blocked.width;
            const int y = texel / blocked.width;
            for (const auto& [dx, dy] : {std::pair(-1, 0), {1, 0}, {0, -1}, {0, 1}}) {
                const int other = std::clamp(y + dy, 0, blocked.height - 1) * blocked.width +
                                  std::clamp(x + dx, 0, blocked.width - 1);
                if (!taken[other] && blocked.pixels[other] != blocked.pixels[texel]) {
                    taken[other] = true;
                    wave.push_back(other);
                }
            }
        };
        for (int texel = 0; texel < std::ssize(taken); ++texel) {
            takeUnlike(texel);
        }
        while (!wave.empty()) {
            const std::vector<int> traced = std::exchange(wave, {});
            parallelFor(
                static_cast<int>(traced.size()), [&](int i) { blocked.pixels[traced[i]] = fineShare(traced[i]); },
                progress);
            std::ranges::for_each(traced, takeUnlike);
        }
    }

private:
    [[nodiscard]] Vec3 pointOf(int texel) const {
        const int row = texel / image_.blocked.width;
        const Vec2 place(texel % image_.blocked.width + 0.5F, row + 0.5F);
        return subject_.pointAt(image_.part, place.cwiseProduct(texel_) - image_.part.halfSize);
    }

    [[nodiscard]] bool blocks(const Vec3& point, const Vec2& onLight) const {
        const auto [towards, tangent] = sightOf(source_, point);
        const Vec3 ray = towards + frameAround(towards).leftCols<2>() * (tangent * onLight);
        return subject_.rays().blocked(point, ray,
                                       source_.position ? (*source_.position - point).norm() : RayCaster::unbounded);
    }

    [[nodiscard]] std::uint8_t fineShare(int texel) const {
        const Vec3 point = pointOf(texel);
        int count = 0;
        for (int i = 0; i < fineRays; ++i) {
            count += blocks(point + inTexel_.at(i), onLight_.at(i)) ? 1 : 0;
        }
        return static_cast<std::uint8_t>(255 * count / fineRays);
    }

    const PlaneSubject& subject_;
    const ShadowSource& source_;
    SharpImage& image_;
    Vec2 texel_;
    std::array<Vec2, fineRays> onLight_;
    std::array<Vec3, fineRays> inTexel_;
};

} // namespace

SharpImage traceSharpImage(const PlaneSubject& subject, const PlaneFrame& plane, const ShadowSource& source, int side,
                           const Progress& progress) {
    const auto [towards, tangent] = sightOf(source, subject.bounds().center());
    const float sine = towards.dot(plane.normal());
    if (source.position ? plane.toPlane(*source.position).z() <= 0 : sine <= -tangent) {
        return {};
    }
    const PlaneFrame turned = turnedAlong(plane, towards);
    const Vec2 half = (turned.axes.transpose() * plane.axes).topLeftCorner<2, 2>().cwiseAbs() * plane.halfSize;
    Eigen::AlignedBox2f bounds;
    for (const Box& part : subject.parts()) {
        if (const auto within = shadowBounds(subject, turned, source, part).intersection({-half, half});
            !within.isEmpty()) {
            bounds.extend(within);
        }
    }
    if (bounds.isEmpty()) {
        return {};
    }
    // A wide light leaves no fine detail, and a low one draws it out.
    const float across = subject.size() * std::max(1.0F / static_cast<float>(side), 0.06F * tangent);
    const Vec2 wanted = bounds.sizes().cwiseQuotient(Vec2(across / std::max(sine, 0.4F), across));
    const Vec2 counts = wanted.array().ceil().max(1.0F).min(2.0F * static_cast<float>(side));
    SharpImage image{{turned.toWorld(bounds.center()), turned.axes, (bounds.sizes() / 2).cwiseMax(across / 2)},
                     {static_cast<int>(counts.x()), static_cast<int>(counts.y()), 0}};
    PenumbraTracer(subject, source, image).run(progress);
    return std::ranges::max(image.blocked.pixels) > 0 ? image : SharpImage();
}

} // namespace penumbra
