#pragma once

#include <QCoreApplication>

namespace penumbra {

/// The translation context of messages about north and the all-sky camera.
struct SkyText {
    Q_DECLARE_TR_FUNCTIONS(SkyText)
};

} // namespace penumbra
