#include "calibration/hdr/merge/blending.h"

#include "core/parallel.h"

#include <limits>

namespace penumbra::hdr {
namespace {

/// A ghost is still better than a pixel that every trusted exposure clips.
constexpr float leastTrust = 1e-12F;

/// What each code of one exposure stands for.
struct CodeTable {
    std::vector<Rgb> radiance;
    std::vector<float> weight; ///< of a pixel whose highest code this is; 0 if that is clipped
    int faintCode = 0;
};

CodeTable codeTableOf(const ExposureStack& stack, const Exposure& exposure, const ResponseCurve& response) {
    const int codes = std::holds_alternative<Rgb8Image>(exposure.photograph) ? 256 : 65536;
    const float white = (codes - 1) * stack.white;
    // Where every exposure is lost in noise, the longest is the best guess.
    const auto lastResort = static_cast<float>(1e-4 * std::pow(exposure.amount / stack.exposures.back().amount, 2));
    const float noiseLevel = exposure.noiseLevel;
    CodeTable table{.faintCode = static_cast<int>((noiseLevel + 0.02F) * white)};
    for (int code = 0; code < codes; ++code) {
        const float level = code / white;
        const Rgb light(response.lightAt(0, level), response.lightAt(1, level), response.lightAt(2, level));
        table.radiance.emplace_back(light / exposure.amount);
        const float rise = response.lightAt(1, level + 0.01F) - response.lightAt(1, level - 0.01F);
        const float precision = std::min(0.04F * light.y() / std::max(rise, 1e-9F), 1.0F);
        const float usable = smoothStep(noiseLevel, noiseLevel + 0.06F, level) * precision * precision;
        table.weight.push_back((usable + std::max(lastResort, 1e-20F)) * (1 - smoothStep(0.8F, clippedLevel, level)));
    }
    return table;
}

/// One row of the result, as the exposures are added to it from dark to bright.
class RowBlend {
public:
    RowBlend(const ExposureStack& stack, int y) : stack_(stack), y_(y), sums_(stack.width), trust_(stack.width) {}

    template <class Codes>
    void add(const Image<Codes>& image, const Exposure& exposure, const CodeTable& table) {
        spreadTrust(exposure.trust);
        const auto radianceOf = [&](const Codes& codes) {
            return Rgb(table.radiance[codes[0]].x(), table.radiance[codes[1]].y(), table.radiance[codes[2]].z());
        };
        const auto highest = [](const Codes& codes) -> int { return std::max({codes[0], codes[1], codes[2]}); };
        if (exposure.motion.still()) {
            const Codes* row = &image.at(0, y_);
            for (int x = 0; x < image.width; ++x) {
                addPixel(x, radianceOf(row[x]), highest(row[x]), table);
            }
            return;
        }
        const std::vector<Vec2> places = placesIn(exposure.motion);
        for (int x = 0; x < image.width; ++x) {
            const int left = static_cast<int>(places[x].x());
            const int top = static_cast<int>(places[x].y());
            const Vec2 share = places[x] - Vec2(left, top);
            Rgb radiance = Rgb::Zero();
            int code = 0;
            // Light is interpolated, not codes, which would take energy from a small lamp.
            for (int corner = 0; corner < 4; ++corner) {
                const float part =
                    (corner % 2 == 0 ? 1 - share.x() : share.x()) * (corner < 2 ? 1 - share.y() : share.y());
                const Codes& codes = image.at(left + corner % 2, top + corner / 2);
                radiance += part * radianceOf(codes);
                code = part > 0.01F ? std::max(code, highest(codes)) : code;
            }
            addPixel(x, radiance, code, table);
        }
    }

    void finish(RadianceMap& map) const {
        for (int x = 0; x < map.width(); ++x) {
            const Sum& sum = sums_[x];
            Rgb radiance = sum.weight > 0 ? Rgb(sum.light / sum.weight) : sum.clipped;
            // Only ghosts may be left where the middle exposure clips, and they must not show through it.
            if (sum.weight < 1e-8F && sum.trustedClip && radiance.maxCoeff() < sum.clipped.maxCoeff()) {
                radiance = sum.clipped;
            }
            map.radiance.at(x, y_) = radiance;
            map.measure.at(x, y_) = sum.weight == 0 ? Measure::Clipped : (sum.bright ? Measure::Good : Measure::Faint);
        }
    }

private:
    struct Sum {
        Rgb light = Rgb::Zero();
        float weight = 0;
        Rgb clipped = Rgb::Zero(); ///< from the darkest exposure that clips
        bool anyClip = false;
        bool trustedClip = false;
        bool bright = false;
    };

