#include "app/commands/bracket_options.h"

#include "calibration/hdr/merge/bracket_sorting.h"
#include "core/io/files.h"

namespace penumbra {

void addBracketOptions(CommandLine& line) {
    line.addOption({"o", "output"}, "FILE", CommandText::tr("The OpenEXR file to write."));
    line.addOption({"response"}, "FILE", CommandText::tr("A saved response, or srgb or linear (default: recover it)."));
    line.addOption({"save-response"}, "FILE", CommandText::tr("Keep the response as a table."));
    line.addFlag("no-align", CommandText::tr("Trust that the camera stood still."));
    line.addFlag("keep-ghosts", CommandText::tr("Do not look for things that moved."));
    line.addOption({"filtered"}, "FOLDER", CommandText::tr("The same view through a dark filter, for clipped lamps."));
    line.addOption({"filter-stops"}, "STOPS", CommandText::tr("That filter's strength (default: measure it)."));
}

std::vector<Path> chosenPhotographs(const CommandLine& line) {
    std::vector<Path> paths;
    std::ranges::transform(line.arguments(), std::back_inserter(paths), toPath);
    if (paths.empty()) {
        throw line.misuse(CommandText::tr("A folder of photographs is needed."));
    }
    return paths;
}

Path chosenExrOutput(const CommandLine& line) {
    line.require("output");
    Path output = toPath(line.text("output"));
    if (extensionOf(output) != ".exr") {
        throw InputError(output, CommandText::tr("The result is an OpenEXR picture."),
                         CommandText::tr("End the name with .exr."));
    }
    return output;
}

std::optional<hdr::ResponseCurve> chosenResponse(const CommandLine& line, Warnings& warnings) {
    if (!line.has("response")) {
        return std::nullopt;
    }
    const QString text = line.text("response");
    if (text.toLower() == "srgb" || text.toLower() == "linear") {
        return hdr::ResponseCurve::of({text.toLower() == "srgb" ? Response::Curve::Srgb : Response::Curve::Linear});
    }
    return hdr::readResponseCurve(toPath(text), warnings);
}

void addFilteredShots(const CommandLine& line, Bracket& bracket, Warnings& warnings, const Progress& progress) {
    if (line.has("filtered")) {
        bracket.filterStops = line.number("filter-stops", 0.1, 30).value_or(0);
        bracket.filteredShots =
            hdr::fullestBracket(hdr::findBrackets({toPath(line.text("filtered"))}, warnings, progress)).shots;
    } else if (line.has("filter-stops")) {
        throw line.misuse(CommandText::tr("--filter-stops needs --filtered."));
    }
}

void saveResponseIfAsked(const CommandLine& line, const hdr::MergedBracket& merged) {
    if (!line.has("save-response")) {
        return;
    }
    if (!merged.response.valid()) {
        throw line.misuse(CommandText::tr("A finished picture has no response to save."));
    }
    hdr::writeResponseCurve(toPath(line.text("save-response")), merged.response);
}

Problem leftOutBracket(const Bracket& bracket, const QString& remedy) {
    return {bracket.shots.front().file.parent_path(),
            CommandText::tr("Left out, for another size or another view than the rest: %1.")
                .arg(hdr::namesOf(bracket.shots)),
            remedy};
}

QString describeCircle(const ImageCircle& circle) {
    return CommandText::tr("Image circle: centre (%1, %2), diameter %3 px")
        .arg(circle.centre.x(), 0, 'f', 1)
        .arg(circle.centre.y(), 0, 'f', 1)
        .arg(2 * circle.radius, 0, 'f', 1);
}

} // namespace penumbra
