#pragma once

#include <QCoreApplication>

namespace penumbra {

/// The translation context of the pan-tilt calibration.
struct RigText {
    Q_DECLARE_TR_FUNCTIONS(RigText)
};

} // namespace penumbra
