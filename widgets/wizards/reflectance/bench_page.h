#pragma once

#include "widgets/wizards/reflectance/reflectance_page.h"

namespace penumbra {

/// Chooses the projector and the camera, and tries them.
class ReflectanceBenchPage : public ReflectancePage {
    Q_OBJECT

public:
    explicit ReflectanceBenchPage(ReflectanceDraft& draft);

    [[nodiscard]] int nextId() const override;

protected:
    void enter() override;
    bool display() override;

private:
    void addProjectorRows();
    void addProjector();
    void useOutput(const QString& output);
    void runTrial();

    QComboBox* projectors_ = nullptr;
    QComboBox* outputs_ = nullptr;
    QStringList outputNames_;
    QComboBox* route_ = nullptr;
    std::optional<std::pair<std::size_t, bool>> tried_; ///< the projector, and whether it was simulated
};

} // namespace penumbra
