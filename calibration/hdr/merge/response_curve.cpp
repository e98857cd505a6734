#include "calibration/hdr/merge/response_curve.h"

#include "calibration/hdr/hdr_text.h"
#include "core/io/files.h"
#include "core/io/table_file.h"

#include <map>

namespace penumbra::hdr {

ResponseCurve ResponseCurve::of(const Response& response) {
    ResponseCurve curve;
    for (int level = 0; level < usualLevels; ++level) {
        curve.light.emplace_back(Vec3d::Constant(response.decode(level / (usualLevels - 1.0F))));
    }
    return curve;
}

float ResponseCurve::lightAt(int channel, float level) const {
    const double place = std::clamp(level, 0.0F, 1.0F) * static_cast<double>(light.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), light.size() - 2);
    const double share = place - static_cast<double>(below);
    return static_cast<float>(light[below][channel] * (1 - share) + light[below + 1][channel] * share);
}

bool ResponseCurve::valid() const {
    const auto falls = [](const Vec3d& before, const Vec3d& after) { return !(after.array() >= before.array()).all(); };
    return light.size() >= 2 && light.front().minCoeff() >= 0 && light.back().maxCoeff() < 1e12 &&
           (light.back() - light.front()).minCoeff() > 0 && std::ranges::adjacent_find(light, falls) == light.end();
}

ResponseCurve readResponseCurve(const Path& file, Warnings& warnings) {
    const Table table(file, {{"level"}, {"red", {"r"}}, {"green", {"g"}}, {"blue", {"b"}}}, warnings);
    std::map<double, Vec3d> rows;
    for (int row = 0; row < table.rowCount(); ++row) {
        rows[table.number(row, "level")] = {table.number(row, "red"), table.number(row, "green"),
                                            table.number(row, "blue")};
    }
    ResponseCurve curve;
    const bool fromBlack = rows.size() >= 2 && rows.begin()->first == 0;
    for (int i = 0; fromBlack && i < ResponseCurve::usualLevels; ++i) {
        const double level = rows.rbegin()->first * (i / (ResponseCurve::usualLevels - 1.0));
        const auto above = i == 0 ? std::next(rows.begin()) : rows.lower_bound(level);
        const auto below = std::prev(above);
        const double share = (level - below->first) / (above->first - below->first);
        curve.light.emplace_back(
            below->second.binaryExpr(above->second, [&](double a, double b) { return std::lerp(a, b, share); }));
    }
    if (!curve.valid()) {
        throw InputError(file, HdrText::tr("This is not a response: its light must rise from level 0 to white."),
                         HdrText::tr("Use a response that was saved from a merge, or let the merge recover one."));
    }
    return curve;
}

void writeResponseCurve(const Path& file, const ResponseCurve& curve) {
    QByteArray text = "level,red,green,blue\n";
    for (int level = 0; level < 256; ++level) {
        text += QByteArray::number(level);
        for (int channel = 0; channel < 3; ++channel) {
            text += ',' + QByteArray::number(curve.lightAt(channel, level / 255.0F), 'f', 8);
        }
        text += '\n';
    }
    writeBytes(file, text);
}

} // namespace penumbra::hdr
