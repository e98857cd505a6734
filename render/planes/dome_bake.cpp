#include "render/planes/dome_bake.h"

#include "core/parallel.h"

#include <numeric>

namespace penumbra {
namespace {

constexpr int mostDomeTexels = 128;

/// A light's rays that lie in front of a plane.
struct RayBundle {
    struct Ray {
        Vec3 direction;
        Vec3 inverse;
        float share; ///< by its cosine
    };
    int light = 0;
    std::vector<Ray> rays;
    float weight = 0;
};

std::vector<RayBundle> bundlesBefore(const Vec3& normal) {
    const Dome& dome = Dome::shared();
    std::vector<RayBundle> bundles;
    for (int light = 0; light < dome.count(); ++light) {
        const std::vector<Vec3> directions = dome.raysOf(light);
        RayBundle bundle{light, {}, 0};
        for (const Vec3& direction : directions) {
            if (const float cosine = direction.dot(normal); cosine > 0.005F) {
                bundle.rays.push_back({direction, direction.cwiseInverse(), cosine});
                bundle.weight += cosine;
            }
        }
        for (RayBundle::Ray& ray : bundle.rays) {
            ray.share /= bundle.weight;
        }
        bundle.weight *= dome.solidAngle(light) / static_cast<float>(directions.size());
        if (!bundle.rays.empty()) {
            bundles.push_back(std::move(bundle));
        }
    }
    return bundles;
}

bool meetsBox(const Box& box, const Vec3& origin, const Vec3& inverse) {
    const Vec3 a = (box.min() - origin).cwiseProduct(inverse);
    const Vec3 b = (box.max() - origin).cwiseProduct(inverse);
    return std::max(a.cwiseMin(b).maxCoeff(), 0.0F) <= a.cwiseMax(b).minCoeff();
}

class SquareTracer {
public:
    SquareTracer(const PlaneSubject& subject, const DomeBasis& basis)
        : subject_(subject), basis_(basis), bundles_(bundlesBefore(basis.plane.normal())) {
        for (const Mesh& mesh : subject.site().casters().model.meshes) {
            siteRises_ = siteRises_ || std::ranges::any_of(mesh.vertices, [&](const Vertex& vertex) {
                             return std::abs(basis.plane.toPlane(vertex.position).z()) > subject.lift() / 2;
                         });
        }
    }

    /// Adds to `enclosure` the share of the whole hemisphere that the objects take from each texel.
    std::vector<DomeBasis::Square> trace(int place, Image<float>& enclosure) const {
        constexpr int side = DomeBasis::side;
        const int left = place % (enclosure.width / side) * side;
        const int top = place / (enclosure.width / side) * side;
        std::array<Vec3, DomeBasis::texels> points;
        for (int i = 0; i < DomeBasis::texels; ++i) {
            points.at(i) = subject_.pointAt(
                basis_.plane, {basis_.axes[0].metresAt(left + i % side), basis_.axes[1].metresAt(top + i / side)});
        }
        std::vector<DomeBasis::Square> squares;
        for (const RayBundle& bundle : bundles_) {
            std::array<DomeBasis::Square, 3> kinds{};
            for (int i = 0; i < DomeBasis::texels; ++i) {
                const Vec3 shares = sharesAt(points.at(i), bundle);
                enclosure.at(left + i % side, top + i / side) += (shares[1] + shares[2]) * bundle.weight;
                for (int kind = 0; kind < 3; ++kind) {
                    kinds.at(kind).shares.at(i) = static_cast<std::uint8_t>(std::lrint(255 * shares[kind]));
                }
            }
            for (int kind = 0; kind < 3; ++kind) {
                if (std::ranges::max(kinds.at(kind).shares) > 0) {
                    squares.push_back({static_cast<std::uint32_t>(place), static_cast<std::uint16_t>(bundle.light),
                                       static_cast<DomeBasis::Kind>(kind), kinds.at(kind).shares});
                }
            }
        }
        // Where nothing is lost, it does not matter what there was.
        const auto isHidden = [](const DomeBasis::Square& square) { return square.kind == DomeBasis::Kind::Hidden; };
        if (std::ranges::all_of(squares, isHidden)) {
            squares.clear();
        }
        return squares;
    }

private:
    [[nodiscard]] bool mayMeetObjects(const Vec3& point, const RayBundle& bundle) const {
        const Box& bounds = subject_.bounds();
        const Vec3 offset = bounds.center() - point;
        const Vec3& axis = Dome::shared().direction(bundle.light);
        const float along = std::max(offset.dot(axis), 0.0F);
        const float reach = 0.51F * bounds.diagonal().norm() + 1.01F * Dome::radiusRad() * along;
        return (offset - along * axis).squaredNorm() < reach * reach &&
               std::ranges::any_of(
                   bundle.rays, [&](const RayBundle::Ray& ray) { return meetsBox(bounds, point, ray.inverse); });
    }

