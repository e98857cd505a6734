#pragma once

#include <QStringList>

namespace penumbra {

// Each takes the words after its name. A failure throws InputError, Cancelled or another exception.

void runRender(const QStringList& words);
void runBench(const QStringList& words);

} // namespace penumbra
