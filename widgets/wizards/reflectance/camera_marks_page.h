#pragma once

#include "widgets/wizards/reflectance/marks_page.h"

namespace penumbra {

/// Calibrates the camera from fiducials that are clicked in its picture.
class CameraMarksPage : public MarksPage {
    Q_OBJECT

public:
    explicit CameraMarksPage(ReflectanceDraft& draft);

protected:
    [[nodiscard]] MarkedDevice device() const override { return {}; }
    [[nodiscard]] QSize pictureSize() const override;
    [[nodiscard]] Lens statedLens() const override { return project().camera.lens; }
    void enter() override;
    bool display() override;

private:
    void startAgain();
};

} // namespace penumbra
