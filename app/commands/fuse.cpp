#include "app/commands/commands.h"

namespace penumbra {

void runFuse(const QStringList& /*words*/) {}

} // namespace penumbra
