#include "app/commands/commands.h"

namespace penumbra {

void runMerge(const QStringList& /*words*/) {}

} // namespace penumbra
