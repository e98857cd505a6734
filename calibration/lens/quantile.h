#pragma once

#include <algorithm>
#include <vector>

namespace penumbra {

/// The value that this share of the others lie below; 0 if there is none.
inline double valueAtShare(std::vector<double> values, double share) {
    if (values.empty()) {
        return 0;
    }
    const auto place = values.begin() + std::min(static_cast<std::ptrdiff_t>(share * values.size()), std::ssize(values) - 1);
    std::ranges::nth_element(values, place);
    return *place;
}

} // namespace penumbra
