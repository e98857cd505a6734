#include "app/program.h"

#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"

namespace penumbra {

int runProgram(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments().mid(1);
    try {
        if (words.value(0) == "render") {
            runRender(words.mid(1));
        } else if (words.value(0) == "bench") {
            runBench(words.mid(1));
        } else {
            throw InputError({}, CommandText::tr("No command is named."), CommandText::tr("Use render or bench."));
        }
        return 0;
    } catch (const std::exception& error) {
        // Ctrl-C also reaches the video encoder, whose failure may be noticed first.
        if (Console::interrupted()) {
            printMessage(CommandText::tr("Cancelled."));
            return 1;
        }
        printMessage(QString::fromUtf8(error.what()));
        return dynamic_cast<const InputError*>(&error) != nullptr ? 2 : 1;
    }
}

} // namespace penumbra
