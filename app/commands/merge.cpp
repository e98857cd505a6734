#include "app/commands/bracket_options.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "calibration/hdr/merge/bracket_sorting.h"
#include "calibration/hdr/merge/shot_settings.h"
#include "core/io/exr_file.h"

namespace penumbra {
namespace {

QString mergeReport(const hdr::MergedBracket& merged) {
    QStringList lines;
    for (const auto& [shot, correction] : merged.shots) {
        const QString name = toQString(shot.file.filename());
        lines << (correction ? CommandText::tr("%1: %2 s, corrected by %3 stops")
                                   .arg(name, hdr::secondsText(shot.seconds), QString::asprintf("%+.3f", *correction))
                             : name);
    }
    lines << hdr::describeMerge(merged);
    if (merged.circle) {
        lines << describeCircle(*merged.circle);
    }
    return lines.join('\n');
}

} // namespace

void runMerge(const QStringList& words) {
    CommandLine line(
        "merge", "merge FOLDER -o FILE [options]",
        CommandText::tr("Merges a bracket of JPEG, PNG, TIFF or RAW photographs into radiance. Times come\n"
                        "from EXIF, or from exposures.csv (file,seconds) in the folder."),
        "penumbra merge card/front -o front.exr --save-response camera.csv");
    addBracketOptions(line);
    line.addOption({"bracket"}, "N", CommandText::tr("Which of the folder's brackets, from 1 (default: the fullest)."));
    if (!line.parse(words, std::numeric_limits<int>::max())) {
        return;
    }
    const Path output = chosenExrOutput(line);
    const std::vector<Path> inputs = chosenPhotographs(line);
    Console console;
    const hdr::MergeOptions options{.response = chosenResponse(line, console.warnings()),
                                    .align = !line.has("no-align"),
                                    .removeGhosts = !line.has("keep-ghosts")};
    const std::vector<Bracket> brackets = hdr::findBrackets(inputs, console.warnings(), console.progress());
    const std::optional<int> number = line.integer("bracket", 1, static_cast<int>(brackets.size()));
    Bracket bracket = number ? brackets[*number - 1] : hdr::fullestBracket(brackets);
    for (std::size_t i = 0; !number && i < brackets.size(); ++i) {
        if (brackets[i] != bracket) {
            console.warnings().push_back(
                leftOutBracket(brackets[i], CommandText::tr("Merge these on their own with --bracket %1.").arg(i + 1)));
        }
    }
    addFilteredShots(line, bracket, console.warnings(), console.progress());
    hdr::MergedBracket merged = hdr::mergeBracket(bracket, options, console.warnings(), console.progress());
    if (const auto clipping = hdr::clippingProblem(merged.map, inputs.front())) {
        console.warnings().push_back(*clipping);
    }
    saveResponseIfAsked(line, merged);
    writeCompactExr(output, std::move(merged.map.radiance));
    console.flush();
    printResult(mergeReport(merged));
}

} // namespace penumbra
