#include "app/commands/commands.h"

namespace penumbra {

void runCalibrateRig(const QStringList& /*words*/) {}

} // namespace penumbra
