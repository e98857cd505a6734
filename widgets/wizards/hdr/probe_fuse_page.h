#pragma once

#include "widgets/wizards/hdr/probe_page.h"

class QComboBox;

namespace penumbra {

class HdrInspector;

/// The directions as one map, the lens that joins them, and what is painted out of it or restored in it.
class ProbeFusePage : public ProbePage {
    Q_OBJECT

public:
    ProbeFusePage(ProbeDraft& draft, HdrInspector* inspector);

protected:
    bool display() override;

private:
    void addLensControls();
    void addRetouchControls();
    void chooseProjection(int index);
    void takeClick(const Vec2d& place);
    [[nodiscard]] hdr::ViewLayout estimated() const;

    HdrInspector* inspector_;
    QComboBox* projection_;
    QComboBox* width_;
    QWidget* lensControls_ = nullptr;
    QWidget* field_ = nullptr;
    NumberBox* brush_;
    QPushButton* paint_ = nullptr;
    QPushButton* markCard_ = nullptr;
    QWidget* cardControls_ = nullptr;
};

} // namespace penumbra
