#pragma once

#include "widgets/wizards/reflectance/marks_page.h"

namespace penumbra {

/// Calibrates the projector from Gray codes on the real parts, or from a cross hair that is moved onto fiducials.
class ProjectorMarksPage : public MarksPage {
    Q_OBJECT

public:
    explicit ProjectorMarksPage(ReflectanceDraft& draft);

protected:
    [[nodiscard]] MarkedDevice device() const override { return draft().projector(); }
    [[nodiscard]] QSize pictureSize() const override { return sizeOf(projector().camera.lens); }
    [[nodiscard]] Lens statedLens() const override { return projector().camera.lens; }
    void enter() override;
    bool display() override;

private:
    void decode();
    void send(const Pattern& pattern);

    PictureView* cameraView_;
    QComboBox* projected_ = nullptr;
    Pattern sent_;
};

} // namespace penumbra