    /// In the order of `DomeBasis::Kind`.
    [[nodiscard]] Vec3 sharesAt(const Vec3& point, const RayBundle& bundle) const {
        const RayCaster& site = subject_.site().casters().rays;
        Vec3 shares = Vec3::Zero();
        if (!mayMeetObjects(point, bundle)) {
            // This only goes into the sum of all the light, for which one ray of each is enough.
            shares[0] = siteRises_ && site.blocked(point, bundle.rays.front().direction) ? 1 : 0;
            return shares;
        }
        for (const RayBundle::Ray& ray : bundle.rays) {
            const std::optional<RayHit> real = siteRises_ ? site.cast(point, ray.direction) : std::nullopt;
            shares[0] += real ? ray.share : 0;
            if (subject_.rays().blocked(point, ray.direction, real ? real->distance : RayCaster::unbounded)) {
                shares[real ? 2 : 1] += ray.share;
            }
        }
        return shares;
    }

    const PlaneSubject& subject_;
    const DomeBasis& basis_;
    std::vector<RayBundle> bundles_;
    bool siteRises_ = false; ///< otherwise it is all in the plane, and hides nothing
};

/// A few texels deep: the floor beneath an object is not seen, but filtering reaches it.
std::vector<DomeBasis::Buried> buriedTexels(Image<float> enclosure, float whole) {
    const float buried = 0.995F * whole;
    std::vector<DomeBasis::Buried> found;
    for (int depth = 0; depth < 4; ++depth) {
        const Image<float> before = enclosure;
        for (int texel = 0; texel < std::ssize(before.pixels); ++texel) {
            const int x = texel % before.width;
            const int y = texel / before.width;
            for (const auto& [dx, dy] : {std::pair(-1, 0), {1, 0}, {0, -1}, {0, 1}}) {
                const int other =
                    std::clamp(y + dy, 0, before.height - 1) * before.width + std::clamp(x + dx, 0, before.width - 1);
                if (enclosure.pixels[texel] > buried && before.pixels[other] <= buried) {
                    found.push_back({static_cast<std::uint32_t>(texel), static_cast<std::uint32_t>(other)});
                    enclosure.pixels[texel] = 0;
                }
            }
        }
    }
    return found;
}

} // namespace

DomeBasis emptyDomeBasis(const PlaneSubject& subject, const PlaneFrame& plane) {
    const Box extent = plane.extent(0);
    const Affine planeFromWorld = plane.worldFromPlane().inverse(Eigen::Isometry);
    Box focus;
    float size = 0;
    for (const Box& part : subject.parts()) {
        if (const Box over = part.transformed(planeFromWorld); over.exteriorDistance(extent) < part.diagonal().norm()) {
            focus.extend(over);
            size = std::max(size, part.diagonal().norm());
        }
    }
    if (focus.isEmpty()) {
        focus = subject.bounds().transformed(planeFromWorld);
        size = subject.size();
    }
    // The further the objects are, the softer their shadows.
    const float gap = focus.exteriorDistance(extent);
    const float finest = std::max({size / 100, gap / 20, 1e-6F});

    DomeBasis basis{plane, {}, std::vector<float>(Dome::shared().count()), {}, {}};
    for (int i = 0; i < 2; ++i) {
        const float half = plane.halfSize[i];
        PlaneAxis& axis = basis.axes.at(i);
        axis = {std::clamp(focus.min()[i], -half, half), std::clamp(focus.max()[i], -half, half), 12 * finest};
        axis.first = axis.warped(-half);
        const float length = axis.warped(half) - axis.first;
        const float wanted = std::clamp(length / finest, 1.0F, static_cast<float>(mostDomeTexels));
        axis.count = static_cast<int>(std::ceil(wanted / DomeBasis::side)) * DomeBasis::side;
        axis.step = length / static_cast<float>(axis.count - 1);
    }
    for (const RayBundle& bundle : bundlesBefore(plane.normal())) {
        basis.weights[bundle.light] = bundle.weight;
    }
    return basis;
}

DomeBasis bakeDomeBasis(const PlaneSubject& subject, const PlaneFrame& plane, const Progress& progress) {
    DomeBasis basis = emptyDomeBasis(subject, plane);
    const SquareTracer tracer(subject, basis);
    Image<float> enclosure(basis.axes[0].count, basis.axes[1].count, 0);
    const int across = enclosure.width / DomeBasis::side;
    const int rows = enclosure.height / DomeBasis::side;
    for (int row = 0; row < rows; ++row) {
        progress.report({}, static_cast<double>(row) / rows);
        std::vector<std::vector<DomeBasis::Square>> traced(across);
        parallelFor(across, [&](int i) { traced[i] = tracer.trace(row * across + i, enclosure); }, progress);
        for (const std::vector<DomeBasis::Square>& squares : traced) {
            basis.squares.insert(basis.squares.end(), squares.begin(), squares.end());
        }
    }
    basis.buried = buriedTexels(std::move(enclosure), std::reduce(basis.weights.begin(), basis.weights.end()));
    return basis;
}

} // namespace penumbra
