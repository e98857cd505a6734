#include "calibration/sky/sky_files.h"

#include "calibration/sky/sky_text.h"
#include "calibration/sky/sun_finder.h"
#include "core/frame_colour.h"
#include "core/io/picture_file.h"
#include "core/io/table_file.h"
#include "projects/validate_daylight.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace penumbra {
namespace {

Frame readSkyPicture(const Path& file, SunTable& table, Warnings& warnings) {
    Frame picture = readPicture(file, false, warnings);
    const std::array size{picture.width, picture.height};
    if (table.size[0] != 0 && table.size != size) {
        throw InputError(file,
                         SkyText::tr("The picture has %1 x %2 pixels, but those before it have %3 x %4.")
                             .arg(size[0])
                             .arg(size[1])
                             .arg(table.size[0])
                             .arg(table.size[1]),
                         SkyText::tr("Use pictures of one camera, as it gave them."));
    }
    table.size = size;
    table.lastPicture = file;
    return picture;
}

} // namespace

SunTable readSunTable(const Path& file, Warnings& warnings, const Progress& progress) {
    const Table rows(file,
                     {{"time", {"timestamp", "datetime"}},
                      {"u", {"x", "col", "column"}, false},
                      {"v", {"y", "row"}, false},
                      {"file", {"picture", "image", "filename"}, false}},
                     warnings);
    SunTable table;
    for (int row = 0; row < rows.rowCount(); ++row) {
        progress.report(SkyText::tr("Looking for the sun"), static_cast<double>(row) / rows.rowCount());
        const std::string time = rows.text(row, "time").toStdString();
        requireMoment(time, SkyText::tr("line %1").arg(rows.line(row)), file);
        const QString name = rows.text(row, "file");
        const Path picture = file.parent_path() / toPath(name);
        if (!rows.text(row, "u").isEmpty() || !rows.text(row, "v").isEmpty()) {
            if (!rows.has("u") || !rows.has("v")) {
                throw InputError(file, SkyText::tr("The table has only one of the columns u and v."),
                                 SkyText::tr("Add the other."));
            }
            table.sightings.push_back({time, {rows.number(row, "u"), rows.number(row, "v")}});
            if (!name.isEmpty() && table.lastPicture.empty()) {
                readSkyPicture(picture, table, warnings);
            }
        } else if (name.isEmpty()) {
            throw InputError(file, SkyText::tr("Line %1 has neither a pixel nor a picture.").arg(rows.line(row)),
                             SkyText::tr("Give it u and v, or a file."));
        } else if (const auto sun =
                       findSunInSky(linearPicture(readSkyPicture(picture, table, warnings), Bayer::None, {}))) {
            table.sightings.push_back({time, *sun});
        } else {
            warnings.push_back(
                {picture, SkyText::tr("The sun is not clear in this picture."), SkyText::tr("It was left out.")});
        }
    }
    return table;
}

QByteArray skyViewJson(const SkyView& view) {
    const Lens& lens = view.lens;
    QJsonArray distortion;
    for (const double coefficient : lens.distortion) {
        distortion << coefficient;
    }
    return QJsonDocument(QJsonObject{{"size", QJsonArray{lens.width, lens.height}},
                                     {"lens", lens.model == LensModel::Fisheye ? "fisheye" : "pinhole"},
                                     {"fx", lens.fx},
                                     {"fy", lens.fy},
                                     {"cx", lens.cx},
                                     {"cy", lens.cy},
                                     {"distortion", distortion},
                                     {"heading", view.headingDeg},
                                     {"lean_east", view.leanEastDeg},
                                     {"lean_north", view.leanNorthDeg},
                                     {"mirrored", view.mirrored}})
        .toJson();
}

} // namespace penumbra
