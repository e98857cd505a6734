#include "core/response.h"
#include "widgets/forms/choice_box.h"
#include "widgets/forms/form.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace penumbra {
namespace {

template <class T>
Document::Change assigning(const Binding<T>& binding, const T& value) {
    return [binding, value](Project& project) { binding.set(project, value); };
}

QString stepName(const Caption& caption) {
    return Form::tr("Change %1").arg(caption.label);
}

QColor screenColour(const Vec3d& linear) {
    const auto coded = [&](int channel) { return std::clamp(Response().encode(linear[channel]), 0.0F, 1.0F); };
    return QColor::fromRgbF(coded(0), coded(1), coded(2));
}

Vec3d linearColour(const QColor& colour) {
    const Response srgb;
    return {srgb.decode(colour.redF()), srgb.decode(colour.greenF()), srgb.decode(colour.blueF())};
}

} // namespace

NumberBox* Form::boundBox(const Caption& caption, const Binding<double>& binding, const Range& range) {
    auto* box = new NumberBox(range);
    connect(box, &NumberBox::valueChanged, this, [this, caption, binding](double value) {
        document_.continueGesture(stepName(caption), assigning(binding, value));
    });
    connect(box, &NumberBox::editingFinished, &document_, &Document::endGesture);
    return box;
}

void Form::addNumber(const Caption& caption, const Binding<double>& binding, const Range& range) {
    NumberBox* box = boundBox(caption, binding, range);
    addRow(caption, box, [box, binding](Project& project) { box->display(binding.get(project)); });
}

void Form::addNumbers(const Caption& caption, const std::vector<Binding<double>>& bindings, const Range& range) {
    QList<QWidget*> boxes;
    for (const Binding<double>& binding : bindings) {
        boxes << boundBox(caption, binding, range);
        boxes.back()->setObjectName(QString("%1.%2").arg(caption.key).arg(boxes.size() - 1));
    }
    addRow(caption, inRow(boxes), [boxes, bindings](Project& project) {
        for (int i = 0; i < boxes.size(); ++i) {
            static_cast<NumberBox*>(boxes[i])->display(bindings[i].get(project));
        }
    });
}

void Form::addVector(const Caption& caption, const Field<Vec3d>& field, const Range& range) {
    const auto along = [&](int axis) {
        return Field<double>{[field, axis](Project& project) -> double& { return field.in(project)[axis]; }};
    };
    addNumbers(caption, {along(0), along(1), along(2)}, range);
}

void Form::addSlider(const Caption& caption, const Binding<double>& binding, const Range& range) {
    auto* slider = new NumberSlider(range);
    connect(slider, &NumberSlider::edited, this, [this, caption, binding](double value) {
        document_.continueGesture(stepName(caption), assigning(binding, value));
        // The binding may have held the value back, which changes nothing and so is not signalled.
        refresh();
    });
    connect(slider, &NumberSlider::gestureEnded, &document_, &Document::endGesture);
    addRow(caption, slider, [slider, binding](Project& project) { slider->display(binding.get(project)); });
}

void Form::addColour(const Caption& caption, const Binding<Vec3d>& binding) {
    auto* button = new QPushButton;
    connect(button, &QPushButton::clicked, this, [this, caption, binding] {
        Project scratch = document_.project();
        const Vec3d before = binding.get(scratch);
        const auto preview = [&](const Vec3d& colour) {
            document_.continueGesture(stepName(caption), assigning(binding, colour));
        };
        QColorDialog dialog(screenColour(before), this);
        dialog.setWindowTitle(caption.label);
        connect(&dialog, &QColorDialog::currentColorChanged, this,
                [&](const QColor& colour) { preview(linearColour(colour)); });
        document_.endGesture();
        if (dialog.exec() != QDialog::Accepted) {
            preview(before);
        }
        document_.endGesture();
    });
    addRow(caption, button, [button, binding](Project& project) {
        const QColor colour = screenColour(binding.get(project));
        QPixmap swatch(48, 12);
        swatch.fill(colour);
        button->setIcon(swatch);
        button->setIconSize(swatch.size());
        button->setText(colour.name());
    });
}

void Form::addFlag(const Caption& caption, const Binding<bool>& binding) {
    auto* box = new QCheckBox(caption.label);
    connect(box, &QCheckBox::clicked, this,
            [this, caption, binding](bool ticked) { document_.edit(stepName(caption), assigning(binding, ticked)); });
    addRow({caption.key, {}, caption.hint}, box,
           [box, binding](Project& project) { box->setChecked(binding.get(project)); });
}

void Form::addSwitchedSection(const Caption& caption, const Binding<bool>& binding) {
    showWhile({});
    addFlag(caption, binding);
    showWhile(binding.get);
}

void Form::addText(const Caption& caption, const Binding<QString>& binding) {
    auto* line = new QLineEdit;
    connect(line, &QLineEdit::editingFinished, this, [this, caption, binding, line] {
        if (line->isModified()) {
            line->setModified(false);
            document_.edit(stepName(caption), assigning(binding, line->text().trimmed()));
        }
    });
    addRow(caption, line, [line, binding](Project& project) { line->setText(binding.get(project)); });
}

void Form::addFile(const Caption& caption, const Binding<Path>& binding, FileKind kind) {
    auto* name = new QLineEdit;
    name->setReadOnly(true);
    name->setFocusPolicy(Qt::TabFocus);
    name->setPlaceholderText(tr("None"));
    auto* choose = new QToolButton;
    choose->setText(tr("Choose…"));
    connect(choose, &QToolButton::clicked, this, [this, caption, binding, kind] {
        if (const Path file = FileChooser::open(this, caption.hint, kind); !file.empty()) {
            document_.edit(stepName(caption), assigning(binding, file));
        }
    });
    addRow(caption, inRow({name, choose}), [name, binding](Project& project) {
        const Path file = binding.get(project);
        name->setText(toQString(file.filename()));
        name->setCursorPosition(0);
        name->setToolTip(toQString(file));
    });
}

void Form::addChoice(const Caption& caption, const Binding<int>& binding, const QStringList& names,
                     const QList<int>& values) {
    auto* box = new ChoiceBox;
    box->setFocusPolicy(Qt::StrongFocus);
    for (int i = 0; i < names.size(); ++i) {
        box->addItem(names[i], values.value(i, i));
    }
    connect(box, &QComboBox::activated, this, [this, caption, binding, box] {
        document_.edit(stepName(caption), assigning(binding, box->currentData().toInt()));
    });
    addRow(caption, box,
           [box, binding](Project& project) { box->setCurrentIndex(box->findData(binding.get(project))); });
}

} // namespace penumbra
