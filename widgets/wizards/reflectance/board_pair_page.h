#pragma once

#include "calibration/projector/geometry/pair_calibration.h"
#include "widgets/wizards/reflectance/reflectance_page.h"

namespace penumbra {

/// Finds the camera's and the projector's lenses from Gray codes on a board.
class ReflectanceBoardPage : public ReflectancePage {
    Q_OBJECT

public:
    explicit ReflectanceBoardPage(ReflectanceDraft& draft);

protected:
    bool display() override;

private:
    void takePose();
    void solve(const std::vector<BoardPair>& poses);
    void keepPoses(const QString& name, const std::vector<BoardPair>& poses);

    QComboBox* poses_ = nullptr;
    std::vector<BoardPair> solved_;
    std::optional<PairCalibration> pair_;
    Verdict judged_;
};

} // namespace penumbra
