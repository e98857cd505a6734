#include "capture/projecting/bench_work.h"

#include "calibration/projector/photograph_mean.h"
#include "calibration/projector/projector_text.h"
#include "core/io/picture_file.h"
#include "core/quantile.h"

namespace penumbra {
namespace {

/// For a frame that is being drawn and one that is being exposed.
constexpr double spareSeconds = 0.1;
constexpr double longestDelaySeconds = 2;
constexpr double mostStops = 6;
constexpr int cardLevels = 16;

float meanBrightness(const RgbImage& picture) {
    double sum = 0;
    for (const Rgb& pixel : picture.pixels) {
        sum += std::min(pixel.mean(), 1.F);
    }
    return static_cast<float>(sum / static_cast<double>(picture.pixels.size()));
}

float highlightOf(const RgbImage& picture) {
    std::vector<float> values(picture.pixels.size());
    std::ranges::transform(picture.pixels, values.begin(),
                           [](const Rgb& pixel) { return std::min(pixel.maxCoeff(), 1.F); });
    return quantile(std::move(values), 0.998);
}

InputError unseenProjection() {
    return {{},
            ProjectorText::tr("The camera cannot see the projection: white is no brighter than black."),
            ProjectorText::tr("Check that the projector is on, uncovered and on the chosen output, and that both are "
                              "aimed at the real parts.")};
}

} // namespace

/// Leaves the projector black however a measurement ends.
class BenchWork::Darkness {
public:
    explicit Darkness(BenchWork& work) : work_(work) {}
    Darkness(const Darkness&) = delete;
    Darkness& operator=(const Darkness&) = delete;

