#include "widgets/panels/objects_panel.h"

#include "widgets/document/object_edits.h"
#include "widgets/forms/form.h"
#include "widgets/window/commands.h"
#include "widgets/window/theme.h"

#include <QMenu>
#include <QToolButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace penumbra {
namespace {

int rowHeight(const QWidget& panel) {
    return panel.fontMetrics().height() + 7;
}

} // namespace

ObjectsPanel::ObjectsPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), tree_(new QTreeWidget),
      virtualGroup_(new QTreeWidgetItem(tree_, {tr("Virtual")})), realGroup_(new QTreeWidgetItem(tree_, {tr("Real")})) {
    tree_->setObjectName("objects");
    tree_->setHeaderHidden(true);
    tree_->setRootIsDecorated(false);
    tree_->setItemsExpandable(false);
    tree_->setIndentation(10);
    tree_->setFrameShape(QFrame::NoFrame);
    tree_->setMinimumHeight(60);
    for (QTreeWidgetItem* group : {virtualGroup_, realGroup_}) {
        group->setFlags(Qt::ItemIsEnabled);
        group->setForeground(0, theme::faintText);
        group->setSizeHint(0, {0, rowHeight(*this)});
        group->setExpanded(true);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tree_);
    layout->addWidget(buttonRow());
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    tree_->addActions(commands_);

    const auto lead = [this] {
        if (QTreeWidgetItem* item = tree_->currentItem()) {
            document_.select(selectionOf(item));
        }
    };
    connect(tree_, &QTreeWidget::itemSelectionChanged, this, lead);
    connect(tree_, &QTreeWidget::itemClicked, this, lead);
    connect(tree_, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        const bool visible = item->checkState(0) == Qt::Checked;
        document_.edit((visible ? tr("Show %1") : tr("Hide %1")).arg(item->text(0)),
                       [&](Project& project) { modelAt(project, selectionOf(item)).visible = visible; });
    });
    connect(&document, &Document::changed, this, &ObjectsPanel::refresh);
    connect(&document, &Document::selectionChanged, this, &ObjectsPanel::refresh);
    refresh();
}

QWidget* ObjectsPanel::buttonRow() {
    commands_ = {command(this, "addVirtual", tr("Add a &Virtual Object…"), {},
                         [this] { ObjectEdits::addFromFile(document_, Part::Virtual, this); }),
                 command(this, "addReal", tr("Add a Real &Model…"), {},
                         [this] { ObjectEdits::addFromFile(document_, Part::Real, this); }),
                 command(this, "addLevelFloor", tr("Add a Level &Floor"), {},
                         [this] { ObjectEdits::addFloor(document_, this); })};
    const auto trace = [this](const char* name, const QString& text, Shape shape) {
        commands_ << command(this, name, text, {}, [this, shape] { Q_EMIT traceWanted(shape); });
    };
    trace("traceFloor", tr("&Trace a Floor"), Shape::Floor);
    trace("traceWall", tr("Trace a &Wall"), Shape::Wall);
    trace("traceBox", tr("Trace a &Box"), Shape::Block);
    trace("traceCylinder", tr("Trace a &Cylinder"), Shape::Cylinder);
    auto* add = new QToolButton;
    add->setObjectName("addPart");
    add->setText(tr("Add"));
    add->setPopupMode(QToolButton::InstantPopup);
    add->setMenu(new QMenu(add));
    add->menu()->addActions(commands_);

    needingSelection_ = {command(this, "duplicate", tr("&Duplicate"), Qt::CTRL | Qt::Key_D,
                                 [this] { ObjectEdits::duplicateSelected(document_); }),
                         command(this, "remove", tr("R&emove"), QKeySequence::Delete,
                                 [this] { ObjectEdits::removeSelected(document_); })};
    commands_ += needingSelection_;
    QList<QWidget*> buttons{add};
    for (QAction* action : std::as_const(needingSelection_)) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        buttons << button;
    }
    for (QWidget* button : std::as_const(buttons)) {
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    }
    QWidget* row = inRow(buttons);
    row->layout()->setContentsMargins(4, 4, 4, 4);
    return row;
}

Selection ObjectsPanel::selectionOf(QTreeWidgetItem* item) const {
    QTreeWidgetItem* group = item->parent() != nullptr ? item->parent() : item;
    return {group == realGroup_ ? Part::Real : Part::Virtual, group->indexOfChild(item)};
}

void ObjectsPanel::refresh() {
    const QSignalBlocker silence(tree_);
    const Project& project = document_.project();
    std::vector<const PlacedModel*> virtuals(project.virtualObjects.size());
    std::vector<const PlacedModel*> reals(project.realModels.size());
    std::ranges::transform(project.virtualObjects, virtuals.begin(), [](const auto& object) { return &object.model; });
    std::ranges::transform(project.realModels, reals.begin(), [](const PlacedModel& model) { return &model; });
    list(*virtualGroup_, Part::Virtual, virtuals);
    list(*realGroup_, Part::Real, reals);
    const bool selected = document_.selection().isModel();
    if (!selected) {
        tree_->clearSelection();
    }
    for (QAction* action : std::as_const(needingSelection_)) {
        action->setEnabled(selected);
    }
}

/// Items are reused, since this also runs while the tree is signalling about one of them.
void ObjectsPanel::list(QTreeWidgetItem& group, Part part, const std::vector<const PlacedModel*>& models) {
    const auto count = static_cast<int>(models.size());
    while (group.childCount() > count) {
        delete group.takeChild(count);
    }
    for (int index = 0; index < count; ++index) {
        QTreeWidgetItem* item = index < group.childCount() ? group.child(index) : new QTreeWidgetItem(&group);
        item->setSizeHint(0, {0, rowHeight(*this)});
        item->setText(0, displayName(*models[index]));
        item->setToolTip(0, toQString(models[index]->file));
        item->setCheckState(0, models[index]->visible ? Qt::Checked : Qt::Unchecked);
        if (document_.selection() == Selection{part, index}) {
            tree_->setCurrentItem(item, 0, QItemSelectionModel::ClearAndSelect);
        }
    }
}

} // namespace penumbra
