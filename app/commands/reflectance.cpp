#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "calibration/projector/coverage.h"
#include "calibration/projector/measure_albedo.h"
#include "core/io/exr_file.h"
#include "core/io/files.h"
#include "projects/project_files.h"
#include "projects/real_site.h"

namespace penumbra {

void runReflectance(const QStringList& words) {
    CommandLine line(
        "reflectance", "reflectance SCENE -o FOLDER",
        CommandText::tr("Finds the diffuse colour of the real parts in each of a showcase's captures, and\n"
                        "writes it as reflectance-K.exr in that camera's pixels: 0 where nothing could be\n"
                        "measured."),
        "penumbra reflectance scene.json -o out");
    line.addOption({"o", "output"}, "FOLDER", CommandText::tr("Where the pictures go."));
    if (!line.parse(words, 1)) {
        return;
    }
    const Path scene = line.scene();
    line.require("output");
    const Path folder = toPath(line.text("output"));
    Console console;
    const Project project = openProject(scene, console.warnings()).project;
    const Showcase& showcase = showcaseOf(project);
    const Model site = readRealSite(project.realModels, console.warnings(), console.progress());
    for (const auto& [key, missing] : {std::pair("real", site.meshes.empty()),
                                       {"projectors", showcase.projectors.empty()},
                                       {"captures", showcase.captures.empty()}}) {
        if (missing) {
            throw InputError(scene, CommandText::tr("There is nothing in \"%1\".").arg(key),
                             CommandText::tr("Reflectance needs a visible real model, a projector and a capture."));
        }
    }
    const CapturedAlbedo albedo = measureAlbedo(showcase, site, console.warnings(), console.progress());
    const double covered = coveredShare(SiteSurfaces(site), showcase.projectors, albedo, console.progress());
    makeFolder(folder);
    console.flush();
    for (std::size_t k = 0; k < albedo.maps().size(); ++k) {
        const Path file = folder / ("reflectance-" + std::to_string(k) + ".exr");
        writeExr(file, albedo.maps()[k].albedo);
        printResult(CommandText::tr("Saved in %1").arg(toQString(file)));
    }
    printResult(
        CommandText::tr("The captures cover %1% of what the projectors light.").arg(std::lround(100 * covered)));
}

} // namespace penumbra
