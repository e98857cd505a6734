#include "widgets/timeline/track_sheet.h"

#include "projects/keyframes.h"
#include "widgets/window/theme.h"

#include <QPainter>

#include <cmath>

namespace penumbra {
namespace {

constexpr double keyReach = 6.5;

QColor thinned(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

void paintDiamond(QPainter& painter, const QPointF& centre, double reach) {
    painter.drawPolygon(QPolygonF{centre + QPointF(-reach, 0), centre + QPointF(0, -reach), centre + QPointF(reach, 0),
                                  centre + QPointF(0, reach)});
}

/// The share of the way that lies behind, rising from one key to the next.
QPolygonF easingCurve(Easing easing, const QRectF& box) {
    QPolygonF curve;
    constexpr int steps = 24;
    for (int step = 0; step <= steps; ++step) {
        const double share = static_cast<double>(step) / steps;
        curve << QPointF(box.left() + share * box.width(), box.bottom() - eased(easing, share) * box.height());
    }
    return curve << box.topRight();
}

} // namespace

double TrackSheet::roundStep(double pixels) const {
    const double least = std::max(pixels / pixelsPerSecond, closestKeysSeconds);
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double digit : {1, 2, 5}) {
        if (digit * power >= 0.999 * least) {
            return digit * power;
        }
    }
    return 10 * power;
}

double TrackSheet::snappedAt(double x) const {
    const double step = roundStep(4);
    return std::max(std::round(std::round(secondsAt(x) / step) * step * 1000) / 1000, 0.0);
}

TrackSheet::Hit TrackSheet::hitAt(const QPoint& point) const {
    const auto track = std::ranges::find_if(tracks, [&](const Track& each) { return point.y() < each.bottom(); });
    if (point.y() < rulerHeight || track == tracks.end()) {
        return {};
    }
    Hit hit{static_cast<int>(track - tracks.begin())};
    if (point.x() < namesWidth) {
        return hit;
    }
    double nearest = keyReach + 1;
    const std::vector<Keyframe>& keys = track->animation.keyframes;
    for (std::size_t i = 0; i < keys.size() && point.y() < track->laneTop(0); ++i) {
        if (const double gap = std::abs(xOf(keys[i].seconds) - point.x()); gap < nearest) {
            nearest = gap;
            hit.key = i;
        }
    }
    for (std::size_t i = 0; i < track->lanes.size() && point.y() >= track->laneTop(i); ++i) {
        const double cycle = track->lanes[i].cycleSeconds;
        hit.lane = i;
        hit.onCycleEnd = cycle > 0 && std::abs(xOf(cycle) - point.x()) < keyReach;
    }
    return hit;
}

void TrackSheet::paint(QPainter& painter) const {
    const QRect timed(namesWidth, 0, size.width() - namesWidth, size.height());
    painter.fillRect(QRect({}, size), theme::base);
    painter.fillRect(QRect(0, 0, namesWidth, size.height()), theme::panel);
    for (int i = 0; i < std::ssize(tracks); ++i) {
        const Track& track = tracks[i];
        if (i == selected) {
            painter.fillRect(0, track.top, size.width(), track.bottom() - track.top,
                             thinned(theme::accent, focused ? 70 : 40));
        }
        painter.fillRect(0, track.bottom() - 1, size.width(), 1, theme::line);
        paintNames(painter, track);
        painter.save();
        painter.setClipRect(timed);
        painter.setRenderHint(QPainter::Antialiasing);
        paintKeys(painter, track, i == selected);
        for (std::size_t lane = 0; lane < track.lanes.size(); ++lane) {
            paintLane(painter, track.lanes[lane], track.laneTop(lane));
        }
        painter.restore();
    }
    if (tracks.empty()) {
        painter.setPen(theme::faintText);
        painter.drawText(timed, Qt::AlignCenter, tr("Each virtual object gets a track here."));
    }
    painter.fillRect(0, 0, size.width(), rulerHeight, theme::panel);
    painter.setPen(theme::faintText);
    painter.drawText(QRect(8, 0, namesWidth - 16, rulerHeight), Qt::AlignVCenter | Qt::AlignRight, tr("Seconds"));
    painter.setClipRect(timed);
    paintRuler(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    const double x = xOf(playhead);
    painter.fillRect(QRectF(x - 0.75, rulerHeight, 1.5, size.height()), thinned(theme::failure, 200));
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::failure);
    painter.drawPolygon(
        QPolygonF{QPointF(x - 6, rulerHeight - 8), QPointF(x + 6, rulerHeight - 8), QPointF(x, rulerHeight)});
}

void TrackSheet::paintRuler(QPainter& painter) const {
    const double labelled = roundStep(60);
    const double ticked = roundStep(10);
    const double last = secondsAt(size.width());
    for (auto i = static_cast<long>(firstSeconds / ticked); i * ticked <= last; ++i) {
        painter.fillRect(qRound(xOf(i * ticked)), rulerHeight - 4, 1, 4, theme::line);
    }
    for (auto i = static_cast<long>(firstSeconds / labelled); i * labelled <= last; ++i) {
        const int x = qRound(xOf(i * labelled));
        painter.fillRect(x, rulerHeight - 7, 1, 7, theme::faintText);
        painter.fillRect(x, rulerHeight, 1, size.height(), thinned(theme::text, 14));
        painter.drawText(QRect(x - 40, 0, 80, rulerHeight - 7), Qt::AlignCenter, QString::number(i * labelled, 'g', 8));
    }
}

void TrackSheet::paintNames(QPainter& painter, const Track& track) const {
    const QRect place(8, track.top, namesWidth - 16, keysHeight);
    painter.setPen(track.shown ? theme::text : theme::faintText);
    painter.drawText(place, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(track.name, Qt::ElideRight, place.width()));
    painter.setPen(theme::faintText);
    for (std::size_t lane = 0; lane < track.lanes.size(); ++lane) {
        painter.drawText(QRect(22, track.laneTop(lane), namesWidth - 30, laneHeight), Qt::AlignVCenter,
                         track.lanes[lane].name);
    }
    if (track.animation.keyframes.empty() && selected >= 0 && &track == &tracks[selected]) {
        const QRect row(namesWidth + 2 * margin, track.top, size.width() - namesWidth - 2 * margin, keysHeight);
        const QString hint = tr("Add a key, move the playhead on, and move the object.");
        painter.drawText(row, Qt::AlignVCenter, painter.fontMetrics().elidedText(hint, Qt::ElideRight, row.width()));
    }
}

void TrackSheet::paintKeys(QPainter& painter, const Track& track, bool chosen) const {
    const std::vector<Keyframe>& keys = track.animation.keyframes;
    const double middle = track.top + keysHeight / 2.0;
    painter.setPen(QPen(theme::faintText, 1.2));
    for (std::size_t i = 0; i + 1 < keys.size(); ++i) {
        const QRectF box(QPointF(xOf(keys[i].seconds), middle - 8), QPointF(xOf(keys[i + 1].seconds), middle + 8));
        if (box.right() > namesWidth && box.left() < size.width()) {
            painter.drawPolyline(easingCurve(keys[i].easing, box));
        }
    }
    // Where a loop brings the keys again.
    const double loop = keys.size() > 1 && track.animation.loop ? keys.back().seconds : 0;
    painter.setPen(thinned(theme::faintText, 110));
    painter.setBrush(Qt::NoBrush);
    if (loop * pixelsPerSecond > 8.0 * keys.size()) {
        for (long turn = std::max(static_cast<long>(firstSeconds / loop), 1L); xOf(turn * loop) < size.width();
             ++turn) {
            for (const Keyframe& key : keys) {
                paintDiamond(painter, {xOf(turn * loop + key.seconds), middle}, keyReach / 2);
            }
        }
    }
    painter.setPen(theme::backdrop);
    for (std::size_t i = 0; i < keys.size(); ++i) {
        const bool current = chosen && currentKey == i;
        painter.setBrush(current ? theme::warning : theme::text);
        paintDiamond(painter, {xOf(keys[i].seconds), middle}, current ? keyReach + 1.5 : keyReach);
    }
}

void TrackSheet::paintLane(QPainter& painter, const MotionLane& lane, int top) const {
    const QColor colour = lane.kind == MotionLane::Kind::Clip ? theme::good : theme::accent;
    const auto bar = [&](double from, double to) {
        return QRectF(QPointF(std::max(xOf(from), 0.0), top + 1),
                      QPointF(std::min(xOf(to), size.width() + 9.0) - 1.5, top + laneHeight - 1));
    };
    const double last = secondsAt(size.width() + 9);
    const double cycle = lane.cycleSeconds;
    painter.setPen(Qt::NoPen);
    painter.setBrush(thinned(colour, 60));
    if (lane.repeats && cycle * pixelsPerSecond >= 6) {
        for (long turn = std::max(static_cast<long>(firstSeconds / cycle) - 1, 1L); turn * cycle < last; ++turn) {
            painter.drawRoundedRect(bar(turn * cycle, (turn + 1) * cycle), 3, 3);
        }
    } else if (lane.repeats || cycle == 0) {
        painter.drawRect(bar(cycle, last));
    }
    if (cycle > 0 && xOf(cycle) > namesWidth) {
        painter.setBrush(thinned(colour, 150));
        painter.drawRoundedRect(bar(0, cycle), 3, 3);
        painter.fillRect(QRectF(xOf(cycle) - 4, top + 4, 2, laneHeight - 8), theme::text);
    }
    // A label that does not fit the first cycle stands after it, clear of the grip.
    const double left = namesWidth + margin + 5;
    const double room = xOf(cycle) - left - 6;
    const bool after = room > -9 && room < painter.fontMetrics().horizontalAdvance(lane.detail);
    painter.setPen(theme::text);
    painter.drawText(QRectF(after ? xOf(cycle) + 5 : left, top, size.width(), laneHeight), Qt::AlignVCenter,
                     lane.detail);
}

} // namespace penumbra
