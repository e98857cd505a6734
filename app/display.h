#pragma once

#include <QCoreApplication>

#include <memory>

namespace penumbra {

/// Whether the environment names a screen that a person could see.
bool hasDisplay();

/// As `hasDisplay`, but an X server is tried too.
bool displayAnswers();

/// The application object, with the program's name and translations. With `windowed` it opens the display, and ends
/// the program with status 2 if that fails.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv, bool windowed);

} // namespace penumbra
