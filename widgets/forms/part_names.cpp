#include "widgets/forms/part_names.h"

#include "widgets/forms/form.h"
#include "widgets/window/commands.h"

#include <QFormLayout>
#include <QLabel>

namespace penumbra {

void nameParts(const QWidget& whole, const QString& name) {
    for (const char* kind : {"QAbstractSpinBox", "QSlider", "QLineEdit", "QComboBox"}) {
        QList<QWidget*> parts = whole.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
        parts.removeIf([kind](const QWidget* part) { return !part->inherits(kind); });
        for (qsizetype i = 0; i < parts.size(); ++i) {
            if (parts[i]->accessibleName().isEmpty()) {
                parts[i]->setAccessibleName(
                    parts.size() == 1
                        ? name
                        : Form::tr("%1, %2 of %3").arg(name, QString::number(i + 1), QString::number(parts.size())));
            }
        }
    }
}

void nameRowParts(const QWidget& window) {
    for (const QFormLayout* form : window.findChildren<QFormLayout*>()) {
        for (int row = 0; row < form->rowCount(); ++row) {
            const QLayoutItem* left = form->itemAt(row, QFormLayout::LabelRole);
            const QLayoutItem* right = form->itemAt(row, QFormLayout::FieldRole);
            const auto* label = left != nullptr ? qobject_cast<QLabel*>(left->widget()) : nullptr;
            if (label != nullptr && right != nullptr && right->widget() != nullptr) {
                nameParts(*right->widget(), withoutAltKey(label->text()));
            }
        }
    }
}

} // namespace penumbra
