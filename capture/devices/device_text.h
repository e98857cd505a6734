#pragma once

#include <QCoreApplication>

namespace penumbra {

/// The translation context of messages about cameras and trackers.
struct DeviceText {
    Q_DECLARE_TR_FUNCTIONS(DeviceText)
};

} // namespace penumbra
