#pragma once

#include <QCoreApplication>

namespace penumbra::showcase {

/// The translation context of the showcase's pictures.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(ShowcasePictures)
};

} // namespace penumbra::showcase
