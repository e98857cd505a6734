#pragma once

#include "core/model.h"

namespace penumbra {

/// Picks items in proportion to their weights.
class WeightedChoice {
public:
    void add(double weight) { sums_.push_back(total() + weight); }
    [[nodiscard]] double total() const { return sums_.empty() ? 0 : sums_.back(); }

    /// Turns a number from 0 to 1 into an item, and into a fresh such number. The total must be above zero.
    [[nodiscard]] std::pair<int, float> pick(float number) const;

private:
    std::vector<double> sums_;
};

struct LampPoint {
    Vec3 position;
    Vec3 normal;
    Rgb radiance;
    float densityPerArea = 0;
};

/// The emissive triangles of some of a model's meshes. The model must outlive them.
class Lamps {
public:
    /// Takes one mesh, or all.
    explicit Lamps(const Model& model, int onlyMesh = -1);

    [[nodiscard]] bool empty() const { return choice_.total() <= 0; }

    /// Spreads the unit square over the lamps by their power.
    [[nodiscard]] LampPoint pointAt(const Vec2& square) const;
    [[nodiscard]] float densityPerArea(int mesh) const;

private:
    const Model& model_;
    std::vector<std::pair<int, int>> meshAndTriangle_;
    WeightedChoice choice_;
};

/// A lat-long map of radiance from infinitely far away, each pixel of it even. The map must outlive it.
class Sky {
public:
    explicit Sky(const RgbImage& map);

    [[nodiscard]] Rgb radiance(const Vec3& direction) const;

    /// Spreads the unit square over the directions by their power.
    [[nodiscard]] Vec3 directionAt(const Vec2& square) const;
    [[nodiscard]] float densityPerSolidAngle(const Rgb& radiance) const;

private:
    const RgbImage& map_;
    WeightedChoice choice_;
};

} // namespace penumbra