    ~Darkness() {
        try {
            work_.bench_.show(work_.even(0));
        } catch (const std::exception&) {
            return; // An unplugged projector shows nothing.
        }
    }

private:
    BenchWork& work_;
};

BenchWork::BenchWork(ProjectorBench& bench, const Project& project, std::size_t projector, Progress progress)
    : bench_(bench), session_(reflectanceSessionOf(project)), projector_(showcaseOf(project).projectors.at(projector)),
      number_(static_cast<int>(projector)), videoDelayMs_(std::max(project.videoDelayMs, 0.0)),
      waitSeconds_((projector_.delayMs + videoDelayMs_) / 1000 + spareSeconds), progress_(std::move(progress)) {
    session_.frames = std::clamp(session_.frames, 1, 256);
    session_.pieces = std::clamp(session_.pieces, 1, 8);
}

const Camera& BenchWork::solvedCamera() const {
    if (!session_.camera.solved) {
        throw InputError({}, ProjectorText::tr("The camera is not calibrated."),
                         ProjectorText::tr("Mark its fiducials first."));
    }
    return *session_.camera.solved;
}

void BenchWork::begin(const ProjectorBench::Staging& staging) {
    bench_.stage(staging, progress_);
    bench_.setExposure(std::exp2(session_.exposureStops));
}

RgbImage BenchWork::take(const Pattern& pattern, int frames) {
    double seconds = bench_.show(pattern) + waitSeconds_;
    PhotographMean mean;
    QSize size;
    for (int i = 0; i < frames; ++i) {
        const RigFrame frame = bench_.frameAfter(seconds, progress_);
        if (const QSize now(frame.frame->width, frame.frame->height); std::exchange(size, now) != now && i > 0) {
            throw InputError({}, ProjectorText::tr("The camera's picture changed its size."),
                             ProjectorText::tr("Try again."));
        }
        seconds = frame.seconds;
        mean.add(*frame.frame, frame.bayer, bench_.cameraResponse());
    }
    return mean.mean();
}

RgbImage BenchWork::photograph(const Pattern& pattern, int frames, const ProjectorBench::Staging& staging) {
    begin(staging);
    return take(pattern, frames);
}

RgbImage BenchWork::findExposure(double& stops) {
    RgbImage white = take(even(255), 4);
    for (int round = 0; round < 8; ++round) {
        // Room is left for a colour wheel, and for a pose that catches more light.
        const float highlight = highlightOf(white);
        const double change = highlight >= 1 ? -1 : std::round(2 * std::log2(0.6 / std::max(highlight, 1e-3F))) / 2;
        const double next = std::clamp(stops + change, -mostStops, mostStops);
        if (next == stops || (highlight > 0.35F && highlight < 0.75F)) {
            break;
        }
        try {
            bench_.setExposure(std::exp2(next));
            white = take(even(255), 4);
            stops = next;
        } catch (const InputError&) {
            // The camera goes no further, and the picture is judged as it is.
            bench_.setExposure(std::exp2(stops));
            break;
        }
    }
    return white;
}

double BenchWork::findDelayMs(float black, float white) {
    const double sent = bench_.show(even(255));
    double seconds = sent;
    while (seconds < sent + longestDelaySeconds) {
        const RigFrame frame = bench_.frameAfter(seconds, progress_);
        seconds = frame.seconds;
        PhotographMean one;
        one.add(*frame.frame, frame.bayer, bench_.cameraResponse());
        if (meanBrightness(one.mean()) > (black + white) / 2) {
            return std::max(0.0, std::round(1000 * (seconds - sent) - videoDelayMs_));
        }
    }
    throw unseenProjection();
}

BenchWork::Trial BenchWork::trial() {
    const Darkness after(*this);
    begin({});
    waitSeconds_ = longestDelaySeconds / 2 + waitSeconds_;
    progress_.report(ProjectorText::tr("Finding the exposure"), 0);
    Trial result{.exposureStops = session_.exposureStops};
    result.picture = findExposure(result.exposureStops);
    progress_.report(ProjectorText::tr("Measuring the delay"), 0.7);
    const float white = meanBrightness(result.picture);
    const float black = meanBrightness(take(even(0), 4));
    if (white < 1.05F * black + 1e-4F && highlightOf(result.picture) < 1) {
        throw unseenProjection();
    }
    if (const float highlight = highlightOf(result.picture); highlight >= 1 || highlight < 0.05F) {
        throw InputError(
            {},
            highlight >= 1
                ? ProjectorText::tr("The picture is overexposed, and the exposure cannot be shortened from here.")
                : ProjectorText::tr("The picture is underexposed, and the exposure cannot be lengthened from here."),
            ProjectorText::tr("Use the camera's iris, or lock another exposure in the Devices panel."));
    }
    result.delayMs = findDelayMs(black, white);
    return result;
}

DecodedView BenchWork::grayCodes(const ProjectorBench::Staging& staging) {
    const Darkness after(*this);
    begin(staging);
    const QSize size = sizeOf(projector_.camera.lens);
    const auto photographOf = [&](int index) {
        return codedPhotograph(take(grayPattern(size, index), std::min(session_.frames, 3)), SampleType::U8);
    };
    return decodeGrayCodes(size, photographOf, {}, progress_);
}

Vec3d BenchWork::readArea(const Pattern& pattern, const QRect& area) {
    const RgbImage picture = take(pattern, session_.frames);
    if (!QRect(0, 0, picture.width, picture.height).contains(area)) {
        throw InputError({}, ProjectorText::tr("The card's rectangle leaves the picture."),
                         ProjectorText::tr("Draw it again, within the card."));
    }
    Vec3d sum = Vec3d::Zero();
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            sum += picture.at(x, y).cast<double>();
        }
    }
    if (!sum.allFinite()) {
        throw InputError({}, ProjectorText::tr("The card is overexposed."),
                         ProjectorText::tr("Shorten the exposure, or use a darker card."));
    }
    return sum / (area.width() * area.height() * std::exp2(session_.exposureStops));
}

