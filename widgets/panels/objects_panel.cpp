#include "widgets/panels/objects_panel.h"

#include "projects/showcase/equipment.h"
#include "widgets/document/object_edits.h"
#include "widgets/forms/form.h"
#include "widgets/showcase/equipment_edits.h"
#include "widgets/showcase/offer.h"
#include "widgets/window/commands.h"
#include "widgets/window/theme.h"

#include <QMenu>
#include <QToolButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace penumbra {
namespace {

/// In the order of the tree's groups.
constexpr std::array groupParts{Part::Virtual, Part::Real, Part::Light, Part::Projector, Part::Observer};

int rowHeight(const QWidget& panel) {
    return panel.fontMetrics().height() + 7;
}

} // namespace

ObjectsPanel::ObjectsPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), tree_(new QTreeWidget) {
    tree_->setObjectName("objects");
    tree_->setAccessibleName(tr("Objects"));
    tree_->setHeaderHidden(true);
    tree_->setRootIsDecorated(false);
    tree_->setItemsExpandable(false);
    tree_->setIndentation(10);
    tree_->setFrameShape(QFrame::NoFrame);
    tree_->setMinimumHeight(60);
    const QStringList titles{tr("Virtual"), tr("Real"), tr("Lights"), tr("Projectors"), tr("Observers")};
    for (const QString& title : titles) {
        auto* group = new QTreeWidgetItem(tree_, {title});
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
        document_.edit((visible ? tr("Show %1") : tr("Hide %1")).arg(item->text(0)), [&](Project& project) {
            const Selection ticked = selectionOf(item);
            (ticked.isModel() ? modelAt(project, ticked).visible
                              : project.showcase.edit().lights.at(ticked.index).visible) = visible;
        });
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
    for (QAction* action : commands_.mid(2)) {
        offerOutsideShowcase(action, document_);
    }
    commands_ += EquipmentEdits::addCommands(document_, this);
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
    QTreeWidgetItem* above = item->parent();
    if (above == nullptr) {
        return {groupParts.at(tree_->indexOfTopLevelItem(item))};
    }
    if (above->parent() != nullptr) {
        return {above->indexOfChild(item) == 0 ? Part::Screen : Part::Mirror, above->parent()->indexOfChild(above)};
    }
    return {groupParts.at(tree_->indexOfTopLevelItem(above)), above->indexOfChild(item)};
}

void ObjectsPanel::refresh() {
    const QSignalBlocker silence(tree_);
    const Project& project = document_.project();
    const Showcase& showcase = showcaseOf(project);
    const auto listGroup = [&](int group, std::size_t count, const std::function<Row(std::size_t)>& rowAt) {
        list(*tree_->topLevelItem(group), count, rowAt);
        tree_->topLevelItem(group)->setHidden(groupParts.at(group) > Part::Plane &&
                                              (count == 0 || !isShowcase(project)));
    };
    const auto rowOf = [](const PlacedModel& model) {
        return Row{displayName(model), toQString(model.file), model.visible};
    };
    listGroup(0, project.virtualObjects.size(),
              [&](std::size_t index) { return rowOf(project.virtualObjects[index].model); });
    listGroup(1, project.realModels.size(), [&](std::size_t index) { return rowOf(project.realModels[index]); });
    listGroup(2, showcase.lights.size(),
              [&](std::size_t index) { return Row{lightName(showcase, index), {}, showcase.lights[index].visible}; });
    listGroup(3, showcase.projectors.size(), [&](std::size_t index) { return Row{projectorName(showcase, index)}; });
    listGroup(4, showcase.observers.size(), [&](std::size_t index) { return Row{observerName(showcase, index)}; });
    for (int observer = 0; observer < std::ssize(showcase.observers); ++observer) {
        QTreeWidgetItem& item = *tree_->topLevelItem(4)->child(observer);
        list(item, showcase.observers[observer].display ? 2 : 0,
             [](std::size_t index) { return Row{index == 0 ? tr("Screen") : tr("Mirror")}; });
        item.setExpanded(true);
    }
    const Selection& selection = document_.selection();
    const bool selected = selection.index >= 0 && selection.part != Part::Plane;
    if (!selected) {
        tree_->clearSelection();
    }
    needingSelection_.front()->setEnabled(selected && selection.part < Part::Screen);
    needingSelection_.back()->setEnabled(selected);
}

/// Items are reused, since this also runs while the tree is signalling about one of them.
void ObjectsPanel::list(QTreeWidgetItem& group, std::size_t rows, const std::function<Row(std::size_t)>& rowAt) {
    const auto count = static_cast<int>(rows);
    while (group.childCount() > count) {
        delete group.takeChild(count);
    }
    for (int index = 0; index < count; ++index) {
        QTreeWidgetItem* item = index < group.childCount() ? group.child(index) : new QTreeWidgetItem(&group);
        const Row row = rowAt(index);
        item->setSizeHint(0, {0, rowHeight(*this)});
        item->setText(0, row.name);
        item->setToolTip(0, row.hint);
        if (row.visible) {
            item->setCheckState(0, *row.visible ? Qt::Checked : Qt::Unchecked);
        }
        if (selectionOf(item) == Selection{document_.selection().part, document_.selection().index}) {
            tree_->setCurrentItem(item, 0, QItemSelectionModel::ClearAndSelect);
        }
    }
}

} // namespace penumbra
