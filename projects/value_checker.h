#pragma once

#include "core/error.h"
#include "core/geometry.h"
#include "projects/project_text.h"

#include <algorithm>

namespace penumbra {

/// Values are named as a scene file names them. What describes the site is refused when wrong, since no guess would
/// give the right picture; what is a matter of taste is brought into range.
class ValueChecker {
public:
    static constexpr double farthestMetres = 1e6;
    static constexpr double largestAngleDeg = 1e6;
    static constexpr double shortestSeconds = 1e-3;
    static constexpr double longestSeconds = 1e7;

    ValueChecker(const Path& source, Warnings& warnings) : source_(source), warnings_(warnings) {}

    [[nodiscard]] const Path& source() const { return source_; }
    void warn(const Problem& problem) { warnings_.push_back(problem); }

    void require(const QString& place, double value, double least, double most) const {
        if (std::isnan(value) || value < least || value > most) {
            throw InputError(source_, outOfRange(place, value),
                             ProjectText::tr("Give a value from %1 to %2.").arg(least).arg(most));
        }
    }

    void require(const QString& place, const Vec3d& value, double largest) const {
        for (const double component : value) {
            require(place, component, -largest, largest);
        }
    }

    template <class Number>
    void repair(const QString& place, Number& value, Number allowed) {
        if (value != allowed) {
            warn({source_, outOfRange(place, value), ProjectText::tr("%1 is used.").arg(allowed)});
            value = allowed;
        }
    }

    template <class Number>
    void clamp(const QString& place, Number& value, Number least, Number most) {
        if (std::isnan(value)) {
            require(place, value, least, most);
        }
        repair(place, value, std::clamp(value, least, most));
    }

private:
    static QString outOfRange(const QString& place, double value) {
        return ProjectText::tr("\"%1\" cannot be %2.").arg(place).arg(value);
    }

    const Path& source_;
    Warnings& warnings_;
};

} // namespace penumbra
