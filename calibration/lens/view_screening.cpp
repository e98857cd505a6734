#include "calibration/lens/view_screening.h"

#include "calibration/lens/board.h"
#include "calibration/lens/board_pose.h"
#include "calibration/lens/lens_text.h"
#include "calibration/lens/picture_map.h"
#include "core/quantile.h"

#include <limits>

namespace penumbra {
namespace {

QString faultOfView(const BoardView& view, const Board& board, const QSize& size, double mostBlurPx) {
    if (view.points.empty()) {
        return board.pattern == Board::Pattern::Charuco ? LensText::tr("The board was not found.")
                                                        : LensText::tr("The whole board was not found.");
    }
    if (!nearlySameSize(view, size)) {
        const QString cause =
            nearlySameSize(view, size.transposed())
                ? LensText::tr("It was saved turned on its side: it is %1 × %2, and the others are %3 × %4.")
                : LensText::tr("It is %1 × %2, and the others are %3 × %4.");
        return cause.arg(view.width).arg(view.height).arg(size.width()).arg(size.height());
    }
    if (!fixesPose(view.points, boardPoints(board))) {
        return LensText::tr("Too little of the board is seen.");
    }
    if (view.blurPx > mostBlurPx) {
        return LensText::tr("It is blurred by %1 px, far more than the others.").arg(view.blurPx, 0, 'f', 1);
    }
    return {};
}

} // namespace

QSize commonSize(const std::vector<BoardView>& views) {
    QSize common;
    std::ptrdiff_t most = 0;
    for (const BoardView& view : views) {
        const auto alike = std::ranges::count_if(views, [&](const BoardView& other) {
            return !other.points.empty() && other.width == view.width && other.height == view.height;
        });
        if (alike > most) {
            most = alike;
            common = {view.width, view.height};
        }
    }
    return common;
}

bool nearlySameSize(const BoardView& view, const QSize& size) {
    return std::abs(view.width - size.width()) <= 1 && std::abs(view.height - size.height()) <= 1;
}

double blurLimitPx(const std::vector<BoardView>& views, const QSize& size) {
    std::vector<double> blurs;
    for (const BoardView& view : views) {
        if (!view.points.empty()) {
            blurs.push_back(view.blurPx);
        }
    }
    return std::max(2.5 * quantile(blurs, 0.5), 2 * pictureScale(size.width(), size.height()));
}

double viewShiftPx(const BoardView& a, const BoardView& b) {
    double sum = 0;
    std::size_t shared = 0;
    for (const BoardPoint& point : a.points) {
        const auto match = std::ranges::lower_bound(b.points, point.index, {}, &BoardPoint::index);
        if (match != b.points.end() && match->index == point.index) {
            sum += (match->pixel - point.pixel).norm();
            ++shared;
        }
    }
    return 2 * shared > a.points.size() ? sum / static_cast<double>(shared) : std::numeric_limits<double>::infinity();
}

QStringList screenViews(const LensSession& session) {
    const QSize size = commonSize(session.views);
    const double mostBlurPx = blurLimitPx(session.views, size);
    QStringList faults;
    for (const BoardView& view : session.views) {
        QString fault = faultOfView(view, session.board, size, mostBlurPx);
        // A repeat brings the same errors again, and would make the result look surer than it is.
        for (qsizetype i = 0; i < faults.size() && fault.isEmpty(); ++i) {
            if (faults[i].isEmpty() && viewShiftPx(view, session.views[i]) < 2) {
                fault = LensText::tr("The board is where it was in %1.")
                            .arg(toQString(Path(session.views[i].name).filename()));
            }
        }
        faults << fault;
    }
    return faults;
}

} // namespace penumbra
