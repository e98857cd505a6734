#include "capture/probing/probe_sweep.h"

#include "calibration/hdr/hdr_text.h"
#include "calibration/hdr/merge/merge.h"
#include "capture/probing/video_still.h"
#include "core/frame_colour.h"

#include <QScopeGuard>

namespace penumbra {
namespace {

double readingsApartDeg(const HeadReading& a, const PanTilt& b) {
    return std::hypot(std::remainder(a.panDeg - b.panDeg, 360), a.tiltDeg - b.tiltDeg);
}

/// Rows of views that overlap by a fifth, each run the other way so that no cable is wound up.
std::vector<PanTilt> sweepAims(const Lens& lens, const SweepRange& range, double middlePanDeg) {
    const auto halfAngleDeg = [&](double x, double y) { return degrees(std::acos(lens.ray({x, y}).z())); };
    const double acrossDeg = 0.8 * (halfAngleDeg(0, lens.cy) + halfAngleDeg(lens.width - 1, lens.cy));
    const double upDeg = 0.8 * (halfAngleDeg(lens.cx, 0) + halfAngleDeg(lens.cx, lens.height - 1));
    const double lowest = std::clamp(range.lowestTiltDeg, upDeg / 2 - 90, 90 - upDeg / 2);
    const double highest = std::max(std::min(range.highestTiltDeg, 90 - upDeg / 2), lowest);
    const int gaps = static_cast<int>(std::ceil((highest - lowest) / upDeg));
    std::vector<PanTilt> aims;
    for (int row = 0; row <= gaps; ++row) {
        const double tilt = lowest + (highest - lowest) * row / std::max(gaps, 1);
        const double widest = std::cos(radians(std::max(std::abs(tilt) - upDeg / 2, 0.0)));
        const int columns = std::max(static_cast<int>(std::ceil(range.panSpanDeg * widest / acrossDeg)), 1);
        for (int column = 0; column < columns; ++column) {
            const double share = (column + 0.5) / columns - 0.5;
            aims.push_back({middlePanDeg + range.panSpanDeg * (row % 2 == 0 ? share : -share), tilt});
        }
    }
    return aims;
}

hdr::Exposure exposureOfFrame(const RigFrame& frame, double amount) {
    const Frame colour = colourFrame(*frame.frame, frame.bayer);
    Rgb8Image codes(colour.width, colour.height, {});
    for (std::size_t i = 0; i < codes.pixels.size(); ++i) {
        std::copy_n(&colour.bytes[4 * i], 3, codes.pixels[i].begin());
    }
    return {.photograph = std::move(codes), .nominal = amount};
}

std::ptrdiff_t countPixels(const hdr::Exposure& exposure, int leastCode, int mostCode) {
    return std::ranges::count_if(std::get<Rgb8Image>(exposure.photograph).pixels, [&](const auto& codes) {
        return std::ranges::max(codes) >= leastCode && std::ranges::max(codes) <= mostCode;
    });
}

} // namespace

ProbeSweep::ProbeSweep(std::shared_ptr<ConnectedRig> rig, const Project& project, int width)
    : rig_(std::move(rig)), camera_(project.camera), response_(project.video.response),
      delaySeconds_(std::max(project.videoDelayMs / 1000, 0.0)), canvas_(width) {}

RigFrame ProbeSweep::nextFrame(const Progress& progress) {
    RigFrame frame = awaitRigFrame(*rig_, seen_, progress);
    seen_ = frame.number;
    return frame;
}

RigFrame ProbeSweep::frameAtRest(const std::optional<PanTilt>& aim, const Progress& progress) {
    const double began = nextFrame(progress).seconds;
    for (;;) {
        RigFrame frame = nextFrame(progress);
        const double waited = frame.seconds - began;
        if (!frame.reading && !aim) {
            return frame;
        }
        const auto stoodStillFor = [&](double seconds) {
            const auto then = rig_->readingAt(frame.seconds - delaySeconds_ - seconds);
            return then && frame.reading &&
                   readingsApartDeg(*then, {frame.reading->panDeg, frame.reading->tiltDeg}) < 0.05;
        };
        // A head at the end of its travel never arrives.
        if (stoodStillFor(0.2) &&
            (!aim || readingsApartDeg(*frame.reading, *aim) < 0.5 || (waited > 3 && stoodStillFor(2)))) {
            return frame;
        }
        if (waited > 60) {
            throw InputError({}, HdrText::tr("The head does not come to rest."),
                             HdrText::tr("Lock it, and check the tracker in the Devices panel."));
        }
    }
}

RigFrame ProbeSweep::frameExposedFor(double seconds, const Progress& progress) {
    rig_->overrideExposure(seconds);
    RigFrame frame = nextFrame(progress);
    // A camera may round the time or refuse it, and reports it before the frames that were under way have come.
    for (int frames = 0; frames < 15 && std::abs(frame.exposureSeconds / seconds - 1) > 0.05; ++frames) {
        frame = nextFrame(progress);
    }
    const double settled = frame.seconds + delaySeconds_ + 2 * seconds;
    for (int frames = 0; frames < 2 || frame.seconds < settled; ++frames) {
        frame = nextFrame(progress);
    }
    return frame;
}

std::vector<hdr::Exposure> ProbeSweep::bracketFrom(const RigFrame& first, Warnings& warnings,
                                                   const Progress& progress) {
    videoExposureSeconds_ = viewCount_ == 0 ? first.exposureSeconds : videoExposureSeconds_;
    const double usual = videoExposureSeconds_;
    if (usual <= 0 || !rig_->overrideExposure(usual)) {
        const Problem fixed{
            {},
            HdrText::tr("The camera's exposure cannot be set, so there is only one exposure of each view."),
            HdrText::tr("Lamps will be clipped: restore them from a grey card, or use a stills camera.")};
        if (std::ranges::count(warnings, fixed) == 0) {
            warnings.push_back(fixed);
        }
        return {exposureOfFrame(first, 1)};
    }
    const auto take = [&](double seconds) {
        const RigFrame frame = frameExposedFor(seconds, progress);
        if (first.reading && frame.reading &&
            readingsApartDeg(*frame.reading, {first.reading->panDeg, first.reading->tiltDeg}) > 0.2) {
            throw InputError({}, HdrText::tr("The head moved during the bracket."),
                             HdrText::tr("Hold it still, and add the view again."));
        }
        return exposureOfFrame(frame, (frame.exposureSeconds > 0 ? frame.exposureSeconds : seconds) / usual);
    };
    std::vector<hdr::Exposure> exposures{take(usual)};
    const bool dark = countPixels(exposures.front(), 0, 30) > first.frame->width * first.frame->height / 10;
    for (int step = 1; step <= 9 && countPixels(exposures.back(), 240, 255) > 0; ++step) {
        hdr::Exposure shorter = take(usual / std::pow(4, step));
        if (shorter.nominal > 0.7 * exposures.back().nominal) {
            break;
        }
        exposures.push_back(std::move(shorter));
    }
    if (dark) {
        exposures.push_back(take(4 * usual));
    }
    return exposures;
}

void ProbeSweep::addBracket(const RigFrame& first, Warnings& warnings, const Progress& progress) {
    const Lens& lens = camera_.lens;
    const Pose pose = cameraFromWorldFor(first, camera_);
    const Progress silent{{}, progress.stop};
    const hdr::MergeOptions options{
        .response = hdr::ResponseCurve::of(response_), .align = false, .refineExposures = false, .rim = hdr::Rim::None};
    // That a view with nothing clipped needs one exposure only is no cause for a warning here.
    Warnings ofMerge;
    const hdr::RadianceMap view =
        hdr::mergeExposures(bracketFrom(first, warnings, silent), options, ofMerge, silent).map;
    const hdr::ViewLens viewLens(lens, hdr::circleAround(lens));
    canvas_.add(
        [&](const Vec3d& direction) -> hdr::SphereSample {
            const Vec2d pixel = viewLens.pixelOf(pose.linear() * direction);
            const double across = std::min(pixel.x(), lens.width - 1 - pixel.x()) / lens.width;
            const double up = std::min(pixel.y(), lens.height - 1 - pixel.y()) / lens.height;
            if (across <= 0 || up <= 0) {
                return {};
            }
            return {hdr::sampleAt(view.radiance, pixel), static_cast<float>(across * up),
                    hdr::nearestAt(view.measure, pixel)};
        },
        // Bilinear samples this far apart still lose little of a lamp, and a sweep has many views.
        lens.fx / 2);
    positionSum_ += pose.inverse().translation();
    ++viewCount_;
}

void ProbeSweep::addView(Warnings& warnings, const Progress& progress) {
    const auto restore = qScopeGuard([this] { rig_->overrideExposure(std::nullopt); });
    progress.report(HdrText::tr("Bracketing the view"), 0.3);
    addBracket(frameAtRest(std::nullopt, progress), warnings, progress);
}

void ProbeSweep::sweep(const SweepRange& range, Warnings& warnings, const Progress& progress) {
    const std::optional<HeadReading> home = frameAtRest(std::nullopt, progress).reading;
    if (!rig_->canAim() || !home) {
        throw InputError({}, HdrText::tr("This head cannot be turned from here."),
                         HdrText::tr("Turn it by hand, and add one view after another."));
    }
    const auto restore = qScopeGuard([&] {
        rig_->overrideExposure(std::nullopt);
        rig_->aim({home->panDeg, home->tiltDeg}, 0);
    });
    const std::vector<PanTilt> aims = sweepAims(camera_.lens, range, home->panDeg);
    for (std::size_t i = 0; i < aims.size(); ++i) {
        progress.report(HdrText::tr("Bracketing view %1 of %2").arg(i + 1).arg(aims.size()),
                        static_cast<double>(i) / static_cast<double>(aims.size()));
        rig_->aim(aims[i], 0);
        addBracket(frameAtRest(aims[i], progress), warnings, progress);
    }
}

} // namespace penumbra
