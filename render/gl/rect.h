#pragma once

#include "core/geometry.h"

#include <algorithm>

namespace penumbra {

/// The pixels from (left, top) up to but not including (right, bottom).
struct Rect {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;

    static Rect at(int x, int y, int width, int height) { return {x, y, x + width, y + height}; }

    /// Every pixel that a box touches.
    static Rect around(const Eigen::AlignedBox2f& box) {
        if (box.isEmpty()) {
            return {};
        }
        const Eigen::Vector2i low = box.min().array().floor().max(-1e6F).min(1e6F).cast<int>();
        const Eigen::Vector2i high = box.max().array().ceil().max(-1e6F).min(1e6F).cast<int>();
        return {low.x(), low.y(), high.x(), high.y()};
    }

    [[nodiscard]] int width() const { return right - left; }
    [[nodiscard]] int height() const { return bottom - top; }
    [[nodiscard]] bool empty() const { return right <= left || bottom <= top; }
    [[nodiscard]] Vec2 origin() const { return {left, top}; }
    [[nodiscard]] Vec2 size() const { return {width(), height()}; }

    [[nodiscard]] Rect grown(int margin) const {
        return empty() ? Rect() : Rect{left - margin, top - margin, right + margin, bottom + margin};
    }

    /// The intersection.
    Rect operator&(const Rect& other) const {
        const Rect both{std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
                        std::min(bottom, other.bottom)};
        return both.empty() ? Rect() : both;
    }

    /// The least that holds both.
    Rect operator|(const Rect& other) const {
        if (empty() || other.empty()) {
            return empty() ? other : *this;
        }
        return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
                std::max(bottom, other.bottom)};
    }

    [[nodiscard]] bool overlaps(const Rect& other) const { return !(*this & other).empty(); }
    bool operator==(const Rect&) const = default;
};

} // namespace penumbra
