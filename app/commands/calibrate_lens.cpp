#include "app/commands/commands.h"

namespace penumbra {

void runCalibrateLens(const QStringList& /*words*/) {}

} // namespace penumbra
