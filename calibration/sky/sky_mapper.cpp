#include "calibration/sky/sky_mapper.h"

#include "calibration/radiance_reader.h"
#include "calibration/sky/sky_text.h"
#include "calibration/sky/sky_view.h"

namespace penumbra {
namespace {

/// The lens spreads the sun about so far, even where it does not clip.
constexpr float glareDeg = 10;

/// Left and right wrap round.
template <class Visit>
void forSkyNeighbours(int index, Visit visit) {
    constexpr int width = SkyMapper::width;
    const int rowStart = index / width * width;
    visit(rowStart + (index + 1) % width);
    visit(rowStart + (index + width - 1) % width);
    if (index >= width) {
        visit(index - width);
    }
    if (index + width < width * SkyMapper::height / 2) {
        visit(index + width);
    }
}

/// Fills the holes ring by ring from their rims, and then smooths them. Returns false if there is nothing but hole.
bool fillSkyHoles(std::vector<Rgb>& texels, std::vector<char> known) {
    std::vector<int> holes;
    for (int index = 0; index < std::ssize(known); ++index) {
        if (known[index] == 0) {
            holes.push_back(index);
        }
    }
    if (holes.size() > known.size() * 19 / 20) {
        return false;
    }
    const auto average = [&](int index) {
        Rgb sum = Rgb::Zero();
        int count = 0;
        forSkyNeighbours(index, [&](int near) {
            if (known[near] != 0) {
                sum += texels[near];
                ++count;
            }
        });
        texels[index] = sum / std::max(count, 1);
        return count > 0;
    };
    for (std::vector<int> open = holes; !open.empty();) {
        const auto ring = std::ranges::stable_partition(open, [&](int index) { return !average(index); });
        for (const int index : ring) {
            known[index] = 1;
        }
        open.erase(ring.begin(), ring.end());
    }
    for (int round = 0; round < 6; ++round) {
        std::ranges::for_each(holes, average);
    }
    return true;
}

} // namespace

SkyMapper::SkyMapper(const SkyView& view, double horizonDeg, double northDeg)
    : lens_(view.lens), taps_(width, height / 2, {.pixels = {{{0, 0}, {0, 0}, {0, 0}, {0, 0}}}}) {
    const Eigen::Matrix3d cameraFromWorld = cameraFromLocal(view) * localFromWorld(northDeg);
    // Whole squares of four, for a mosaic.
    const Eigen::AlignedBox2d inside(Vec2d::Zero(), Vec2d(lens_.width / 2 * 2 - 1, lens_.height / 2 * 2 - 1));
    for (int y = 0; y < taps_.height; ++y) {
        for (int x = 0; x < width; ++x) {
            Taps& taps = taps_.at(x, y);
            taps.direction = latLongDirection({(x + 0.5F) / width, (y + 0.5F) / height});
            taps.seen = taps.direction.z() >= std::sin(radians(horizonDeg));
            for (int tap = 0; tap < 4 && taps.seen; ++tap) {
                const Vec2 uv((x + (tap % 2 == 0 ? 0.25F : 0.75F)) / width, (y + (tap < 2 ? 0.25F : 0.75F)) / height);
                const std::optional<Vec2d> pixel = lens_.pixelOf(cameraFromWorld * latLongDirection(uv).cast<double>());
                taps.seen = pixel && inside.contains(*pixel);
                if (taps.seen) {
                    taps.pixels.at(tap) = pixel->array().round().cast<int>();
                }
            }
        }
    }
}

RgbImage SkyMapper::map(const Frame& frame, Bayer bayer, const Vec3& sunDirection) const {
    if (frame.width != lens_.width || frame.height != lens_.height) {
        throw InputError({},
                         SkyText::tr("The sky camera gives %1 x %2 pixels, but was calibrated for %3 x %4.")
                             .arg(frame.width)
                             .arg(frame.height)
                             .arg(lens_.width)
                             .arg(lens_.height),
                         SkyText::tr("Set it to that size, or calibrate it again in Calibrate > Daylight."));
    }
    const RadianceReader reader(bayer, Response());
    RgbImage sky(width, height, Rgb::Zero());
    std::vector<char> known(taps_.pixels.size());
    std::vector<int> clipped;
    const float glareCosine = sunDirection.z() > 0 ? std::cos(radians(glareDeg)) : 2;
    for (int index = 0; index < std::ssize(known); ++index) {
        const Taps& taps = taps_.pixels[index];
        if (!taps.seen || taps.direction.dot(sunDirection) > glareCosine) {
            continue;
        }
        for (const Eigen::Vector2i& pixel : taps.pixels) {
            sky.pixels[index] += reader.at(frame, pixel.x(), pixel.y()) / 4;
        }
        if (sky.pixels[index].allFinite()) {
            sky.pixels[index] = sky.pixels[index].cwiseMax(0.0F);
            known[index] = 1;
        } else {
            clipped.push_back(index);
        }
    }
    // What borders on clipping is mostly glare too.
    for (const int index : clipped) {
        forSkyNeighbours(index, [&](int near) { known[near] = 0; });
    }
    if (!fillSkyHoles(sky.pixels, std::move(known))) {
        throw InputError({}, SkyText::tr("The sky camera's picture is white all over."),
                         SkyText::tr("Shorten its exposure."));
    }
    if (sunDirection.z() > 0 &&
        std::ranges::all_of(sky.pixels, [](const Rgb& texel) { return texel.maxCoeff() < 1e-3F; })) {
        throw InputError({}, SkyText::tr("The sky camera's picture is black by day."),
                         SkyText::tr("Uncover it, or lengthen its exposure."));
    }
    return sky;
}

} // namespace penumbra
