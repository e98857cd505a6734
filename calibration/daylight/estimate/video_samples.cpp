#include "calibration/daylight/estimate/video_samples.h"

namespace penumbra {
namespace {

constexpr int wantedSamples = 500;

/// The cosine of the widest angle from its axis at which a lens sees anything.
float widestCosine(const Lens& lens) {
    double cosine = 1;
    for (const double x : {0, lens.width}) {
        for (const double y : {0, lens.height}) {
            cosine = std::min(cosine, lens.ray({x, y}).z());
        }
    }
    return static_cast<float>(cosine);
}

class SampleChooser {
public:
    SampleChooser(const DaylightModel& model, const Lens& lens, const Pose& cameraFromWorld)
        : model_(model), lens_(lens), cameraFromWorld_(cameraFromWorld),
          eye_(cameraFromWorld.inverse().translation().cast<float>()),
          axis_(cameraFromWorld.linear().row(2).cast<float>()), widest_(widestCosine(lens)) {}

    [[nodiscard]] std::optional<SamplePoint> pointAt(int pixel, bool sunlit) const {
        const Surfels::Spot& spot = model_.pixels().pixels[pixel].spot;
        const Vec3 view = spot.position - eye_;
        const float distance = view.norm();
        if (view.dot(axis_) < widest_ * distance || -view.dot(spot.normal) < 0.08F * distance) {
            return std::nullopt;
        }
        const std::optional<Vec2> centre = inPicture(spot.position);
        if (!centre) {
            return std::nullopt;
        }
        const float half = (spot.position - model_.position()).norm() * pi / DaylightModel::mapWidth;
        const Mat3 frame = frameAround(spot.normal);
        const std::optional<Vec2> first = inPicture(spot.position + half * frame.col(0));
        const std::optional<Vec2> second = inPicture(spot.position + half * frame.col(1));
        if (!first || !second || model_.rays().blocked(eye_, view, 0.995F)) {
            return std::nullopt;
        }
        return SamplePoint{pixel, *centre, {*first - *centre, *second - *centre}, sunlit};
    }

private:
    [[nodiscard]] std::optional<Vec2> inPicture(const Vec3& point) const {
        const std::optional<Vec2d> pixel = lens_.pixelOf(cameraFromWorld_ * point.cast<double>());
        const bool inside =
            pixel && pixel->minCoeff() >= 1 && pixel->x() <= lens_.width - 2 && pixel->y() <= lens_.height - 2;
        return inside ? std::optional<Vec2>(pixel->cast<float>()) : std::nullopt;
    }

    const DaylightModel& model_;
    const Lens& lens_;
    const Pose& cameraFromWorld_;
    Vec3 eye_;
    Vec3 axis_;
    float widest_;
};

} // namespace

std::vector<SamplePoint> chooseSamples(const DaylightModel& model, const TrustedSurfaces& trusted,
                                       const DaylightTerm& sun, const Lens& lens, const Pose& cameraFromWorld) {
    const SampleChooser chooser(model, lens, cameraFromWorld);
    std::array<std::vector<SamplePoint>, 2> found;
    for (const int pixel : trusted.pixels) {
        const bool sunlit = sun.direct.pixels[pixel] > 0.1F;
        std::vector<SamplePoint>& kind = found.at(sunlit ? 1 : 0);
        if (std::ssize(kind) == wantedSamples) {
            continue;
        }
        const std::optional<SamplePoint> point = chooser.pointAt(pixel, sunlit);
        if (point && awayFromShadowEdge(sun.direct, pixel % sun.direct.width, pixel / sun.direct.width)) {
            kind.push_back(*point);
            if (std::min(std::ssize(found[0]), std::ssize(found[1])) >= wantedSamples / 2) {
                break;
            }
        }
    }
    std::ranges::sort(found, {}, [](const auto& kind) { return kind.size(); });
    std::vector<SamplePoint> points = found[0];
    const std::size_t more = std::min(found[1].size(), wantedSamples - points.size());
    points.insert(points.end(), found[1].begin(), found[1].begin() + static_cast<std::ptrdiff_t>(more));
    return points;
}

std::optional<Rgb> readPatch(const RadianceReader& reader, const Frame& frame, const SamplePoint& point) {
    Rgb sum = Rgb::Zero();
    for (const float along : {-0.75F, 0.0F, 0.75F}) {
        for (const float across : {-0.75F, 0.0F, 0.75F}) {
            const Vec2 tap = point.centre + along * point.reach[0] + across * point.reach[1] + Vec2::Constant(0.5F);
            sum += reader.at(frame, std::clamp(static_cast<int>(tap.x()), 0, frame.width - 2),
                             std::clamp(static_cast<int>(tap.y()), 0, frame.height - 2));
        }
    }
    return sum.allFinite() ? std::optional<Rgb>(sum.cwiseMax(0.0F) / 9) : std::nullopt;
}

} // namespace penumbra
