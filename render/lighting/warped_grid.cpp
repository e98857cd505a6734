#include "render/lighting/warped_grid.h"

#include <numeric>

namespace penumbra {

Vec3 WarpedGrid::position(int node) const {
    const Eigen::Array3i index(node % side, node / side % side, node / (side * side));
    const Eigen::Array3f warped = (index.cast<float>() * 2 / (side - 1) - 1) * edge;
    return centre + (scale.array() * warped / (1 - warped.square()).sqrt()).matrix();
}

int WarpedGrid::nodeAt(const Vec3& point, const Vec3& shift) const {
    int node = 0;
    for (int axis = 2; axis >= 0; --axis) {
        const float x = (point[axis] - centre[axis]) / scale[axis];
        const float index = (1 + x / (std::sqrt(1 + x * x) * edge)) * (side - 1) / 2 + shift[axis];
        node = node * side + std::clamp(static_cast<int>(index + 0.5F), 0, side - 1); // NOLINT(*-incorrect-roundings)
    }
    return node;
}

std::vector<int> WarpedGrid::neighbours(int node) const {
    std::vector<int> found;
    for (const int stride : {1, side, side * side}) {
        const int index = node / stride % side;
        if (index > 0) {
            found.push_back(node - stride);
        }
        if (index + 1 < side) {
            found.push_back(node + stride);
        }
    }
    return found;
}

std::vector<int> WarpedGrid::nearestValid(const std::vector<char>& valid) const {
    std::vector<int> source(count());
    std::iota(source.begin(), source.end(), 0);
    std::vector<char> reached = valid;
    std::vector<int> queue;
    std::ranges::copy_if(source, std::back_inserter(queue), [&](int node) { return valid[node] != 0; });
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const int neighbour : neighbours(queue[next])) {
            if (reached[neighbour] == 0) {
                reached[neighbour] = 1;
                source[neighbour] = source[queue[next]];
                queue.push_back(neighbour);
            }
        }
    }
    return source;
}

} // namespace penumbra
