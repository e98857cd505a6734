#pragma once

#include <QCoreApplication>

namespace penumbra {

/// The translation context of messages about photographs and probes.
struct HdrText {
    Q_DECLARE_TR_FUNCTIONS(HdrText)
};

} // namespace penumbra
