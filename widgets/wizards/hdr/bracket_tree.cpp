#include "widgets/wizards/hdr/bracket_tree.h"

#include "calibration/hdr/bracket_edits.h"
#include "calibration/hdr/merge/bracket_sorting.h"
#include "calibration/hdr/merge/shot_settings.h"
#include "widgets/window/theme.h"

#include <QHeaderView>
#include <QPainter>

namespace penumbra {
namespace {

enum ShotColumn { FileColumn, TimeColumn, ApertureColumn, IsoColumn };

Path fileOfShotItem(const QTreeWidgetItem* item) {
    return item == nullptr ? Path() : toPath(item->data(FileColumn, Qt::UserRole).toString());
}

void showShot(QTreeWidgetItem& item, const BracketShot& shot) {
    const auto setting = [](double value) { return value > 0 ? QString::number(value, 'g', 6) : QString(); };
    const bool finished = hdr::isFinishedPicture(shot.file);
    const bool timeless = shot.seconds <= 0 && !finished;
    item.setFlags(item.flags().setFlag(Qt::ItemIsEditable, !finished));
    item.setData(FileColumn, Qt::UserRole, toQString(shot.file));
    item.setText(FileColumn, toQString(shot.file.filename()));
    item.setToolTip(FileColumn, toQString(shot.file));
    item.setCheckState(FileColumn, shot.used ? Qt::Checked : Qt::Unchecked);
    item.setText(TimeColumn, hdr::secondsText(shot.seconds));
    item.setIcon(TimeColumn, timeless ? theme::icon(theme::Symbol::Warning) : QIcon());
    item.setText(ApertureColumn, setting(shot.fNumber));
    item.setText(IsoColumn, setting(shot.iso));
}

} // namespace

BracketTree::BracketTree(ProbeDraft& draft) : draft_(draft) {
    setObjectName("brackets");
    setAccessibleName(tr("Photographs"));
    setHeaderLabels({tr("Photograph"), tr("Time (s)"), tr("f-number"), tr("ISO")});
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(FileColumn, QHeaderView::Stretch);
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    connect(this, &QTreeWidget::itemChanged, this, &BracketTree::takeEdit);
}

void BracketTree::display() {
    QList<QStringList> outline;
    std::vector<const std::vector<BracketShot>*> groups;
    int number = 0;
    for (const Bracket& bracket : draft_.session().brackets) {
        ++number;
        for (const auto* shots : {&bracket.shots, &bracket.filteredShots}) {
            if (!shots->empty()) {
                groups.push_back(shots);
                outline.append({(shots == &bracket.shots ? tr("Direction %1") : tr("Direction %1, through a filter"))
                                    .arg(number)});
                std::ranges::transform(*shots, std::back_inserter(outline.back()),
                                       [](const BracketShot& shot) { return toQString(shot.file); });
            }
        }
    }
    const QSignalBlocker blocker(this);
    if (outline != outline_) {
        outline_ = outline;
        clear();
        for (const QStringList& names : outline) {
            auto* group = new QTreeWidgetItem(this, {names.front()});
            for (qsizetype i = 1; i < names.size(); ++i) {
                group->addChild(new QTreeWidgetItem);
            }
        }
        expandAll();
    }
    for (int group = 0; group < topLevelItemCount(); ++group) {
        for (int shot = 0; shot < topLevelItem(group)->childCount(); ++shot) {
            showShot(*topLevelItem(group)->child(shot), groups[group]->at(shot));
        }
    }
}

std::set<Path> BracketTree::selectedFiles() const {
    std::set<Path> files;
    for (const QTreeWidgetItem* item : selectedItems()) {
        files.insert(fileOfShotItem(item));
        for (int i = 0; i < item->childCount(); ++i) {
            files.insert(fileOfShotItem(item->child(i)));
        }
    }
    return files;
}

Path BracketTree::currentFile() const {
    return fileOfShotItem(currentItem());
}

bool BracketTree::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) {
    // A file's name cannot be typed over, but the event must still reach its tick.
    return QTreeWidget::edit(index, index.column() == FileColumn ? NoEditTriggers : trigger, event);
}

void BracketTree::paintEvent(QPaintEvent* event) {
    QTreeWidget::paintEvent(event);
    if (topLevelItemCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(theme::faintText);
        painter.drawText(viewport()->rect().adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Drop a folder of photographs here.\nJPEG, PNG, TIFF and RAW are sorted into brackets."));
    }
}

void BracketTree::takeEdit(QTreeWidgetItem* item, int column) {
    const Path file = fileOfShotItem(item);
    const QString typed =
        item->text(column).trimmed().remove(column == ApertureColumn ? "f/" : "", Qt::CaseInsensitive);
    const std::optional<double> value = typed.isEmpty() || column == FileColumn ? 0.0 : hdr::parseSeconds(typed);
    if (!value) {
        Q_EMIT refused(
            {file, tr("\"%1\" is not a number above zero.").arg(typed), tr("Type a time as 1/250 or 0.004.")});
    }
    draft_.edit(tr("Change a Photograph"), [&](ProbeSession& session) {
        for (BracketShot* shot : hdr::shotsOf(session.brackets)) {
            if (shot->file == file && column == FileColumn) {
                shot->used = item->checkState(FileColumn) == Qt::Checked;
            } else if (shot->file == file && value) {
                (column == TimeColumn ? shot->seconds : (column == ApertureColumn ? shot->fNumber : shot->iso)) =
                    *value;
            }
        }
    });
}

} // namespace penumbra
