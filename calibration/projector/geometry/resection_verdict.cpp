#include "calibration/projector/geometry/resection_verdict.h"

#include "calibration/fit_geometry.h"
#include "calibration/projector/projector_text.h"

namespace penumbra {

std::optional<Problem> whatMarksLack(const std::vector<FiducialMark>& marks, bool lensIsKnown) {
    const int fewest = lensIsKnown ? 4 : 6;
    const std::vector<Vec3d> places = distinctPlaces(marks);
    const auto distinct = static_cast<int>(places.size());
    if (distinct < fewest) {
        return Problem{{},
                       ProjectorText::tr("Too few fiducials are marked: %1 of at least %2.").arg(distinct).arg(fewest),
                       ProjectorText::tr("Mark more, spread over the picture and at different depths.")};
    }
    const Vec3d extents = principalExtents(places);
    if (extents[1] < 0.02 * extents[2]) {
        return Problem{
            {}, ProjectorText::tr("The fiducials lie on one line."), ProjectorText::tr("Add some far from it.")};
    }
    if (!lensIsKnown && extents[0] < 0.02 * extents[2]) {
        return Problem{
            {},
            ProjectorText::tr("The fiducials lie in one plane, which does not tell the lens from the distance."),
            ProjectorText::tr("Add some well off that plane, or find the lens with a board first.")};
    }
    return std::nullopt;
}

Verdict judgeResection(const std::vector<FiducialMark>& marks, const DeviceFit& fit, bool lensIsKnown) {
    using Grade = Verdict::Grade;
    Verdict verdict{Grade::Good, {}, {}};
    const auto used = static_cast<int>(std::ranges::count(fit.used, true));
    for (std::size_t i = 0; i < marks.size(); ++i) {
        if (!fit.used[i] && !marks[i].point.name.empty()) {
            advise(verdict, Grade::Doubtful,
                   ProjectorText::tr("%1 misses by %2 px and was left out. Mark it again, or check its place.")
                       .arg(QString::fromStdString(marks[i].point.name),
                            QString::number(fit.residualsPx[i].norm(), 'f', 1)));
        }
    }
    if (verdict.advice.isEmpty() && used < 0.9 * static_cast<double>(marks.size())) {
        advise(
            verdict, Grade::Doubtful,
            ProjectorText::tr("Many points fit badly and were left out. Check that the model is like the real parts."));
    }
    if (const auto count = std::ssize(distinctPlaces(marks)); count < (lensIsKnown ? 6 : 8)) {
        advise(verdict, Grade::Doubtful,
               ProjectorText::tr("With only %1 fiducials, a wrong one may go unnoticed. Add some more.").arg(count));
    }
    const double widthsOfThousand = std::max(1.0, fit.camera.lens.width / 1000.0);
    if (fit.errorPx > 1.5 * widthsOfThousand) {
        advise(verdict, fit.errorPx > 4 * widthsOfThousand ? Grade::Bad : Grade::Doubtful,
               ProjectorText::tr("The points do not agree. Check the marks and the model's measures, and switch off "
                                 "any keystone correction."));
    }
    if (const double doubt = std::max(fit.focalShare, fit.positionShare); doubt > 0.03) {
        advise(verdict, doubt > 0.15 ? Grade::Bad : Grade::Doubtful,
               ProjectorText::tr("The points leave the lens and the distance uncertain. Add some at other depths, and "
                                 "near the picture's edges."));
    }
    // Decoded points have no names. They share the camera's error, which their spread does not show.
    const QString figures =
        marks.front().point.name.empty()
            ? ProjectorText::tr("%1 points fit to %2 px RMS, as the camera places them.")
                  .arg(used)
                  .arg(fit.errorPx, 0, 'f', 2)
            : ProjectorText::tr("%1 points fit to %2 px RMS, and the position is known to %3% of the distance.")
                  .arg(used)
                  .arg(fit.errorPx, 0, 'f', 2)
                  .arg(100 * fit.positionShare, 0, 'f', 1);
    verdict.summary = gradeSentence(verdict.grade) + ' ' + figures;
    return verdict;
}

QString gradeSentence(Verdict::Grade grade) {
    if (grade == Verdict::Grade::Good) {
        return ProjectorText::tr("The result is good.");
    }
    return grade == Verdict::Grade::Doubtful ? ProjectorText::tr("The result is doubtful.")
                                             : ProjectorText::tr("The result cannot be trusted.");
}

} // namespace penumbra
