#pragma once

#include "core/error.h"

namespace penumbra {

/// Whether the application object can open windows.
bool windowed();

enum class Opening { Workstation, Show };

/// Opens a project or a scene file in the main window, and returns when that closes. Throws InputError.
void runWindow(const Path& path, Opening opening);

/// Opens one of `demos()` in the main window, and returns when that closes.
void runDemoWindow(int index = 0);

} // namespace penumbra