    void addPixel(int x, const Rgb& radiance, int code, const CodeTable& table) {
        Sum& sum = sums_[x];
        sum.bright |= code > table.faintCode;
        if (const float weight = table.weight[code]; weight > 0) {
            sum.light += weight * trust_[x] * radiance;
            sum.weight += weight * trust_[x];
        } else if (!sum.anyClip) {
            sum.clipped = radiance;
            sum.anyClip = true;
            sum.trustedClip = trust_[x] > 0.5F;
        }
    }

    [[nodiscard]] Vec2d inSmallCopy(int x) const { return (Vec2d(x, y_).array() + 0.5) / stack_.shrink - 0.5; }

    void spreadTrust(const FloatImage& trust) {
        std::ranges::fill(trust_, 1.0F);
        const int top = std::clamp(static_cast<int>(inSmallCopy(0).y()), 0, std::max(trust.height - 1, 0));
        for (int column = 0; column < trust.width; ++column) {
            if (std::min(trust.at(column, top), trust.at(column, std::min(top + 1, trust.height - 1))) < 0.999F) {
                const int end = column + 1 == trust.width ? stack_.width : (column + 1) * stack_.shrink;
                for (int x = column * stack_.shrink; x < end; ++x) {
                    trust_[x] = std::max(sampleAt(trust, inSmallCopy(x)), leastTrust);
                }
            }
        }
    }

    /// The motion is smooth, so it is worked out at intervals. A fish-eye's rim and surround do not move.
    [[nodiscard]] std::vector<Vec2> placesIn(const ExposureMotion& motion) const {
        constexpr int interval = 16;
        const auto shiftAt = [&](int x) -> Vec2 {
            const Vec2d pixel = inSmallCopy(x);
            const bool far = motion.fisheye && motion.fisheye->radiusOf(pixel) > 1.2;
            return far ? Vec2(0, 0) : ((motion(pixel) - pixel) * stack_.shrink).cast<float>().eval();
        };
        const ImageCircle rim =
            motion.fisheye ? motion.fisheye->circle().shrunk(1.0 / stack_.shrink) : ImageCircle{.radius = 1e9};
        const Vec2 last(stack_.width - 1.01F, stack_.height - 1.01F);
        std::vector<Vec2> places(stack_.width);
        Vec2 before = Vec2::Zero();
        Vec2 after = shiftAt(0);
        for (int x = 0; x < stack_.width; ++x) {
            if (x % interval == 0) {
                before = std::exchange(after, shiftAt(x + interval));
            }
            Vec2 place(x, y_);
            if ((Vec2d(x, y_) - rim.centre).squaredNorm() < rim.radius * rim.radius) {
                place += before + (after - before) * (static_cast<float>(x % interval) / interval);
            }
            places[x] = place.cwiseMin(last).cwiseMax(0);
        }
        return places;
    }

    const ExposureStack& stack_;
    int y_;
    std::vector<Sum> sums_;
    std::vector<float> trust_;
};

} // namespace

RadianceMap blendExposures(const ExposureStack& stack, const ResponseCurve& response, const Progress& progress) {
    std::vector<CodeTable> tables;
    tables.reserve(stack.exposures.size());
    for (const Exposure& exposure : stack.exposures) {
        tables.push_back(codeTableOf(stack, exposure, response));
    }
    RadianceMap map(RgbImage(stack.width, stack.height, Rgb::Zero()));
    const auto blendRow = [&](int y) {
        RowBlend row(stack, y);
        for (int i = 0; i < stack.count(); ++i) {
            const Exposure& exposure = stack.exposures[i];
            std::visit([&](const auto& image) { row.add(image, exposure, tables[i]); }, exposure.photograph);
        }
        row.finish(map);
    };
    parallelFor(stack.height, blendRow, progress);
    return map;
}

} // namespace penumbra::hdr
