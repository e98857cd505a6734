#pragma once

#include "widgets/document/document.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace penumbra {

class NumberBox;
class PreviewView;

/// Shows how large a model is and which way is up, and lets both be corrected before it is added.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `asRead` is the file with +Z up and in its own unit, and must outlive the dialog. `notes` are shown.
    ImportDialog(const Path& file, const Model& asRead, Part part, const QStringList& notes, QWidget* parent);

    /// Real or Virtual.
    [[nodiscard]] Part part() const;

    /// With the name that was typed, and at the origin.
    [[nodiscard]] PlacedModel model() const;

    /// In metres, about its origin.
    [[nodiscard]] const Box& bounds() const { return bounds_; }

private:
    QComboBox* addChoice(const char* name, const QString& label, const QStringList& choices);
    void addShapeRows();
    void showModel();

    const Model& asRead_;
    PlacedModel model_;
    Box bounds_;
    bool sizeGiven_ = false;
    QFormLayout* rows_;
    PreviewView* preview_;
    QLineEdit* name_;
    QComboBox* part_ = nullptr;
    QComboBox* up_ = nullptr;
    QComboBox* unit_ = nullptr;
    NumberBox* height_;
    QLabel* size_;
    QLabel* advice_;
};

} // namespace penumbra
