#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/commands/place_options.h"
#include "app/console.h"
#include "calibration/sky/sky_files.h"
#include "calibration/sky/sky_fit.h"
#include "core/io/files.h"

namespace penumbra {
namespace {

std::array<int, 2> skyPictureSize(const CommandLine& line, const SunTable& table) {
    if (!line.has("size")) {
        if (table.size[0] == 0 && !table.sightings.empty()) {
            throw line.misuse(CommandText::tr("The table names no picture, so --size is needed."));
        }
        return table.size;
    }
    const QSize given = line.size("size");
    requireSaneSize({}, given.width(), given.height());
    const std::array size{given.width(), given.height()};
    if (table.size[0] != 0 && size != table.size) {
        throw line.misuse(CommandText::tr("--size differs from the pictures' size, which is %1x%2.")
                              .arg(table.size[0])
                              .arg(table.size[1]));
    }
    return size;
}

} // namespace

void runCalibrateSky(const QStringList& words) {
    CommandLine line(
        "calibrate-sky", "calibrate-sky SIGHTINGS.csv --latitude DEG --longitude DEG -o FILE",
        CommandText::tr("Fits an all-sky camera's lens and orientation to the sun at known times. The rows are\n"
                        "time,file, and the sun is then looked for in the picture, or time,u,v."),
        "penumbra calibrate-sky suns.csv --latitude 54.00 --longitude 9.57 -o view.json");
    addPlaceOptions(line);
    line.addOption({"size"}, "WxH", CommandText::tr("Of the pictures, if the table names none."));
    line.addOption({"o", "output"}, "FILE", CommandText::tr("JSON, for \"daylight.sky_camera.view\" in a scene file."));
    if (!line.parse(words, 1)) {
        return;
    }
    if (!line.hasScene()) {
        throw line.misuse(CommandText::tr("No table of sightings is named."));
    }
    const GeoPlace place = chosenPlace(line);
    line.require("output");
    Console console;
    const SunTable table = readSunTable(line.scene(), console.warnings(), console.progress());
    const auto [width, height] = skyPictureSize(line, table);
    SkyFit fit;
    try {
        fit = fitSkyView(table.sightings, width, height, place);
    } catch (const InputError& error) {
        throw InputError(line.scene(), error.problem().cause, error.problem().remedy);
    }
    if (fit.verdict.grade == Verdict::Grade::Bad) {
        throw InputError(line.scene(), fit.verdict.summary, fit.verdict.advice.join(' '));
    }
    writeBytes(toPath(line.text("output")), skyViewJson(fit.view));
    console.flush();
    printResult(fit.verdict.text());
}

} // namespace penumbra
