#include "widgets/import/import_dialog.h"

#include "projects/assets/model_import.h"
#include "widgets/forms/number_box.h"
#include "widgets/import/preview_view.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace penumbra {
namespace {

QLabel* importNote(const QString& text) {
    auto* note = new QLabel(text);
    note->setTextFormat(Qt::PlainText);
    note->setWordWrap(true);
    note->setForegroundRole(QPalette::PlaceholderText);
    return note;
}

} // namespace

ImportDialog::ImportDialog(const Path& file, const Model& asRead, Part part, const QStringList& notes, QWidget* parent)
    : QDialog(parent), asRead_(asRead), model_(proposeImport(file, asRead, part == Part::Real)), rows_(new QFormLayout),
      preview_(new PreviewView(asRead)), name_(new QLineEdit(toQString(file.stem()))),
      height_(new NumberBox({0.0001, 100'000, 0.1, 4, tr(" m")})), size_(new QLabel), advice_(importNote({})) {
    setObjectName("importDialog");
    setWindowTitle(tr("Import %1").arg(toQString(file.filename())));
    name_->setObjectName("importName");
    rows_->addRow(tr("&Name"), name_);
    part_ = addChoice("importAs", tr("&Use as"), {tr("A virtual object"), tr("A part of the real site")});
    part_->setCurrentIndex(part == Part::Real ? 1 : 0);
    connect(part_, &QComboBox::activated, this, [this] {
        if (!sizeGiven_) {
            model_.metresPerUnit = proposeImport(model_.file, asRead_, this->part() == Part::Real).metresPerUnit;
        }
        showModel();
    });
    addShapeRows();
    size_->setObjectName("importSize");
    rows_->addRow(tr("Size"), size_);
    rows_->addRow(tr("Triangles"), new QLabel(locale().toString(static_cast<qulonglong>(asRead.triangleCount()))));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Import"));
    buttons->button(QDialogButtonBox::Ok)->setObjectName("acceptImport");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* side = new QWidget;
    side->setFixedWidth(52 * fontMetrics().averageCharWidth());
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(6, 0, 0, 0);
    column->addLayout(rows_);
    advice_->setObjectName("importAdvice");
    column->addWidget(advice_);
    for (const QString& note : notes) {
        column->addWidget(importNote(note));
    }
    column->addStretch();
    column->addWidget(buttons);
    auto* whole = new QHBoxLayout(this);
    whole->addWidget(preview_);
    whole->addWidget(side);
    showModel();
    name_->setFocus();
}

QComboBox* ImportDialog::addChoice(const char* name, const QString& label, const QStringList& choices) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(choices);
    rows_->addRow(label, box);
    return box;
}

void ImportDialog::addShapeRows() {
    const bool stated = statesUnitAndUp(model_.file);
    up_ = addChoice("importUp", tr("Up a&xis"),
                    stated ? QStringList{tr("As the file states")} : QStringList{tr("Z"), tr("Y")});
    up_->setEnabled(!stated);
    connect(up_, &QComboBox::activated, this, [this](int choice) {
        model_.up = static_cast<UpAxis>(choice);
        showModel();
    });
    QComboBox* tip = addChoice(
        "importTip", tr("&Tip it"),
        {tr("Not at all"), tr("Forward"), tr("Backward"), tr("To the right"), tr("To the left"), tr("Upside down")});
    tip->setToolTip(tr("For a model that still does not stand upright"));
    connect(tip, &QComboBox::activated, this, [this](int choice) {
        const std::vector<Vec3d> turns{{0, 0, 0}, {90, 0, 0}, {-90, 0, 0}, {0, 90, 0}, {0, -90, 0}, {180, 0, 0}};
        model_.placement.rotationDeg = turns.at(choice);
        showModel();
    });

    unit_ = addChoice("importUnit", tr("Un&it"), {});
    unit_->setPlaceholderText(tr("From the height"));
    for (const LengthUnit& unit : lengthUnits()) {
        unit_->addItem(stated && unit.metres == 1 ? tr("As the file states") : unit.name, unit.metres);
    }
    const auto setUnit = [this](double metres) {
        model_.metresPerUnit = std::clamp(metres, 1e-9, 1e6);
        sizeGiven_ = true;
        showModel();
    };
    connect(unit_, &QComboBox::activated, this, [this, setUnit] { setUnit(unit_->currentData().toDouble()); });
    height_->setObjectName("importHeight");
    height_->setToolTip(tr("Type the true height if you know it, and the unit follows"));
    rows_->addRow(tr("&Height"), height_);
    connect(height_, &NumberBox::valueChanged, this,
            [this, setUnit](double metres) { setUnit(model_.metresPerUnit * metres / bounds_.sizes().z()); });
}

void ImportDialog::showModel() {
    const Affine upright = uprightFromRead(model_);
    bounds_ = boundsAfter(asRead_, upright);
    const Vec3 sides = bounds_.sizes();
    const bool stated = statesUnitAndUp(model_.file);
    up_->setCurrentIndex(stated ? 0 : static_cast<int>(model_.up));
    unit_->setCurrentIndex(unit_->findData(model_.metresPerUnit));
    // A flat thing has no height to scale.
    height_->setEnabled(sides.z() > 1e-4F * sides.maxCoeff());
    height_->display(sides.z());
    size_->setText(tr("%1 × %2 × %3").arg(lengthText(sides.x()), lengthText(sides.y()), lengthText(sides.z())));
    preview_->display(upright, sides.z());

    QStringList advice;
    if (sides.maxCoeff() > (part() == Part::Real ? 300 : 40) || sides.maxCoeff() < 0.01F) {
        advice << tr("That is an unusual size. Choose another unit, or type the height.");
    } else if (!stated && !sizeGiven_) {
        advice << tr("This format states no unit and no up axis, so both are guessed.");
    }
    advice << (part() == Part::Real ? tr("It keeps its own coordinates, and only its shape is used.")
                                    : tr("It will stand on the floor, where the camera sees it."));
    advice_->setText(advice.join("\n\n"));
}

Part ImportDialog::part() const {
    return part_->currentIndex() == 1 ? Part::Real : Part::Virtual;
}

PlacedModel ImportDialog::model() const {
    PlacedModel named = model_;
    named.name = name_->text().trimmed().toStdString();
    return named;
}

} // namespace penumbra
