#include "render/session/project_edits.h"
#include "render/tuning/tuner.h"
#include "widgets/lighting/lighting_panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QToolButton>

namespace penumbra {
namespace {

/// The entries of the list of comparisons. The presets follow.
enum ComparisonEntry { NothingEntry, HeldEntry, HighestEntry, FirstPresetEntry };

QToolButton* smallButton(const char* name, const QString& text) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    return button;
}

/// Keeps the choice where it can, and leaves an open list alone if its entries are the same.
void relist(QComboBox& box, const QStringList& entries) {
    QStringList listed;
    for (int i = 0; i < box.count(); ++i) {
        listed << box.itemText(i);
    }
    if (listed != entries) {
        const QString chosen = box.currentText();
        box.clear();
        box.addItems(entries);
        box.setCurrentIndex(std::max(0, box.findText(chosen)));
    }
}

QStringList presetNames(const Project& project) {
    QStringList names;
    for (const QualityPreset& preset : project.presets) {
        names << QString::fromStdString(preset.name);
    }
    return names;
}

} // namespace

void LightingPanel::addPresetRows() {
    QToolButton* save = smallButton("savePreset", tr("Save…"));
    QToolButton* remove = smallButton("deletePreset", tr("Delete"));
    presets_->setObjectName("presets");
    presets_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    // The first entry stands for settings that are no preset's.
    addRow({"presetRow", tr("Preset"), tr("Named settings, saved in the project")}, inRow({presets_, save, remove}),
           [this, remove](Project& project) {
               relist(*presets_, QStringList{tr("None")} + presetNames(project));
               const auto fits = [&](int entry) {
                   return entry > 0 && project.presets[entry - 1].quality == project.settings.quality;
               };
               int entry = fits(presets_->currentIndex()) ? presets_->currentIndex() : presets_->count() - 1;
               while (entry > 0 && !fits(entry)) {
                   --entry;
               }
               presets_->setCurrentIndex(entry);
               remove->setVisible(entry > 0);
           });
    connect(presets_, &QComboBox::activated, this, [this](int entry) {
        if (entry > 0) {
            document().edit(tr("Apply a Preset"), [entry](Project& project) {
                project.settings.quality = project.presets.at(entry - 1).quality;
            });
        }
        refresh();
    });
    connect(save, &QToolButton::clicked, this, &LightingPanel::savePreset);
    connect(remove, &QToolButton::clicked, this, [this] {
        document().edit(tr("Delete a Preset"), [this](Project& project) {
            project.presets.erase(project.presets.begin() + presets_->currentIndex() - 1);
        });
    });
}

void LightingPanel::savePreset() {
    const QString name =
        QInputDialog::getText(this, tr("Save a Preset"), tr("Name (a preset of the same name is replaced):")).trimmed();
    if (!name.isEmpty()) {
        document().edit(tr("Save a Preset"), [&](Project& project) {
            storePreset(project.presets, {name.toStdString(), project.settings.quality});
        });
    }
}

void LightingPanel::addComparisonRows() {
    addHeading(tr("Split view"));
    comparisons_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    addRow({"compare", tr("Compare with"),
            tr("Draws a second setting on the right. A snapshot keeps the settings as they are when it is chosen")},
           comparisons_);
    showWhile([this](Project&) { return comparisons_->currentIndex() > NothingEntry; });
    addRow({"difference"}, difference_);
    showWhile({});

    connect(comparisons_, &QComboBox::activated, this, [this] {
        held_ = document().project().settings.quality;
        applyComparison();
        refresh();
    });
    connect(difference_, &QCheckBox::clicked, this, &LightingPanel::applyComparison);
    connect(&document(), &Document::replaced, this, [this] { comparisons_->setCurrentIndex(NothingEntry); });
    // Also while the panel is hidden: an undo may take away the preset that is being compared.
    connect(&document(), &Document::changed, this, [this] {
        listComparisons(document().project());
        applyComparison();
    });
    listComparisons(document().project());
}

void LightingPanel::listComparisons(const Project& project) {
    const int before = comparisons_->currentIndex();
    relist(*comparisons_, QStringList{tr("Nothing"), tr("Snapshot"), tr("Highest quality")} + presetNames(project));
    if (comparisons_->currentIndex() != before) {
        refresh();
    }
}

void LightingPanel::applyComparison() {
    const Project& project = document().project();
    const int entry = comparisons_->currentIndex();
    std::optional<Quality> other;
    if (entry == HeldEntry) {
        other = held_;
    } else if (entry == HighestEntry) {
        other = highestQuality(project.settings.quality);
    } else if (entry >= FirstPresetEntry) {
        other = project.presets.at(entry - FirstPresetEntry).quality;
    }
    live_.changeControls([&](LiveControls& controls) { controls.compareWith = other; });
    if (other) {
        Q_EMIT comparisonChosen(comparisons_->currentText(), difference_->isChecked());
    }
}

} // namespace penumbra
