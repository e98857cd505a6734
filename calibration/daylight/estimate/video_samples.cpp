#include "calibration/daylight/estimate/video_samples.h"

#include <cstring>

namespace penumbra {
namespace {

constexpr int wantedSamples = 500;
constexpr float clippedAbove = 0.985F;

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

PatchReader::PatchReader(Bayer bayer, const Response& response) : bayer_(bayer), response_(response) {
    for (std::size_t level = 0; level < radianceOfLevel_.size(); ++level) {
        const float value = level / 255.0F;
        radianceOfLevel_.at(level) = value > clippedAbove ? RayCaster::unbounded : response.decode(value);
    }
}

float PatchReader::valueAt(const Frame& frame, std::size_t index) const {
    if (frame.type == SampleType::U8) {
        return radianceOfLevel_.at(frame.bytes[index]);
    }
    if (frame.type == SampleType::U16) {
        std::uint16_t level = 0;
        std::memcpy(&level, &frame.bytes[2 * index], 2);
        return level > clippedAbove * 65535 ? RayCaster::unbounded : response_.decode(level / 65535.0F);
    }
    float value = 0;
    std::memcpy(&value, &frame.bytes[4 * index], 4);
    return value;
}

Rgb PatchReader::colourAt(const Frame& frame, int x, int y) const {
    const auto at = [&](int column, int row, int channel) {
        return valueAt(frame, (static_cast<std::size_t>(row) * frame.width + column) * frame.channels + channel);
    };
    if (frame.channels == 4) {
        return {at(x, y, 0), at(x, y, 1), at(x, y, 2)};
    }
    if (bayer_ == Bayer::None) {
        return Rgb::Constant(at(x, y, 0));
    }
    const int redX = x / 2 * 2 + (bayer_ == Bayer::Bggr || bayer_ == Bayer::Grbg ? 1 : 0);
    const int redY = y / 2 * 2 + (bayer_ == Bayer::Bggr || bayer_ == Bayer::Gbrg ? 1 : 0);
    return {at(redX, redY, 0), (at(redX ^ 1, redY, 0) + at(redX, redY ^ 1, 0)) / 2, at(redX ^ 1, redY ^ 1, 0)};
}

std::optional<Rgb> PatchReader::read(const Frame& frame, const SamplePoint& point) const {
    Rgb sum = Rgb::Zero();
    for (const float along : {-0.75F, 0.0F, 0.75F}) {
        for (const float across : {-0.75F, 0.0F, 0.75F}) {
            const Vec2 tap = point.centre + along * point.reach[0] + across * point.reach[1] + Vec2::Constant(0.5F);
            sum += colourAt(frame, std::clamp(static_cast<int>(tap.x()), 0, frame.width - 2),
                            std::clamp(static_cast<int>(tap.y()), 0, frame.height - 2));
        }
    }
    return sum.allFinite() ? std::optional<Rgb>(sum.cwiseMax(0.0F) / 9) : std::nullopt;
}

} // namespace penumbra
