#pragma once

#include <QCoreApplication>

namespace penumbra {

/// The translation context of messages about projectors and reflectance.
struct ProjectorText {
    Q_DECLARE_TR_FUNCTIONS(ProjectorText)
};

} // namespace penumbra
