#pragma once

#include "projects/project_files.h"
#include "render/show/show_control.h"

namespace penumbra {

/// Whether the application object can open windows.
bool windowed();

/// What the command line says of a show. What is empty is as the user's settings have it.
struct ShowLaunch {
    ShowStart start;
    QString screen;
    bool console = false;
    std::optional<OscSetup> osc;
    Path log = ShowLog::defaultFile();
    Path folder;
    bool supervised = false;
    bool resumed = false; ///< by the supervisor, so that it must start on whatever screen there is
};

// Each opens the main window, and returns when that closes. They throw InputError.

void runWindow(const Path& path);
void runShowWindow(const OpenedProject& opened, const Path& path, const Warnings& warnings, const ShowLaunch& launch);

/// With one of `demos()`.
void runDemoWindow(int index = 0);

} // namespace penumbra
