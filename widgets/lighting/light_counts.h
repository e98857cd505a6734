#pragma once

#include "widgets/forms/form.h"

namespace penumbra {

// The sliders for N and M stand both in the tool bar and in the lighting panel.

void addLightsSlider(Form& form);
void addShadowLightsSlider(Form& form);

} // namespace penumbra
