#include "calibration/verdict.h"

namespace penumbra {

QString Verdict::text() const {
    return (QStringList{summary} + advice).join('\n');
}

} // namespace penumbra
