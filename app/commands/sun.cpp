#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/commands/place_options.h"
#include "app/console.h"
#include "calibration/daylight/sun_position.h"
#include "projects/validate_daylight.h"

namespace penumbra {

void runSun(const QStringList& words) {
    CommandLine line("sun", "sun --time TIME --latitude DEG --longitude DEG",
                     CommandText::tr("Prints the sun's azimuth, clockwise from north, and its elevation with\n"
                                     "refraction, in degrees, as JSON."),
                     "penumbra sun --time 2025-06-10T11:00:00+02:00 --latitude 57.01 --longitude 9.99");
    line.addOption({"time"}, "TIME", CommandText::tr("ISO 8601 with an offset, or 'now'."));
    addPlaceOptions(line);
    line.addOption({"pressure"}, "MBAR", CommandText::tr("Of the air (default 1010); 0 leaves refraction out."));
    line.addOption({"temperature"}, "CELSIUS", CommandText::tr("Of the air (default 10)."));
    if (!line.parse(words, 0)) {
        return;
    }
    line.require("time");
    const Moment moment =
        line.text("time") == "now" ? Moment::now() : requireMoment(line.text("time").toStdString(), "--time");
    const Air usual;
    const SunPosition sun = sunPosition(moment.unixSeconds, chosenPlace(line),
                                        {line.number("pressure", 0, 1200).value_or(usual.pressureMbar),
                                         line.number("temperature", -90, 60).value_or(usual.temperatureC)});
    printResult(
        QString(R"({"azimuth": %1, "elevation": %2})").arg(sun.azimuthDeg, 0, 'f', 4).arg(sun.elevationDeg, 0, 'f', 4));
}

} // namespace penumbra
