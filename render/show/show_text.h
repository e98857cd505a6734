#pragma once

#include <QCoreApplication>

namespace penumbra {

/// The translation context of a show's log and of its check.
struct ShowText {
    Q_DECLARE_TR_FUNCTIONS(ShowText)
};

} // namespace penumbra
