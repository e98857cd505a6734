#pragma once

#include "core/moment.h"
#include "widgets/forms/form.h"

#include <QTimer>

class QCheckBox;
class QComboBox;
class QLabel;
class QSlider;

namespace penumbra {

class DaylightPlot;
class LiveLoop;
class PictureView;
class WrappedText;

/// Shows what the daylight is found to be and what that rests on, and previews other times of the day.
class DaylightPanel : public Form {
    Q_OBJECT

public:
    DaylightPanel(Document& document, LiveLoop& live, QWidget* parent = nullptr);

Q_SIGNALS:
    /// It has nothing to say of a project that was never outdoors.
    void relevanceChanged(bool relevant);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addStateRows();
    void addPreviewRows();
    void addPictureRows();
    void record();
    void redraw();
    void redrawPicture();
    void preview();
    void followControls();

    /// Of the video's frame on show, or else of the probe.
    [[nodiscard]] Moment videoMoment() const;

    LiveLoop& live_;
    QTimer redrawDue_;
    WrappedText* state_;
    WrappedText* skyState_;
    QLabel* strengths_;
    DaylightPlot* plot_;
    QComboBox* span_;
    QCheckBox* previews_;
    QSlider* previewMinute_;
    QLabel* sunText_;
    QComboBox* shown_;
    PictureView* picture_;
    QLabel* legend_;
    std::optional<Moment> filmed_;
    bool relevant_ = false;
};

} // namespace penumbra
