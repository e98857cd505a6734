#include "calibration/hdr/fuse/fuse.h"

#include "calibration/hdr/fuse/sphere_canvas.h"
#include "calibration/hdr/fuse/view_placing.h"
#include "calibration/hdr/fuse/whole_maps.h"
#include "calibration/hdr/hdr_text.h"
#include "calibration/hdr/least_squares.h"
#include "core/quantile.h"

namespace penumbra::hdr {
namespace {

/// From a camera that is six of the ball's diameters away.
constexpr double usualBallFieldDeg = 350;

/// The lens of a view whose map is made smaller yet by a factor.
ViewLens lensOfView(const MergedView& view, const std::vector<MergedView>& views, const ProbeSession& session,
                    int factor) {
    const double shrink = view.shrink * factor;
    const std::optional<ImageCircle> circle = circleOf(view, views, session);
    const bool ball = session.source == ProbeSource::MirrorBall;
    if (!ball && session.projection == FisheyeProjection::Calibrated) {
        const Lens& lens = session.lens;
        if (!(std::abs(1.0 * lens.width * view.fullHeight / (1.0 * lens.height * view.fullWidth) - 1) < 0.01)) {
            throw InputError(
                toPath(view.name),
                HdrText::tr("The lens was calibrated for %1 x %2 pixels, but the photographs have %3 x %4.")
                    .arg(lens.width)
                    .arg(lens.height)
                    .arg(view.fullWidth)
                    .arg(view.fullHeight),
                HdrText::tr("Use the calibration of this camera, or choose a projection."));
        }
        const Lens small = shrunk(lens, shrink * lens.width / view.fullWidth);
        return {small, circle ? circle->shrunk(shrink) : circleAround(small)};
    }
    if (!circle) {
        throw InputError(
            toPath(view.name), HdrText::tr("No image circle was found."),
            HdrText::tr("Set it with the wizard's handles or with --circle, or choose another kind of picture."));
    }
    return ball ? ViewLens::mirrorBall(circle->shrunk(shrink), usualBallFieldDeg)
                : ViewLens(session.projection, circle->shrunk(shrink), 180);
}

/// Of a level camera that looks along +X, or with `opposite` along -X.
Eigen::Matrix3d levelCameraFromProbe(int quarterTurns, bool opposite) {
    return rotationBy({0, 0, -90.0 * quarterTurns}) *
           aimedCameraFromWorld(Vec3d::Zero(), {opposite ? -90.0 : 90.0, 0}).linear();
}

void settleUnplaced(const std::vector<MergedView>& views, const ProbeSession& session, FusedProbe& fused) {
    ViewLayout& layout = *fused.layout;
    const QString remedy = HdrText::tr("Check the circle and the projection, or shoot three directions 120° apart.");
    for (std::size_t i = 1; i < views.size(); ++i) {
        if (layout.aims[i]) {
            continue;
        }
        if (views.size() == 2 && session.source != ProbeSource::MirrorBall) {
            layout.aims[i] = {levelCameraFromProbe(views[i].merged.quarterTurns, true)};
            fused.doubts.push_back({toPath(views[i].name),
                                    HdrText::tr("No overlap with the first direction was found, so it was taken to be "
                                                "exactly opposite, and a seam may show."),
                                    remedy});
        } else {
            fused.doubts.push_back({toPath(views[i].name),
                                    HdrText::tr("No overlap with another direction was found, so it was left out."),
                                    remedy});
        }
    }
}

/// A view counts less towards its rim, where it is soft and dark and most likely to be out of place.
SphereCanvas::Source sourceOf(const RadianceMap& map, const ViewLens& lens, const ViewLayout::Aim& aim,
                              const Vec2d& vignetting, const Rgb& gain) {
    const double radiusPx = lens.circle().radius;
    const double marginPx = lens.mirrored() ? 0.03 * radiusPx : std::max(0.005 * radiusPx, 2.0);
    return [=, &map](const Vec3d& direction) -> SphereSample {
        const Vec2d pixel = lens.pixelOf(aim.cameraFromProbe * direction);
        const double radius = lens.radiusOf(pixel);
        const double insidePx = std::min({(1 - radius) * radiusPx - marginPx, pixel.x() + 0.5, pixel.y() + 0.5,
                                          map.width() - 0.5 - pixel.x(), map.height() - 0.5 - pixel.y()});
        if (!(insidePx > 0)) {
            return {};
        }
        return {sampleAt(map.radiance, pixel).cwiseProduct(gain) / vignettingAt(vignetting, radius),
                static_cast<float>(insidePx * insidePx / (radiusPx * radiusPx)), nearestAt(map.measure, pixel)};
    };
}

/// What brings a view's colour to that of those before it, since a camera may balance each direction anew.
Rgb balanceAgainst(const SphereCanvas::Source& view, const std::vector<SphereCanvas::Source>& others) {
    constexpr int count = 40000;
    std::array<std::vector<float>, 3> ratios;
    for (int i = 0; i < count; ++i) {
        const Vec3d direction = spiralDirection(i, count).cast<double>();
        const auto usable = [](const SphereSample& s) {
            return s.weight > 0 && s.measure == Measure::Good && s.radiance.minCoeff() > 0;
        };
        const SphereSample own = view(direction);
        for (std::size_t other = 0; usable(own) && other < others.size(); ++other) {
            if (const SphereSample theirs = others[other](direction); usable(theirs)) {
                for (int channel = 0; channel < 3; ++channel) {
                    ratios.at(channel).push_back(theirs.radiance[channel] / luminance(theirs.radiance) /
                                                 (own.radiance[channel] / luminance(own.radiance)));
                }
            }
        }
    }
    return ratios[0].size() < 100 ? Rgb(1, 1, 1)
                                  : Rgb(quantile(ratios[0], 0.5), quantile(ratios[1], 0.5), quantile(ratios[2], 0.5));
}

} // namespace

FusedProbe fuseViews(const std::vector<MergedView>& views, const ProbeSession& session, const Progress& progress) {
    const int width = std::clamp(session.width, leastProbeWidth, mostProbeWidth);
    FusedProbe fused;
    if (!hasCircle(session.source)) {
        fused.map = latLongOfWholeMap(views.front().map(), width, toPath(views.front().name), progress);
        for (std::size_t i = 1; i < views.size(); ++i) {
            fused.doubts.push_back({toPath(views[i].name),
                                    HdrText::tr("A whole map needs no second one, so it was left out."),
                                    HdrText::tr("Give only the map that is wanted.")});
        }
        return fused;
    }
    const bool ball = session.source == ProbeSource::MirrorBall;
    const bool fieldGiven = session.fieldDeg > 0 && !ball;
    ViewLayout layout{.aims = std::vector<std::optional<ViewLayout::Aim>>(views.size()),
                      .fieldDeg = fieldGiven ? session.fieldDeg : (ball ? usualBallFieldDeg : 180),
                      .vignetting = ball ? Vec2d(0, 0) : session.vignetting.value_or(Vec2d::Zero())};
    layout.aims[0] = {levelCameraFromProbe(views[0].merged.quarterTurns, false)};
    if (views.size() > 1) {
        progress.report(HdrText::tr("Finding the overlaps"), 0);
        std::vector<ComparedView> compared;
        for (const MergedView& view : views) {
            const int factor = static_cast<int>(
                std::min(std::max(1.0, lensOfView(view, views, session, 1).circle().radius / 400), 16.0));
            compared.emplace_back(view.map(), factor, lensOfView(view, views, session, factor));
        }
        const bool calibrated = !ball && session.projection == FisheyeProjection::Calibrated;
        layout = placeViews(compared, layout, {!fieldGiven && !calibrated, !session.vignetting && !ball}, progress);
        if (const OverlapFit fit = fitOf(compared, layout); fit.sphereShare > 0) {
            fused.seamStops = fit.medianStops;
        }
    }
    fused.layout = layout;
    settleUnplaced(views, session, fused);

    SphereCanvas canvas(width);
    std::vector<SphereCanvas::Source> sources;
    for (std::size_t i = 0; i < views.size(); ++i) {
        progress.report(HdrText::tr("Blending the directions"), 0.7 + 0.3 * static_cast<double>(i) / std::ssize(views));
        if (const std::optional<ViewLayout::Aim>& aim = fused.layout->aims[i]) {
            const ViewLens lens = lensOfView(views[i], views, session, 1).withField(layout.fieldDeg);
            const auto sourceWith = [&](const Rgb& balance) {
                return sourceOf(views[i].map(), lens, *aim, layout.vignetting, balance * std::exp(-aim->logGain));
            };
            sources.push_back(sourceWith(balanceAgainst(sourceWith(Rgb::Ones()), sources)));
            canvas.add(sources.back(), 1.1 * lens.circle().radius / radians(std::min(lens.fieldDeg() / 2, 120.0)),
                       progress);
            fused.layout->fieldDeg = lens.fieldDeg();
        }
    }
    fused.map = canvas.map();
    if (coverageOf(fused.map) < 1e-3) {
        throw InputError(toPath(views.front().name), HdrText::tr("The image circle lies outside the picture."),
                         HdrText::tr("Set it again, or let it be found."));
    }
    return fused;
}

QStringList describeFusion(const FusedProbe& fused) {
    QStringList lines;
    if (fused.layout) {
        const Vec2d& vignetting = fused.layout->vignetting;
        lines << HdrText::tr("Field of view: %1°").arg(fused.layout->fieldDeg, 0, 'f', 1)
              << HdrText::tr("Vignetting: %1% at the rim (%2, %3)")
                     .arg(qRound(100 * vignettingAt(vignetting, 1)))
                     .arg(vignetting.x(), 0, 'f', 3)
                     .arg(vignetting.y(), 0, 'f', 3);
    }
    for (std::size_t i = 1; fused.layout && i < fused.layout->aims.size(); ++i) {
        if (const std::optional<ViewLayout::Aim>& aim = fused.layout->aims[i]) {
            lines << HdrText::tr("Direction %1: %2° from the first")
                         .arg(i + 1)
                         .arg(angleBetweenDeg(aim->cameraFromProbe.row(2), Vec3d::UnitX()), 0, 'f', 1);
        }
    }
    if (fused.seamStops) {
        lines << HdrText::tr("Overlaps differ by %1 stops").arg(*fused.seamStops, 0, 'f', 3);
    }
    return lines;
}

Verdict judgeProbe(const FusedProbe& fused, const RadianceMap& retouched) {
    // Rounded down, so that a hole is never called the whole sphere.
    const double coverage = std::floor(1000 * coverageOf(fused.map) + 1e-3) / 1000;
    Verdict verdict{Verdict::Grade::Good, HdrText::tr("The probe covers %1% of the sphere.").arg(100 * coverage)};
    for (const Problem& doubt : fused.doubts) {
        verdict.advice << doubt.text();
    }
    if (coverage < 0.95) {
        verdict.advice << HdrText::tr("The rest was filled in from its surroundings, so any lamp there is missing. Add "
                                      "the directions that were not seen.");
    }
    if (fused.seamStops.value_or(0) > 0.2) {
        verdict.advice << HdrText::tr("The directions disagree where they overlap, so a seam may show. Check the "
                                      "projection, and turn the camera about its lens.");
    }
    if (const std::optional<Problem> clipping = clippingProblem(retouched, {})) {
        verdict.advice << clipping->text();
    }
    verdict.grade = coverage < 0.25 ? Verdict::Grade::Bad
                                    : (verdict.advice.isEmpty() ? Verdict::Grade::Good : Verdict::Grade::Doubtful);
    return verdict;
}

} // namespace penumbra::hdr
