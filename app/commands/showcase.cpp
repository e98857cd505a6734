#include "app/commands/commands.h"
#include "app/console.h"
#include "app/cue_option.h"
#include "app/scene_options.h"
#include "projects/project_files.h"
#include "projects/showcase/equipment.h"
#include "render/showcase/showcase_files.h"

namespace penumbra {

void runShowcase(const QStringList& words) {
    CommandLine line(
        "showcase", "showcase SCENE -o FOLDER [options]",
        CommandText::tr("Lights the real parts of a showcase by its virtual lights. Writes projector-K.png "
                        "for each\nprojector, and view-K.png, the overlay, for each observer."),
        "penumbra showcase scene.json -o pictures --method radiosity");
    line.addOption({"o", "output"}, "FOLDER", CommandText::tr("Where the pictures go."));
    line.addOption({"method"}, "METHOD",
                   CommandText::tr("direct or radiosity (default: the scene's, or else direct)."));
    line.addOption({"time"}, "SECONDS", CommandText::tr("The time of the animation (default 0)."));
    addCueOption(line);
    line.addFlag("previews",
                 CommandText::tr("Also write what each observer sees, and where the projectors fall short."));
    if (!line.parse(words, 1)) {
        return;
    }
    line.require("output");
    const std::optional<int> method = line.choice("method", {"direct", "radiosity"});
    ShowcaseFileOptions options{.folder = toPath(line.text("output")),
                                .request = {.seconds = chosenTime(line)},
                                .previews = line.has("previews")};
    Console console;
    Project project = openProject(line.scene(), console.warnings()).project;
    requireWholeShowcase(project, line.scene());
    if (method) {
        project.showcase.edit().method = static_cast<ShowcaseMethod>(*method);
    }
    options.request.objects = objectsOfChosenCue(line, project);
    if (const std::vector<ObjectState>& states = options.request.objects; !states.empty()) {
        options.request.lights.assign(states.begin() + std::ssize(project.virtualObjects), states.end());
    }
    writeShowcase(project, options, console.warnings(), console.progress());
}

} // namespace penumbra
