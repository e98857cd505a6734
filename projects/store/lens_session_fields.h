#pragma once

#include "projects/records/lens_session.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& archive, Board& v, unsigned /*version*/) {
    store::choice(archive, "pattern", v.pattern, Board::Pattern::StaggeredCircles);
    store::fields(archive, "columns", v.columns, "rows", v.rows, "spacingM", v.spacingM, "markerM", v.markerM);
    store::field(archive, "dictionary", v.dictionary);
}

void serialize(auto& archive, BoardPoint& v, unsigned /*version*/) {
    store::fields(archive, "index", v.index, "u", v.pixel.x(), "v", v.pixel.y());
}

void serialize(auto& archive, BoardView& v, unsigned /*version*/) {
    store::fields(archive, "name", v.name, "width", v.width, "height", v.height, "points", v.points);
    store::fields(archive, "blurPx", v.blurPx, "preview", v.preview);
}

void serialize(auto& archive, LensSession& v, unsigned /*version*/) {
    store::field(archive, "board", v.board);
    store::choice(archive, "model", v.model, LensModel::Fisheye);
    store::fields(archive, "views", v.views, "lens", v.lens);
    store::fields(archive, "solvedAt", v.solvedAt, "grade", v.grade, "errorPx", v.errorPx);
}

} // namespace penumbra
