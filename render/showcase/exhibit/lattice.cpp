#include "render/showcase/exhibit/lattice.h"

#include <QHashFunctions>

#include <numeric>
#include <unordered_map>

namespace penumbra::showcase {

class Lattice::Builder {
public:
    Builder(Lattice& lattice, const World& world, const std::vector<Solid::Sides>& sides)
        : lattice_(lattice), world_(world), meshes_(world.all().meshes), sides_(sides) {}

    void chooseSpacing(int budget) {
        std::vector<float> areas(meshes_.size(), 1e-12F);
        for (std::size_t mesh = 0; mesh < meshes_.size(); ++mesh) {
            for (std::size_t triangle = 0; triangle < meshes_[mesh].indices.size() / 3; ++triangle) {
                areas[mesh] += sideCount(mesh) * areaOf(meshes_[mesh], triangle);
            }
        }
        const float total = std::reduce(areas.begin(), areas.end());
        for (const float area : areas) {
            // A small thing in a large room gets more than its share.
            constexpr float leastShare = 0.04F;
            spacings_.push_back(std::sqrt(std::min(total, area / leastShare) / budget));
        }
        while (sizeCharts() > 1.2 * budget) {
            for (float& spacing : spacings_) {
                spacing *= 1.1F;
            }
        }
    }

    /// On shelves, the tallest first.
    void pack() {
        std::vector<Chart*> order;
        order.reserve(lattice_.charts_.size());
        double texels = 0;
        int width = 1;
        for (Chart& chart : lattice_.charts_) {
            order.push_back(&chart);
            texels += (chart.columns + 1.0) * (chart.rows + 1);
            width = std::max(width, chart.columns + 1);
        }
        width = std::max(width, static_cast<int>(1.2 * std::sqrt(texels)));
        std::ranges::stable_sort(order, std::greater(), &Chart::rows);
        int left = width;
        int top = 0;
        int bottom = 0;
        for (Chart* chart : order) {
            if (left + chart->columns + 1 > width) {
                left = 0;
                top = std::exchange(bottom, bottom + chart->rows + 1);
            }
            chart->left = std::exchange(left, left + chart->columns + 1);
            chart->top = top;
        }
        lattice_.texels_.fill(Image<int>(width, std::max(bottom, 1), -1));
    }

    void placePoints(const Progress& progress) {
        for (int mesh = 0; mesh < std::ssize(meshes_); ++mesh) {
            for (int triangle = 0; triangle < std::ssize(meshes_[mesh].indices) / 3; ++triangle) {
                progress.throwIfCancelled();
                for (const bool back : {false, true}) {
                    if (sides_[mesh] != (back ? Solid::Sides::Front : Solid::Sides::Back)) {
                        fillChart({.mesh = mesh, .triangle = triangle, .back = back});
                    }
                }
            }
        }
    }

private:
    using Key = std::array<int, 7>;
    struct Hash {
        std::size_t operator()(const Key& key) const { return qHashBits(key.data(), sizeof(key)); }
    };

    [[nodiscard]] float sideCount(std::size_t mesh) const { return sides_[mesh] == Solid::Sides::Both ? 2 : 1; }

    /// Returns about how many points that gives besides the corners.
    double sizeCharts() {
        lattice_.charts_.clear();
        lattice_.firstCharts_.clear();
        double points = 0;
        for (std::size_t mesh = 0; mesh < meshes_.size(); ++mesh) {
            lattice_.firstCharts_.push_back(static_cast<int>(lattice_.charts_.size()));
            const auto steps = [&](const Vec3& edge) {
                return static_cast<int>(std::fmin(std::fmax(std::round(edge.norm() / spacings_[mesh]), 1), 2047));
            };
            for (std::size_t triangle = 0; triangle < meshes_[mesh].indices.size() / 3; ++triangle) {
                const auto [a, b, c] = cornersOf(meshes_[mesh], triangle);
                const Chart chart{.columns = steps(b - a), .rows = steps(c - a)};
                lattice_.charts_.push_back(chart);
                points += sideCount(mesh) * ((chart.columns + 1.0) * (chart.rows + 1) - 4) / 2;
            }
        }
        return points;
    }

