#pragma once

#include "app/command_line.h"
#include "render/renderer.h"

namespace penumbra {

/// The longest time that an option takes, which keeps counts of frames far from overflow.
inline constexpr double longestSeconds = 1e6;

/// Declares the options that `render` and `bench` share.
void addSceneOptions(CommandLine& line);

/// Declares and obeys --allow-devices.
void addDeviceConsent(CommandLine& line);
void applyDeviceConsent(const CommandLine& line);

/// Opens the scene that the command line names, which must be complete enough to render, and applies those options.
Project openSceneWithOptions(const CommandLine& line, Warnings& warnings);

View chosenView(const CommandLine& line);
double chosenTime(const CommandLine& line);

} // namespace penumbra
