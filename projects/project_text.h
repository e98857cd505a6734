#pragma once

#include <QCoreApplication>

namespace penumbra {

/// The translation context of messages about projects and scene files.
struct ProjectText {
    Q_DECLARE_TR_FUNCTIONS(ProjectText)
};

} // namespace penumbra
