#pragma once

#include <QCoreApplication>

namespace penumbra {

/// The translation context of the operations built on the renderer.
struct SessionText {
    Q_DECLARE_TR_FUNCTIONS(SessionText)
};

} // namespace penumbra
