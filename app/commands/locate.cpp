#include "app/commands/commands.h"

namespace penumbra {

void runLocate(const QStringList& /*words*/) {}

} // namespace penumbra
