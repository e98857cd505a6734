#include "calibration/lens/lens_verdict.h"

#include "calibration/lens/lens_text.h"

namespace penumbra {
namespace {

/// The largest angle between the board's planes in two views. Parallel planes say nothing of the focal length.
double tiltSpreadDeg(const LensCalibration& calibration) {
    double least = 1;
    for (const ViewFit& one : calibration.views) {
        for (const ViewFit& other : calibration.views) {
            if (one.used() && other.used()) {
                least = std::min(
                    least, std::abs(one.cameraFromBoard.linear().col(2).dot(other.cameraFromBoard.linear().col(2))));
            }
        }
    }
    return degrees(std::acos(least));
}

QString shapeText(const LensCalibration& calibration) {
    const QString heightMm = QString::number(calibration.unevennessM * 1000, 'f', 2);
    switch (calibration.shape) {
    case BoardShape::Flat:
        return LensText::tr("taken as flat");
    case BoardShape::Bowed:
        return LensText::tr("bowed by %1 mm; fitted").arg(heightMm);
    case BoardShape::Warped:
        return LensText::tr("warped by %1 mm; fitted").arg(heightMm);
    case BoardShape::Free:
        break;
    }
    return LensText::tr("uneven by %1 mm; fitted point by point").arg(heightMm);
}

std::vector<LensFigure> figuresOfLens(const Lens& lens, const LensCovariance* covariance) {
    const auto pair = [&](int first) {
        QStringList both;
        for (const int i : {first, first + 1}) {
            both << QString::number(numbersOf(lens)[i], 'f', 2);
            if (covariance != nullptr) {
                const double sigmaPx = std::sqrt((*covariance)(i, i));
                both.back() += " ± " + (sigmaPx < 1e4 ? QString::number(sigmaPx, 'f', 2) : "∞");
            }
        }
        return LensText::tr("%1 px").arg(both.join(", "));
    };
    const auto fieldDeg = [&](const Vec2d& from, const Vec2d& to) {
        return degrees(std::acos(lens.ray(from).z()) + std::acos(lens.ray(to).z()));
    };
    const bool fisheye = lens.model == LensModel::Fisheye;
    QStringList coefficients;
    for (int i = 0; i < (fisheye ? 4 : 5); ++i) {
        coefficients << QString::number(lens.distortion[i], 'f', 5);
    }
    return {
        {LensText::tr("Lens"), (fisheye ? LensText::tr("fish-eye, %1 × %2") : LensText::tr("pinhole, %1 × %2"))
                                   .arg(lens.width)
                                   .arg(lens.height)},
        {LensText::tr("Focal length"), pair(0)},
        {LensText::tr("Principal point"), pair(2)},
        {LensText::tr("Distortion"), coefficients.join(", ")},
        {LensText::tr("Field of view"), QString("%1° × %2°")
                                            .arg(fieldDeg({-0.5, lens.cy}, {lens.width - 0.5, lens.cy}), 0, 'f', 1)
                                            .arg(fieldDeg({lens.cx, -0.5}, {lens.cx, lens.height - 0.5}), 0, 'f', 1)}};
}

} // namespace

QString uncertaintyText(double px) {
    return px < 100 ? LensText::tr("%1 px").arg(px, 0, 'f', px < 1 ? 2 : 1) : LensText::tr("over 100 px");
}

Verdict judgeLens(const LensCalibration& calibration) {
    const Lens& lens = calibration.lens;
    const LensUncertainty& uncertainty = calibration.uncertainty;
    const double scale = pictureScale(lens.width, lens.height);
    Verdict verdict{Verdict::Grade::Good};
    const auto object = [&verdict](bool doubtful, bool bad, const QString& advice) {
        if (doubtful || bad) {
            advise(verdict, bad ? Verdict::Grade::Bad : Verdict::Grade::Doubtful, advice);
        }
    };

    const int used = calibration.usedCount();
    object(used < 10, used < 6, LensText::tr("%1 views are too few. Take ten or more.").arg(used));
    object(false, calibration.otherModelFits,
           lens.model == LensModel::Pinhole
               ? LensText::tr("The views suit a fish-eye lens far better. Solve for that instead.")
               : LensText::tr("The views suit a pinhole lens far better. Solve for that instead."));
    object(calibration.errorPx > 0.6 * scale, calibration.errorPx > 2 * scale,
           LensText::tr("The board's points miss by %1 px. Mount the board on something stiff, hold it still, and lock "
                        "the focus, the zoom and any stabiliser.")
               .arg(calibration.errorPx, 0, 'f', 2));
    const auto misfits =
        std::ranges::count_if(calibration.views, [](const ViewFit& fit) { return !fit.used() && fit.errorPx > 0; });
    object(3 * misfits > used, false,
           LensText::tr(
               "%1 views disagree with the others. Check that all were taken with one camera at one zoom and focus.")
               .arg(misfits));
    const double tiltDeg = tiltSpreadDeg(calibration);
    object(tiltDeg < 25, tiltDeg < 10,
           LensText::tr("The board's tilt differs by only %1° between views. Add views with it tilted by about 30° to "
                        "either side, up and down.")
               .arg(qRound(tiltDeg)));
    const double focalPercent = 100 * std::sqrt(calibration.covariance(0, 0)) / lens.fx;
    object(focalPercent > 0.5, !(focalPercent < 2),
           LensText::tr("The focal length is uncertain by %1%. Add views in which the board is near and tilted.")
               .arg(focalPercent < 100 ? focalPercent : 100, 0, 'f', 1));
    object(calibration.coverage < 0.5, calibration.coverage < 0.25,
           LensText::tr("The board covered only %1% of the picture. Add views in the other parts.")
               .arg(qRound(100 * calibration.coverage)));
    object(
        uncertainty.outerPx > scale, uncertainty.typicalPx > 2 * scale,
        LensText::tr("The outer parts of the picture are uncertain by %1. Add views that reach right into its corners.")
            .arg(uncertaintyText(uncertainty.outerPx)));
    const std::vector<double>& cells = uncertainty.mapPx.cells.pixels;
    object(uncertainty.outerPx <= scale && std::ranges::any_of(cells, [](double px) { return std::isinf(px); }), false,
           LensText::tr("The distortion folds back at the very edge of the picture, where nothing can then be placed. "
                        "Add views that reach there."));

    if (verdict.grade == Verdict::Grade::Good) {
        verdict.summary =
            LensText::tr("The lens is well calibrated: uncertain by %1 in half of the picture, and by less "
                         "than %2 in nearly all of it.")
                .arg(uncertaintyText(uncertainty.typicalPx), uncertaintyText(uncertainty.outerPx));
        return verdict;
    }
    verdict.summary = verdict.grade == Verdict::Grade::Bad
                          ? LensText::tr("Do not trust this lens.")
                          : LensText::tr("This lens can be used, but could be better.");
    if (calibration.errorPx <= 0.6 * scale) {
        verdict.summary += ' ' + LensText::tr("The small residual shows only that it fits these views.");
    }
    return verdict;
}

std::vector<LensFigure> lensFigures(const Lens& lens) {
    return figuresOfLens(lens, nullptr);
}

std::vector<LensFigure> lensFigures(const LensCalibration& calibration) {
    std::vector<LensFigure> figures = figuresOfLens(calibration.lens, &calibration.covariance);
    figures.insert(
        figures.end(),
        {{LensText::tr("Residual"), LensText::tr("%1 px RMS").arg(calibration.errorPx, 0, 'f', 3)},
         {LensText::tr("Views"), LensText::tr("%1 of %2 used; stray points left out: %3")
                                     .arg(calibration.usedCount())
                                     .arg(calibration.views.size())
                                     .arg(calibration.strayPoints)},
         {LensText::tr("Coverage"), LensText::tr("%1% of the picture").arg(qRound(100 * calibration.coverage))},
         {LensText::tr("Board"), shapeText(calibration)},
         {LensText::tr("Uncertainty"), LensText::tr("%1 typical, %2 in the outer parts")
                                           .arg(uncertaintyText(calibration.uncertainty.typicalPx),
                                                uncertaintyText(calibration.uncertainty.outerPx))}});
    return figures;
}

} // namespace penumbra
