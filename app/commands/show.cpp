#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/scene_options.h"
#include "app/workstation.h"

namespace penumbra {

void runShow(const QStringList& words) {
    CommandLine line("show", "show PROJECT or SCENE",
                     CommandText::tr("Plays the picture alone on the full screen. Space pauses, Esc leaves for the\n"
                                     "workstation, and Ctrl+Q quits."),
                     "penumbra show gallery");
    addDeviceConsent(line);
    if (line.parse(words, 1)) {
        applyDeviceConsent(line);
        runWindow(line.scene(), Opening::Show);
    }
}

} // namespace penumbra