    void fillChart(SurfacePoint point) {
        const Chart& chart = lattice_.charts_[lattice_.firstCharts_[point.mesh] + point.triangle];
        const Vec2 step(1.0F / chart.columns, 1.0F / chart.rows);
        const auto [a, b, c] = cornersOf(meshes_[point.mesh], point.triangle);
        // Neighbours share the points on their edges, and triangles finer than the lattice those that lie close.
        const float spacing = spacings_[point.mesh];
        const float cell = (b - c).norm() < spacing / 2 ? spacing / 3 : spacing / 64;
        for (int y = 0; y <= chart.rows; ++y) {
            for (int x = 0; x <= chart.columns; ++x) {
                point.barycentric = Vec2(x, y).cwiseProduct(step);
                const float beyond = point.barycentric.sum() - 1;
                if (beyond > step.sum() - 1e-5F && (x > 1 || y > 1)) {
                    break;
                }
                const SurfacePoint placed = beyond > 1e-5F ? pastLongestEdge(point) : point;
                const bool onEdge = x == 0 || y == 0 || beyond > -1e-5F;
                int unshared = -1;
                int& index = onEdge ? shared_.try_emplace(keyOf(placed, cell), -1).first->second : unshared;
                if (index < 0) {
                    index = lattice_.size();
                    // On an edge itself, a point in a corner of a room would lie in the next wall.
                    Vec2& inset = lattice_.points_.emplace_back(placed).barycentric;
                    inset += 0.1F * step.minCoeff() * (Vec2::Constant(1.0F / 3) - inset);
                }
                lattice_.texels_.at(point.back ? 1 : 0).at(chart.left + x, chart.top + y) = index;
            }
        }
    }

    /// Filtering reads texels outside the triangle. They stand for the surface that goes on there, if one does.
    [[nodiscard]] SurfacePoint pastLongestEdge(SurfacePoint point) const {
        const Spot spot = world_.spotAt(point);
        const float height = spacings_[point.mesh] / 4;
        const auto hit = world_.shownRays().cast(spot.position + height * spot.facing, -spot.facing, 2 * height);
        if (hit && hit->mesh == point.mesh && std::abs(hit->faceNormal.dot(spot.facing)) > 0.9F) {
            if (const SurfacePoint found = world_.pointOf(*hit, -spot.facing); found.back == point.back) {
                return found;
            }
        }
        point.barycentric /= point.barycentric.sum();
        return point;
    }

    [[nodiscard]] Key keyOf(const SurfacePoint& point, float cell) const {
        const Vertex vertex = world_.vertexAt(point);
        const Eigen::Array3i place = (vertex.position / cell).array().round().max(-1e9F).min(1e9F).cast<int>();
        const Eigen::Array3i aim = (16 * vertex.normal).array().round().cast<int>();
        return {2 * point.mesh + (point.back ? 1 : 0), place.x(), place.y(), place.z(), aim.x(), aim.y(), aim.z()};
    }

    Lattice& lattice_;
    const World& world_;
    const std::vector<Mesh>& meshes_;
    const std::vector<Solid::Sides>& sides_;
    std::vector<float> spacings_;
    std::unordered_map<Key, int, Hash> shared_;
};

Lattice::Lattice(const World& world, const std::vector<Solid::Sides>& sides, int budget, const Progress& progress) {
    Builder builder(*this, world, sides);
    builder.chooseSpacing(budget);
    builder.pack();
    builder.placePoints(progress);
}

int Lattice::nearest(const SurfacePoint& point) const {
    const Chart& chart = charts_[firstCharts_[point.mesh] + point.triangle];
    const auto texel = [](float share, int steps) {
        return std::clamp(static_cast<int>(2 * share * steps + 1) / 2, 0, steps);
    };
    return texels_[point.back ? 1 : 0].at(chart.left + texel(point.barycentric.x(), chart.columns),
                                          chart.top + texel(point.barycentric.y(), chart.rows));
}

std::vector<Vec4> Lattice::picture(std::span<const Vec4> values) const {
    std::vector<Vec4> texels;
    texels.reserve(2 * texels_[0].pixels.size());
    for (const Image<int>& side : texels_) {
        for (const int index : side.pixels) {
            texels.push_back(index < 0 ? Vec4::Zero() : values[index]);
        }
    }
    return texels;
}

std::vector<std::pair<int, int>> Lattice::rims(const std::vector<char>& buried) const {
    std::vector<std::pair<int, int>> pairs;
    const auto addAround = [&](const Image<int>& side, const Chart& chart, int x, int y) {
        const int index = side.at(chart.left + x, chart.top + y);
        for (int i = 0; i < 9 && index >= 0 && buried[index] != 0; ++i) {
            const int beside = side.at(chart.left + std::clamp(x + i % 3 - 1, 0, chart.columns),
                                       chart.top + std::clamp(y + i / 3 - 1, 0, chart.rows));
            if (beside >= 0 && buried[beside] == 0) {
                pairs.emplace_back(index, beside);
            }
        }
    };
    for (const Image<int>& side : texels_) {
        for (const Chart& chart : charts_) {
            for (int i = 0; i < (chart.columns + 1) * (chart.rows + 1); ++i) {
                addAround(side, chart, i % (chart.columns + 1), i / (chart.columns + 1));
            }
        }
    }
    std::ranges::sort(pairs);
    return pairs;
}

} // namespace penumbra::showcase
