#pragma once

namespace penumbra {

/// Runs the command that the arguments name. Returns 0 when done, 2 for bad usage or input, and 1 for anything else.
int runProgram(int argc, char** argv);

} // namespace penumbra
