#include "app/commands/commands.h"

namespace penumbra {

void runSimulate(const QStringList& /*words*/) {}

} // namespace penumbra
