#include "calibration/rig/rig_tables.h"

#include "calibration/rig/rig_edits.h"
#include "calibration/rig/rig_text.h"
#include "core/io/table_file.h"

#include <algorithm>

namespace penumbra {
namespace {

/// Spellings of a unit, and its size in ours. The first is what a heading without a unit means.
using UnitSizes = std::vector<std::pair<QStringList, double>>;

class RigTableReader {
public:
    RigTableReader(const Path& file, RigTable kind, Warnings& warnings)
        : file_(file), table_(file, columnsOf(kind), warnings) {}

    [[nodiscard]] std::vector<RigObservation> rows() const {
        if (table_.rowCount() == 0) {
            return {};
        }
        const UnitSizes lengths{{{"m", "metre", "metres", "meter", "meters"}, 1},
                                {{"mm", "millimetres", "millimeters"}, 1e-3},
                                {{"cm", "centimetres", "centimeters"}, 1e-2},
                                {{"ft", "feet"}, 0.3048},
                                {{"in", "inch", "inches"}, 0.0254}};
        const UnitSizes angles{
            {{"deg", "°", "degree", "degrees"}, 1}, {{"rad", "radians"}, degrees(1.0)}, {{"gon"}, 0.9}};
        const auto places = read({"x", "y", "z"}, lengths);
        const auto aims = read({"pan", "tilt"}, angles);
        const auto rolls = read({"roll"}, angles);
        const auto travels = read({"tracker_x", "tracker_y", "tracker_z"}, lengths);
        const auto pixels = read({"u", "v"}, {{{"px", "pixel", "pixels"}, 1}});
        std::vector<RigObservation> all;
        for (int row = 0; row < table_.rowCount(); ++row) {
            const QString typed = table_.text(row, "name");
            const QString name = typed.isEmpty() ? RigText::tr("line %1").arg(table_.line(row)) : typed;
            all.push_back({{name.toStdString(), places[row]},
                           {aims[row].x(), aims[row].y(), rolls[row].x(),
                            table_.has("tracker_x") ? std::optional(travels[row]) : std::nullopt},
                           pixels[row].head<2>()});
        }
        return all;
    }

private:
    static std::vector<TableColumn> columnsOf(RigTable kind) {
        std::vector<TableColumn> columns{
            {"name", {"id", "point", "fixpoint", "label", "point id", "point name"}, false},
            {"x", {"x_m", "east", "easting"}},
            {"y", {"y_m", "north", "northing"}},
            {"z", {"z_m", "height", "elevation"}}};
        if (kind != RigTable::Survey) {
            const bool turns = kind != RigTable::FixedClicks;
            columns.insert(columns.end(), {{"pan", {"pan_deg"}, turns},
                                           {"tilt", {"tilt_deg"}, turns},
                                           {"roll", {"roll_deg"}, false},
                                           {"tracker_x", {}, false},
                                           {"tracker_y", {}, false},
                                           {"tracker_z", {}, false}});
        }
        if (kind == RigTable::Clicks || kind == RigTable::FixedClicks) {
            columns.insert(columns.end(), {{"u", {"u_px"}}, {"v", {"v_px"}}});
        }
        return columns;
    }

    [[nodiscard]] double sizeOfUnit(const QString& column, const UnitSizes& units) const {
        const QString unit = table_.unit(column);
        QStringList known;
        for (const auto& [spellings, size] : units) {
            if (unit.isEmpty() || spellings.contains(unit)) {
                return size;
            }
            known << spellings.front();
        }
        throw InputError(file_, RigText::tr("The unit \"%1\" of the column \"%2\" is unknown.").arg(unit, column),
                         RigText::tr("Use one of: %1.").arg(known.join(", ")));
    }

    /// Columns that come together or not at all. Absent ones read as 0.
    [[nodiscard]] std::vector<Vec3d> read(const QStringList& columns, const UnitSizes& units) const {
        std::vector<Vec3d> values(table_.rowCount(), Vec3d::Zero());
        if (std::ranges::none_of(columns, [&](const QString& column) { return table_.has(column); })) {
            return values;
        }
        for (int axis = 0; axis < columns.size(); ++axis) {
            const QString& column = columns[axis];
            const auto converted = [&](const QString& other) { return sizeOfUnit(other, units) != 1; };
            if (table_.has(column) && table_.unit(column).isEmpty() && std::ranges::any_of(columns, converted)) {
                throw InputError(file_, RigText::tr("The column \"%1\" names no unit, but its fellows do.").arg(column),
                                 RigText::tr("Name the unit in each of %1.").arg(columns.join(", ")));
            }
            const double size = sizeOfUnit(column, units);
            for (int row = 0; row < table_.rowCount(); ++row) {
                values[row][axis] = size * table_.number(row, column);
            }
        }
        return values;
    }

    const Path& file_;
    Table table_;
};

void importSurvey(const Path& file, const std::vector<RigObservation>& rows, RigSession& session) {
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        const Fixpoint& point = row->point;
        if (std::any_of(rows.begin(), row,
                        [&](auto& other) { return other.point.name == point.name && other.point != point; })) {
            throw InputError(file, RigText::tr("Two different fixpoints are called \"%1\".").arg(point.name.c_str()),
                             RigText::tr("Rename or remove one."));
        }
        const auto known = std::ranges::find(session.fixpoints, point.name, &Fixpoint::name);
        if (known == session.fixpoints.end()) {
            session.fixpoints.push_back(point);
        } else {
            changeFixpoint(session, known - session.fixpoints.begin(), point);
        }
    }
}

} // namespace

std::vector<RigObservation> readRigTable(const Path& file, RigTable kind, Warnings& warnings) {
    return RigTableReader(file, kind, warnings).rows();
}

void importRigTable(const Path& file, RigTable kind, RigSession& session, Warnings& warnings) {
    std::vector<RigObservation> rows = readRigTable(file, kind, warnings);
    if (rows.empty()) {
        warnings.push_back({file, RigText::tr("The table has no rows."), RigText::tr("Nothing is taken from it.")});
    }
    if (kind == RigTable::Survey) {
        importSurvey(file, rows, session);
        return;
    }
    for (RigObservation& seen : rows) {
        if (kind == RigTable::FixedClicks && seen.reading != rows.front().reading) {
            throw InputError(file, RigText::tr("The clicks have different readings, so the camera is not a fixed one."),
                             RigText::tr("Keep the clicks of one picture, or calibrate it as a camera on a head."));
        }
        if (kind == RigTable::Sightings) {
            seen.pixel = {session.lens.cx, session.lens.cy};
        } else {
            seen.frame =
                std::ranges::find(session.frames, seen.reading, &FrozenFrame::reading) - session.frames.begin();
            if (seen.frame == std::ssize(session.frames)) {
                session.frames.push_back({seen.reading, {}});
            }
        }
        const QString name = QString::fromStdString(seen.point.name);
        if (std::ranges::find(session.observations, seen) != session.observations.end()) {
            warnings.push_back({file, RigText::tr("An observation of \"%1\" stands twice.").arg(name),
                                RigText::tr("It counts once.")});
            continue;
        }
        if (std::ranges::find(session.fixpoints, seen.point) == session.fixpoints.end()) {
            session.fixpoints.push_back(seen.point);
        }
        session.observations.push_back(seen);
    }
}

} // namespace penumbra
