#pragma once

#include "widgets/wizards/reflectance/reflectance_page.h"

namespace penumbra {

/// Takes captures, and shows what each measured.
class ReflectanceCapturePage : public ReflectancePage {
    Q_OBJECT

public:
    explicit ReflectanceCapturePage(ReflectanceDraft& draft);

protected:
    bool display() override;

private:
    void capture();

    QComboBox* captures_ = nullptr;
    QComboBox* shown_ = nullptr;
};

} // namespace penumbra
