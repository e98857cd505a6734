#include "calibration/hdr/fuse/fuse.h"

#include "app/commands/bracket_options.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "calibration/hdr/bracket_edits.h"
#include "calibration/hdr/fuse/retouch.h"
#include "calibration/hdr/merge/bracket_sorting.h"
#include "calibration/lens/lens_file.h"
#include "core/io/exr_file.h"

namespace penumbra {
namespace {

void addFuseOptions(CommandLine& line) {
    line.addOption({"width"}, "W", CommandText::tr("The map is W by W/2 (default: %1).").arg(ProbeSession().width));
    line.addOption({"source"}, "KIND", CommandText::tr("fisheye (default), dual-fisheye, ball, cube or lat-long."));
    line.addOption({"projection"}, "NAME", CommandText::tr("equisolid (default), equidistant or stereographic."));
    line.addOption({"lens"}, "FILE", CommandText::tr("A calibrated lens, in place of a projection."));
    line.addOption({"fov"}, "DEGREES", CommandText::tr("The field of view across the circle (default: estimate it)."));
    line.addOption({"vignetting"}, "A,B", CommandText::tr("Of 1 + A r^2 + B r^4 (default: estimate it)."));
    line.addOption({"circle"}, "X,Y,DIAMETER", CommandText::tr("The image circle in pixels (default: find it)."));
    line.addOption({"tripod"}, "DEGREES", CommandText::tr("Paint out what lies within this angle of straight down."));
    line.addOption({"grey-card"}, "X,Y,REFLECTANCE",
                   CommandText::tr("Restore clipped lamps from a level card at this pixel of the map."));
    line.addOption({"filtered-direction"}, "N", CommandText::tr("The direction that --filtered shows (default: 1)."));
}

std::optional<std::vector<double>> commaNumbers(const CommandLine& line, const QString& name, int count) {
    if (!line.has(name)) {
        return std::nullopt;
    }
    const QStringList parts = line.text(name).split(',');
    std::vector<double> numbers;
    for (const QString& part : parts) {
        bool isNumber = false;
        numbers.push_back(part.toDouble(&isNumber));
        if (!isNumber || !(std::abs(numbers.back()) < 1e6) || parts.size() != count) {
            throw line.misuse(CommandText::tr("--%1 takes %2 numbers with commas between them.").arg(name).arg(count));
        }
    }
    return numbers;
}

ProbeSession chosenProbeSession(const CommandLine& line, Warnings& warnings) {
    ProbeSession session{.align = !line.has("no-align"), .removeGhosts = !line.has("keep-ghosts")};
    session.source = static_cast<ProbeSource>(
        line.choice("source", {"fisheye", "dual-fisheye", "ball", "cube", "lat-long"}).value_or(0));
    session.projection = static_cast<FisheyeProjection>(
        line.choice("projection", {"equisolid", "equidistant", "stereographic"}).value_or(0));
    session.width = line.integer("width", hdr::leastProbeWidth, hdr::mostProbeWidth).value_or(session.width);
    if (session.width % 2 != 0) {
        throw line.misuse(CommandText::tr("--width must be even."));
    }
    session.fieldDeg = line.number("fov", 30, 340).value_or(0);
    session.response = chosenResponse(line, warnings).value_or(hdr::ResponseCurve()).light;
    if (line.has("lens")) {
        if (line.has("projection") || line.has("fov")) {
            throw line.misuse(CommandText::tr("--lens takes the place of --projection and --fov."));
        }
        session.projection = FisheyeProjection::Calibrated;
        session.lens = readLensFile(toPath(line.text("lens")), warnings, {LensModel::Fisheye});
    }
    if (const auto terms = commaNumbers(line, "vignetting", 2)) {
        session.vignetting = Vec2d(terms->data());
    }
    if (const auto radiusDeg = line.number("tripod", 1, 80)) {
        session.patches.push_back({.radiusDeg = *radiusDeg});
    }
    if (const auto card = commaNumbers(line, "grey-card", 3)) {
        const Vec2d pixel(card->data());
        if (card->back() < 0.01 || card->back() > 1 || pixel.minCoeff() < 0 || pixel.x() >= session.width ||
            2 * pixel.y() >= session.width) {
            throw line.misuse(
                CommandText::tr("--grey-card needs a pixel of the map, and a reflectance from 0.01 to 1."));
        }
        session.greyCard = {hdr::directionAt(pixel, session.width), card->back()};
    }
    return session;
}

/// A folder may hold several directions, but a few photographs beside a full bracket are strays.
std::vector<Bracket> directionsIn(const Path& folder, Warnings& warnings, const Progress& progress) {
    std::vector<Bracket> brackets = hdr::findBrackets({folder}, warnings, progress);
    std::erase_if(brackets, [&, all = brackets](const Bracket& bracket) {
        const bool stray = hdr::isStray(bracket, all);
        if (stray) {
            warnings.push_back(
                leftOutBracket(bracket, CommandText::tr("If they are a direction, give them a folder.")));
        }
        return stray;
    });
    return brackets;
}

} // namespace

void runFuse(const QStringList& words) {
    CommandLine line(
        "fuse", "fuse FOLDER... -o FILE [options]",
        CommandText::tr("Joins fish-eye brackets, a folder for each direction, into one lat-long map. The first\n"
                        "direction becomes +X, and its up +Z. An OpenEXR or Radiance file may stand for a folder."),
        "penumbra fuse card/front card/back --width 2048 --tripod 20 -o probe.exr");
    addBracketOptions(line);
    addFuseOptions(line);
    if (!line.parse(words, std::numeric_limits<int>::max())) {
        return;
    }
    const Path output = chosenExrOutput(line);
    Console console;
    Warnings& warnings = console.warnings();
    ProbeSession session = chosenProbeSession(line, warnings);
    const auto circle = commaNumbers(line, "circle", 3);
    if (circle && circle->back() < 16) {
        throw line.misuse(CommandText::tr("The diameter of --circle must be 16 pixels or more."));
    }
    for (const Path& folder : chosenPhotographs(line)) {
        for (Bracket& bracket : directionsIn(folder, warnings, console.progress())) {
            if (circle) {
                bracket.circles.assign(2, {Vec2d(circle->data()), circle->back() / 2});
            }
            session.brackets.push_back(std::move(bracket));
        }
    }
    const int filtered = line.integer("filtered-direction", 1, static_cast<int>(session.brackets.size())).value_or(1);
    addFilteredShots(line, session.brackets[filtered - 1], warnings, console.progress());

    const std::vector<hdr::MergedView> views = hdr::mergeViews(session, session.width, warnings, console.progress());
    const hdr::FusedProbe fused = hdr::fuseViews(views, session, console.progress());
    const hdr::RadianceMap probe = hdr::retouchProbe(fused.map, session, warnings);
    saveResponseIfAsked(line, views.front().merged);
    writeCompactExr(output, probe.radiance);
    console.flush();

    QStringList lines;
    for (const hdr::MergedView& view : views) {
        if (const auto used = hdr::circleOf(view, views, session)) {
            lines << describeCircle(*used);
        }
    }
    const Verdict verdict = hdr::judgeProbe(fused, probe);
    printResult((lines << hdr::describeFusion(fused) << verdict.summary).join('\n'));
    for (const QString& advice : verdict.advice) {
        printMessage(advice);
    }
}

} // namespace penumbra
