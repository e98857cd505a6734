#pragma once

#include <QCoreApplication>

namespace penumbra {

/// The translation context of messages about shadowing planes.
struct PlaneText {
    Q_DECLARE_TR_FUNCTIONS(PlaneText)
};

} // namespace penumbra