CardReadings BenchWork::readCard(const SiteSurfaces& site, const QRect& area) {
    const SiteDevice camera(solvedCamera());
    const SiteDevice beam(projector_.camera);
    CardReadings card;
    Eigen::AlignedBox2d lit;
    for (int i = 0; i < 16; ++i) {
        const int row = i / 4;
        const Vec2d pixel(area.left() - 0.5 + area.width() * (i % 4 + 0.5) / 4,
                          area.top() - 0.5 + area.height() * (row + 0.5) / 4);
        const std::optional<SitePoint> point = camera.look(site, pixel);
        const std::optional<SiteDevice::Sight> sight = point ? beam.sight(site, *point) : std::nullopt;
        if (!point || !sight || sight->cosine < 0.3F ||
            (i > 0 && point->normal.cast<double>().dot(card.normal) < 0.99)) {
            throw InputError(
                {}, ProjectorText::tr("The rectangle is not all on one flat, well lit surface of the model."),
                ProjectorText::tr("Lay the card flat on such a surface, and draw the rectangle within it."));
        }
        card.normal = point->normal.cast<double>();
        card.points.emplace_back(point->position.cast<double>());
        lit.extend(sight->pixel);
    }
    // Only the card is lit, so that next to no light comes to it from other surfaces.
    const Vec2d margin = lit.sizes() / 3 + Vec2d::Constant(4);
    const QRect patch = QRectF(QPointF(lit.min().x() - margin.x(), lit.min().y() - margin.y()),
                               QPointF(lit.max().x() + margin.x(), lit.max().y() + margin.y()))
                            .toAlignedRect();
    const Darkness after(*this);
    begin({.card = session_.cardReflectance});
    card.wholeWhite = readArea(even(255), area);
    for (int level = 0; level < cardLevels; ++level) {
        progress_.report(ProjectorText::tr("Reading the card"), 1.0 * level / cardLevels);
        card.levels.push_back(
            readArea(patchPattern(sizeOf(projector_.camera.lens), patch, 255 * level / (cardLevels - 1)), area));
    }
    if ((card.levels.back() - card.levels.front()).minCoeff() * std::exp2(session_.exposureStops) < 0.01) {
        throw InputError({}, ProjectorText::tr("The card is underexposed, or the projector does not light it."),
                         ProjectorText::tr("Uncover the projector, lengthen the exposure, or use a lighter card."));
    }
    return card;
}

Vec3d BenchWork::readCoveredCard(const QRect& area) {
    const Darkness after(*this);
    begin({.card = session_.cardReflectance, .covered = true});
    const Vec3d dark = readArea(even(0), area);
    if ((readArea(even(255), area) - dark).mean() * std::exp2(session_.exposureStops) > 0.002 + 0.02 * dark.mean()) {
        throw InputError({}, ProjectorText::tr("The projector still lights the card."),
                         ProjectorText::tr("Cover its lens wholly, and measure again."));
    }
    return dark;
}

ReflectanceCapture BenchWork::capture(const Path& folder) {
    ReflectanceCapture result{.camera = solvedCamera(),
                              .projector = number_,
                              .objectPose = session_.objectPose,
                              .exposure = std::exp2(session_.exposureStops),
                              .pieces = session_.pieces,
                              .projectorAt = projector_.camera};
    const Darkness after(*this);
    begin({.objectPose = session_.objectPose});
    const auto keep = [&](const RgbImage& picture, const std::string& name) {
        writePicture(folder / name, codedPhotograph(picture, SampleType::U16));
        return folder / name;
    };
    const RgbImage black = take(even(0), session_.frames);
    result.black = {keep(black, "black.png")};
    const Pieces pieces{sizeOf(projector_.camera.lens), session_.pieces};
    for (int piece = 0; piece < pieces.count(); ++piece) {
        progress_.report(ProjectorText::tr("Photographing"), 1.0 * piece / pieces.count());
        const Pattern pattern = patchPattern(pieces.size, pieces.lit(piece), 255);
        result.white.push_back(keep(take(pattern, session_.frames), "white-" + std::to_string(piece) + ".png"));
    }
    // A delay that is stated too short would silently mix each picture with the one before.
    take(even(255), session_.frames);
    if (const float dark = meanBrightness(black);
        std::abs(meanBrightness(take(even(0), 1)) - dark) > 0.1F * dark + 0.002F) {
        throw InputError(
            {},
            ProjectorText::tr("The projector's pictures come later than its delay says, or the room's light changed."),
            ProjectorText::tr("Test the projector and the camera on the first page, and capture again."));
    }
    return result;
}

} // namespace penumbra
