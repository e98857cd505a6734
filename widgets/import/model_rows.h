#pragma once

#include "widgets/forms/form.h"

namespace penumbra {

/// The inspector's rows for what an import asks, and for what a real part does.
class ModelRows {
    Q_DECLARE_TR_FUNCTIONS(ModelRows)

public:
    /// They are shown for a model that comes from a file. It leaves the form with no condition.
    static void addUnit(Form& form, const Field<PlacedModel>& model);
    static void addRole(Form& form, const Field<PlacedModel>& model);
};

} // namespace penumbra
