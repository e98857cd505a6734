#include "widgets/stage/stage_marks.h"

#include "widgets/site/site_marks.h"
#include "widgets/stage/stage_models.h"
#include "widgets/stage/thing_drag.h"
#include "widgets/window/theme.h"

#include <QPainter>

namespace penumbra {
namespace {

constexpr std::array axisColours{QColor(0xf0, 0x5a, 0x5a), QColor(0x6c, 0xd0, 0x5c), QColor(0x5a, 0xa0, 0xff)};
constexpr QColor selectedColour{0xff, 0xa0, 0x30};

/// Each edge of a model's box, from both its ends for a share of its length.
std::vector<PixelLine> boxLines(const Vantage& vantage, const StageThing& thing, double share) {
    const auto corner = [&](int index) -> Vec3d {
        return (thing.pose() * thing.model->bounds.corner(static_cast<Box::CornerType>(index))).cast<double>();
    };
    std::vector<PixelLine> lines;
    for (int index = 0; index < 8; ++index) {
        const Vec3d from = corner(index);
        for (const int axisBit : {1, 2, 4}) {
            vantage.addLine(lines, from, from + share * (corner(index ^ axisBit) - from));
        }
    }
    return lines;
}

/// The edge of the picture as the lens bends it, at arm's length, and its corners further out.
void paintFieldOfView(QPainter& painter, const Vantage& vantage, const StageThing& camera, const QColor& colour,
                      bool reaching) {
    constexpr int pieces = 4;
    const Lens& lens = camera.lens;
    const std::array corners{Vec2d(0, 0), Vec2d(lens.width, 0), Vec2d(lens.width, lens.height), Vec2d(0, lens.height)};
    const auto at = [&](const Vec2d& pixel, double metres) -> Vec3d {
        const Vec3d ray = lens.ray(pixel);
        return camera.pose().cast<double>() * (ray * metres / std::max(ray.z(), 0.6));
    };
    const double nearMetres = std::min(0.5, (reaching ? 60 : 30) * vantage.metresPerPixel(camera.origin()));
    std::vector<PixelLine> body;
    std::vector<PixelLine> reach;
    for (std::size_t side = 0; side < corners.size(); ++side) {
        const Vec2d& from = corners.at(side);
        const Vec2d step = (corners.at((side + 1) % 4) - from) / pieces;
        vantage.addLine(body, camera.origin(), at(from, nearMetres));
        vantage.addLine(reach, at(from, nearMetres), at(from, 5 * nearMetres));
        for (int i = 0; i < pieces; ++i) {
            vantage.addLine(body, at(from + i * step, nearMetres), at(from + (i + 1) * step, nearMetres));
            vantage.addLine(reach, at(from + i * step, 5 * nearMetres), at(from + (i + 1) * step, 5 * nearMetres));
        }
    }
    if (reaching) {
        paintPixelLines(painter, reach, QColor(colour.red(), colour.green(), colour.blue(), 110), 1);
    }
    paintPixelLines(painter, body, colour);
}

/// With a short line out of its front.
void paintOutline(QPainter& painter, const Vantage& vantage, const StageThing& thing, const QColor& colour) {
    std::vector<PixelLine> lines;
    for (std::size_t corner = 0; corner < thing.outline.size(); ++corner) {
        vantage.addLine(lines, thing.outline[corner], thing.outline[(corner + 1) % thing.outline.size()]);
    }
    const Vec3d front = thing.worldFromThing.col(2).head<3>().cast<double>();
    vantage.addLine(lines, thing.origin(), thing.origin() + 24 * vantage.metresPerPixel(thing.origin()) * front);
    paintPixelLines(painter, lines, colour);
}

} // namespace

void paintPixelLines(QPainter& painter, const std::vector<PixelLine>& lines, const QColor& colour, double widthPx) {
    QList<QLineF> drawn;
    for (const auto& [from, to] : lines) {
        drawn.emplaceBack(toPoint(from), toPoint(to));
    }
    painter.setPen(QPen(QColor(0, 0, 0, colour.alpha() / 2), widthPx + 2, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(drawn);
    painter.setPen(QPen(colour, widthPx, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(drawn);
}

void paintEquipment(QPainter& painter, const Vantage& vantage, const StageThing& thing, bool selected) {
    const QColor colour = selected ? selectedColour : thing.colour;
    const Vec3d origin = thing.origin();
    if (thing.look == StageThing::Look::Camera) {
        // A showcase has many, which would cover it with lines.
        paintFieldOfView(painter, vantage, thing, colour, selected || !thing.part || thing.part->part == Part::Camera);
    }
    if (!thing.outline.empty()) {
        paintOutline(painter, vantage, thing, colour);
    }
    const std::optional<Vec2d> pixel = vantage.pixelOf(origin);
    if (!pixel) {
        return;
    }
    const QPointF place = toPoint(*pixel);
    if (thing.look == StageThing::Look::Mark) {
        painter.setPen(theme::text);
        paintFixpointMark(painter, place, thing.name, colour, selected);
        return;
    }
    if (thing.look != StageThing::Look::Light && (selected || thing.look != StageThing::Look::Pane)) {
        // A stand shows where over the floor it is.
        std::vector<PixelLine> stand;
        vantage.addLine(stand, origin, {origin.x(), origin.y(), 0});
        paintPixelLines(painter, stand, QColor(255, 255, 255, 110), 1);
        painter.setPen(colour);
        paintFixpointName(painter, place + QPointF(9, -6), thing.name, selected);
    }
    const double radius = thing.look == StageThing::Look::Ball || thing.look == StageThing::Look::Lamp ? 6
                          : thing.colour.alpha() < 255                                                 ? 2.2
                                                                                                       : 3.5;
    painter.setPen(QPen(QColor(0, 0, 0, thing.colour.alpha() / 2), 1));
    painter.setBrush(thing.colour);
    painter.drawEllipse(place, radius, radius);
    if (selected) {
        painter.setPen(theme::text);
        paintFixpointMark(painter, place, QString(), colour, true);
    }
}

void paintEdges(QPainter& painter, const Vantage& vantage, const StageThing& thing, const QColor& colour) {
    constexpr std::size_t mostEdges = 1500;
    if (!thing.model) {
        return;
    }
    const std::vector<SiteEdge>& edges = thing.model->outline.edges;
    if (edges.empty() || edges.size() > mostEdges) {
        paintPixelLines(painter, boxLines(vantage, thing, 0.5), colour);
        return;
    }
    const Eigen::Affine3d pose = thing.pose().cast<double>();
    std::vector<PixelLine> lines;
    for (const auto& [from, to] : edges) {
        vantage.addLine(lines, pose * from, pose * to);
    }
    if (thing.source.shape == Shape::Cylinder) {
        // A round side has no edge, so its silhouette is drawn.
        // A draft has no height yet, so its pose has no inverse.
        const Vec3d toEye = vantage.eye - pose.translation();
        const auto along = [&](int axis) {
            const Vec3d diameter = pose.linear().col(axis);
            return toEye.dot(diameter) / std::max(diameter.squaredNorm(), 1e-12);
        };
        const Vec2d eye(along(0), along(1));
        for (const double side : {-1.0, 1.0}) {
            const double angle = std::atan2(eye.y(), eye.x()) + side * std::acos(0.5 / std::max(eye.norm(), 0.5));
            const Vec3d foot(0.5 * std::cos(angle), 0.5 * std::sin(angle), 0);
            vantage.addLine(lines, pose * foot, pose * Vec3d(foot + Vec3d::UnitZ()));
        }
    }
    paintPixelLines(painter, lines, colour);
}

void paintSelectionMark(QPainter& painter, const Vantage& vantage, const StageThing& thing) {
    if (thing.source.shape != Shape::File) {
        paintEdges(painter, vantage, thing, selectedColour);
    } else if (thing.model) {
        paintPixelLines(painter, boxLines(vantage, thing, 0.2), selectedColour);
    }
}

void paintGizmo(QPainter& painter, const std::vector<GizmoHandle>& handles, const std::optional<GizmoHandle>& active) {
    using Kind = GizmoHandle::Kind;
    for (const GizmoHandle& handle : handles) {
        const bool lit = active && active->sameAs(handle);
        const QColor colour = lit                         ? QColor(0xff, 0xee, 0x70)
                              : handle.kind == Kind::Grow ? theme::text
                                                          : axisColours.at(handle.axis);
        QPolygonF path;
        for (const Vec2d& pixel : handle.path) {
            path << toPoint(pixel);
        }
        for (const QPen& pen :
             {QPen(QColor(0, 0, 0, 140), 4.5), QPen(colour, handle.kind == Kind::Across ? 1.5 : 2.5)}) {
            painter.setPen(pen);
            painter.drawPolyline(path);
        }
        painter.setPen(QPen(QColor(0, 0, 0, 140), 1));
        painter.setBrush(colour);
        const QPointF tip = path.back();
        if (handle.kind == Kind::Along) {
            const QPointF way = toPoint((handle.path.back() - handle.path.front()).normalized());
            const QPointF side(-way.y(), way.x());
            painter.drawPolygon(QPolygonF({tip + 6 * way, tip - 9 * way + 5.5 * side, tip - 9 * way - 5.5 * side}));
        } else if (handle.kind == Kind::Across) {
            painter.setBrush(QColor(colour.red(), colour.green(), colour.blue(), 110));
            painter.drawPolygon(path);
        } else if (handle.kind != Kind::Around) {
            painter.drawRect(QRectF(tip - QPointF(5, 5), QSizeF(10, 10)));
        }
    }
}

void paintCompass(QPainter& painter, const Vantage& vantage, const QPointF& centre) {
    for (int axis = 0; axis < 3; ++axis) {
        const Vec2d way = vantage.cameraFromWorld.col(axis).head<2>();
        if (way.norm() > 0.2) {
            paintPixelLines(painter, {{toPixel(centre), toPixel(centre) + 22 * way}}, axisColours.at(axis), 2);
            const QPointF end = centre + toPoint(22 * way + 9 * way.normalized());
            painter.drawText(QRectF(end - QPointF(8, 8), QSizeF(16, 16)), Qt::AlignCenter, QChar('X' + axis));
        }
    }
}

void paintCaption(QPainter& painter, const QRect& area, Qt::Alignment corner, const QString& text) {
    if (text.isEmpty()) {
        return;
    }
    const int flags = corner.toInt() | Qt::TextWordWrap;
    const QRect words = painter.boundingRect(area.adjusted(14, 11, -14, -11), flags, text);
    painter.fillRect(words.adjusted(-6, -3, 6, 3), QColor(0, 0, 0, 170));
    painter.setPen(theme::text);
    painter.drawText(words, flags, text);
}

} // namespace penumbra
