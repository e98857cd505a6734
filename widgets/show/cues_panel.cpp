#include "widgets/show/cues_panel.h"

#include "capture/devices/device_clock.h"
#include "projects/show/cues.h"
#include "projects/showcase/animated.h"
#include "render/session/live_loop.h"
#include "widgets/show/show_mode.h"
#include "widgets/window/commands.h"

#include <QCheckBox>
#include <QDesktopServices>
#include <QHeaderView>
#include <QListWidget>
#include <QToolButton>
#include <QTreeWidget>
#include <QUrl>

namespace penumbra {
namespace {

/// A list that asks for more would make the form spread all its rows.
void fitToSixRows(QWidget& list) {
    list.setFixedHeight(6 * (list.fontMetrics().height() + 4));
    list.setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

} // namespace

Field<ShowPlan> showPlanField() {
    return {[](Project& project) -> ShowPlan& { return project.show.edit(); }};
}

CuesPanel::CuesPanel(Document& document, ShowMode& mode)
    : Form(document), mode_(mode), cues_(new QListWidget), objects_(new QTreeWidget),
      previews_(new QCheckBox(tr("Preview it in the picture"))) {
    addList();
    addCueRows();
    showWhile({});
    addShowSetupRows(*this, mode);

    commands_ = {
        command(this, "startAtCue", tr("Start at the Chosen C&ue"), Qt::SHIFT | Qt::Key_F5,
                [this] { mode_.start({.cue = std::max(chosen_, 0)}); }),
        command(this, "editCues", tr("Edit the &Cues"), {}, [this] { Q_EMIT wanted(); }),
        command(this, "checkShow", tr("C&heck Before the Show…"), Qt::CTRL | Qt::Key_F11, [this] { mode_.check(); }),
        command(this, "openShowLog", tr("Open the &Log"), {},
                [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(toQString(mode_.control().log().file()))); })};
    const auto offerLog = [this] {
        std::error_code unreadable;
        commands_.back()->setEnabled(std::filesystem::exists(mode_.control().log().file(), unreadable));
    };
    offerLog();
    connect(&mode.control(), &ShowControl::ended, this, offerLog);
    connect(&mode.control(), &ShowControl::ended, this, [this] { preview(false); });
    connect(&document, &Document::replaced, this, [this] { chosen_ = 0; });
    connect(&document, &Document::changed, this, &CuesPanel::followDocument);
}

void CuesPanel::addList() {
    showWhile([](Project& project) { return showPlanOf(project).cues.empty(); });
    addNote(tr("A cue says which virtual objects are visible and playing. In the show, a key or a clicker steps from "
               "one cue to the next. Without cues, every object is on show."));
    showWhile([](Project& project) { return !showPlanOf(project).cues.empty(); });
    cues_->setAccessibleName(tr("Cues"));
    fitToSixRows(*cues_);
    cues_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(cues_, &QListWidget::currentRowChanged, this, &CuesPanel::choose);
    // A click below the last cue clears the list's mark, though a cue is always chosen.
    connect(cues_, &QListWidget::itemSelectionChanged, this, &CuesPanel::listCues, Qt::QueuedConnection);
    addRow({"cues"}, cues_);
    showWhile({});

    QAction* add = command(this, "addCue", tr("Add a Cue"), {}, [this] { addCue(); });
    add->setToolTip(tr("Adds a cue after the chosen one, with the same objects"));
    remove_ = command(this, "removeCue", tr("Remove"), {}, [this] { removeCue(); });
    earlier_ = command(this, "cueEarlier", tr("Earlier"), {}, [this] { moveCue(-1); });
    later_ = command(this, "cueLater", tr("Later"), {}, [this] { moveCue(1); });
    QList<QWidget*> buttons;
    for (QAction* action : {add, remove_, earlier_, later_}) {
        auto* button = new QToolButton;
        button->setObjectName(action->objectName() + "Button");
        button->setDefaultAction(action);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        buttons << button;
    }
    addRow({"cueButtons"}, inRow(buttons));
}

void CuesPanel::addCueRows() {
    // The form may ask before this panel has heard of the change.
    showWhile([this](Project& project) { return chosen_ >= 0 && chosen_ < std::ssize(showPlanOf(project).cues); });
    const Field<Cue> cue{[this](Project& project) -> Cue& { return project.show.edit().cues.at(chosen_); }};
    addText({"cueName", tr("Name"), tr("What the console, OSC and --cue call it")},
            {[cue](Project& project) { return QString::fromStdString(cue.in(project).name); },
             [cue](Project& project, const QString& name) { cue.in(project).name = name.toStdString(); }});

    objects_->setAccessibleName(tr("The cue's objects"));
    objects_->setHeaderLabels({tr("Visible"), tr("Playing")});
    objects_->setRootIsDecorated(false);
    objects_->setSelectionBehavior(QAbstractItemView::SelectItems);
    fitToSixRows(*objects_);
    objects_->header()->setStretchLastSection(false);
    objects_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    objects_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    connect(objects_, &QTreeWidget::itemChanged, this, &CuesPanel::takeTicks);
    addRow({"cueObjects"}, objects_);

    addNumber({"cueFade", tr("Fade"), tr("How long objects take to come and go")}, cue / &Cue::fadeSeconds,
              {0, 3600, 0.5, 1, tr(" s")});
    addNumber({"cueHold", tr("Hold"), tr("How long the cue stays after its fade, when the show loops")},
              cue / &Cue::holdSeconds, {0.1, 86'400, 1, 1, tr(" s")});
    addFlag({"cueRestarts", tr("Start its animations again"),
             tr("Otherwise an object's animation starts when it appears, and goes on through later cues")},
            cue / &Cue::restarts);
    previews_->setChecked(true);
    connect(previews_, &QCheckBox::toggled, this, [this] { preview(false); });
    addRow({"cuePreview", {}, tr("While this panel is in view")}, previews_);
}

void CuesPanel::addCue() {
    const int place = chosen_ + 1;
    document().edit(tr("Add a Cue"), [&](Project& project) {
        ShowPlan& plan = project.show.edit();
        Cue cue = place > 0 ? plan.cues.at(place - 1) : Cue();
        cue.name = unusedCueName(plan, tr("Cue %1").arg(plan.cues.size() + 1));
        const QStringList labels = objectLabels(project);
        const std::vector<VirtualObject> objects = animatedObjects(project);
        for (int index = 0; place == 0 && index < labels.size(); ++index) {
            if (objects[index].model.visible) {
                cue.objects.push_back({labels[index].toStdString()});
            }
        }
        plan.cues.insert(plan.cues.begin() + place, cue);
    });
    choose(place);
}

void CuesPanel::removeCue() {
    document().edit(tr("Remove a Cue"), [this](Project& project) {
        std::vector<Cue>& cues = project.show.edit().cues;
        cues.erase(cues.begin() + chosen_);
    });
}

void CuesPanel::moveCue(int by) {
    document().edit(tr("Move a Cue"), [&](Project& project) {
        std::vector<Cue>& cues = project.show.edit().cues;
        std::swap(cues.at(chosen_), cues.at(chosen_ + by));
    });
    choose(chosen_ + by);
}

void CuesPanel::choose(int cue) {
    document().endGesture();
    chosen_ = cue;
    listCues();
    preview(true);
}

void CuesPanel::takeTicks() {
    document().edit(tr("Change the Cue's Objects"), [this](Project& project) {
        const QStringList labels = objectLabels(project);
        std::vector<CueObject> members;
        for (int index = 0; index < labels.size(); ++index) {
            if (const QTreeWidgetItem& item = *objects_->topLevelItem(index); item.checkState(0) == Qt::Checked) {
                const bool paused = item.data(1, Qt::CheckStateRole).isValid() && item.checkState(1) == Qt::Unchecked;
                members.push_back({labels[index].toStdString(), !paused});
            }
        }
        project.show.edit().cues.at(chosen_).objects = members;
    });
}

void CuesPanel::followDocument() {
    listCues();
    preview(false);
}

/// Items are reused, since this also runs while a list is signalling about one of them.
void CuesPanel::listCues() {
    const std::vector<Cue>& cues = showPlanOf(document().project()).cues;
    const auto count = static_cast<int>(cues.size());
    chosen_ = std::min(std::max(chosen_, 0), count - 1);
    const QSignalBlocker silence(cues_);
    while (cues_->count() > count) {
        delete cues_->takeItem(count);
    }
    for (int cue = 0; cue < count; ++cue) {
        QListWidgetItem* item = cue < cues_->count() ? cues_->item(cue) : new QListWidgetItem(cues_);
        item->setText(QString("%1  %2").arg(cue + 1).arg(QString::fromStdString(cues[cue].name)));
    }
    cues_->setCurrentRow(chosen_, QItemSelectionModel::ClearAndSelect);
    remove_->setEnabled(count > 0);
    earlier_->setEnabled(chosen_ > 0);
    later_->setEnabled(chosen_ + 1 < count);
    if (chosen_ >= 0) {
        listObjects();
    }
    if (isVisible()) {
        refresh();
    }
}

void CuesPanel::listObjects() {
    const Project& project = document().project();
    const std::vector<CueObject>& members = showPlanOf(project).cues[chosen_].objects;
    const QStringList labels = objectLabels(project);
    const std::vector<VirtualObject> objects = animatedObjects(project);
    const QSignalBlocker silence(objects_);
    while (objects_->topLevelItemCount() > labels.size()) {
        delete objects_->takeTopLevelItem(0);
    }
    for (int index = 0; index < labels.size(); ++index) {
        QTreeWidgetItem* item =
            index < objects_->topLevelItemCount() ? objects_->topLevelItem(index) : new QTreeWidgetItem(objects_);
        const auto member = std::ranges::find(members, labels[index].toStdString(), &CueObject::name);
        const bool listed = member != members.end();
        item->setText(0, objects[index].model.visible ? labels[index]
                                                      : tr("%1 (hidden in the Objects list)").arg(labels[index]));
        item->setCheckState(0, listed ? Qt::Checked : Qt::Unchecked);
        item->setData(1, Qt::CheckStateRole,
                      listed ? QVariant(static_cast<int>(member->playing ? Qt::Checked : Qt::Unchecked)) : QVariant());
    }
}

void CuesPanel::setInView(bool inView) {
    inView_ = inView;
    preview(false);
}

void CuesPanel::preview(bool fades) {
    if (mode_.control().running()) {
        return;
    }
    // With the play time at 0, what plays follows the transport.
    const ShowTime time{deviceSeconds(), 0};
    if (!inView_ || chosen_ < 0 || !previews_->isChecked()) {
        previewed_.reset();
    } else if (fades && previewed_) {
        previewed_->go(chosen_, time);
    } else {
        previewed_.emplace(document().project());
        previewed_->start(chosen_, time);
    }
    mode_.control().live().changeControls([this](LiveControls& controls) {
        controls.cues = previewed_ ? std::make_shared<CuePlayer>(*previewed_) : nullptr;
    });
}

} // namespace penumbra
