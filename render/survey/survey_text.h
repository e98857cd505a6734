#pragma once

#include <QCoreApplication>

namespace penumbra {

/// The translation context of what is said about the daylight.
struct SurveyText {
    Q_DECLARE_TR_FUNCTIONS(SurveyText)
};

} // namespace penumbra
