#pragma once

#include "render/session/render_to_file.h"

#include <QDialog>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace penumbra {

/// Asks which frames to render and into what, and shows the command that does the same on a farm.
class RangeDialog : public QDialog {
    Q_OBJECT

public:
    /// `scene` is what the command would open. `footageFrames` is 0 for footage without a length.
    RangeDialog(Path scene, int footageFrames, QWidget* parent);

    /// Asks for the file's name. The output is empty if that was cancelled.
    [[nodiscard]] RenderOptions withChosenOutput() const;

private:
    QSpinBox* addCount(const char* name, const QString& label, int least, int most, int value);
    void showCommand();

    Path scene_;
    QSpinBox* first_ = nullptr;
    QSpinBox* last_ = nullptr;
    QSpinBox* step_ = nullptr;
    QComboBox* format_;
    QLineEdit* command_;
};

} // namespace penumbra
