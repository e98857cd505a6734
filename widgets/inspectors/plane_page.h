#pragma once

#include "widgets/forms/form.h"

namespace penumbra {

/// The typed values of the selected shadowing plane.
class PlanePage {
    Q_DECLARE_TR_FUNCTIONS(PlanePage)

public:
    static void fill(Form& form);
};

} // namespace penumbra
