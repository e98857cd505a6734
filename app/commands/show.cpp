#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/workstation.h"

namespace penumbra {

void runShow(const QStringList& words) {
    CommandLine line("show", "show PROJECT or SCENE",
                     CommandText::tr("Plays the picture alone on the full screen. Space pauses, Esc leaves for the\n"
                                     "workstation, and Ctrl+Q quits."),
                     "penumbra show gallery");
    if (line.parse(words, 1)) {
        runWindow(line.scene(), Opening::Show);
    }
}

} // namespace penumbra
