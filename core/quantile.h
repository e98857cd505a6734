#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace penumbra {

/// The value below which a share of the values lie, interpolated between its neighbours; 0 if there are none.
template <class Number = double>
Number quantile(std::vector<Number> values, double share) {
    if (values.empty()) {
        return 0;
    }
    const double place = share * static_cast<double>(values.size() - 1);
    const auto below = values.begin() + static_cast<std::ptrdiff_t>(place);
    std::ranges::nth_element(values, below);
    const auto part = static_cast<Number>(place - std::floor(place));
    const Number above = part > 0 ? *std::min_element(below + 1, values.end()) : *below;
    return above == *below ? above : *below + part * (above - *below);
}

} // namespace penumbra
