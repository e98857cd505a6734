#include "widgets/panels/steps_list.h"

#include "widgets/document/project_steps.h"
#include "widgets/window/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

#include <array>

namespace penumbra {
namespace {

/// Draws the state, the title, and the summary below in a fainter colour.
class StepPainter : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {0, 2 * option.fontMetrics.height() + 10};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        if (selected) {
            painter->fillRect(option.rect, theme::accent.darker(150));
        }
        const QRect badge(option.rect.left() + 9, option.rect.center().y() - 8, 16, 16);
        icons_.at(index.data(StepsList::stateRole).toInt()).paint(painter, badge);
        const QRect words = option.rect.adjusted(34, 5, -4, -5);
        painter->setPen(theme::text);
        painter->drawText(words, Qt::AlignTop, index.data().toString());
        painter->setPen(selected ? theme::text.darker(110) : theme::faintText);
        painter->drawText(
            words, Qt::AlignBottom,
            option.fontMetrics.elidedText(index.data(Qt::ToolTipRole).toString(), Qt::ElideMiddle, words.width()));
    }

private:
    std::array<QIcon, 4> icons_{theme::icon(theme::Symbol::ToDo), theme::icon(theme::Symbol::Done),
                                theme::icon(theme::Symbol::Warning), theme::icon(theme::Symbol::Failed)};
};

} // namespace

StepsList::StepsList(Document& document, LiveLoop& live, QWidget* parent)
    : QListWidget(parent), document_(document), live_(live) {
    setObjectName("steps");
    setItemDelegate(new StepPainter(this));
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    refresh();
    setFixedHeight(count() * sizeHintForRow(0));

    const auto lead = [this] {
        const auto part = static_cast<Part>(currentRow());
        document_.select(part == document_.selection().part ? document_.selection() : Selection{part});
    };
    connect(this, &QListWidget::itemSelectionChanged, this, lead);
    connect(this, &QListWidget::itemClicked, this, lead);
    connect(&document, &Document::changed, this, &StepsList::refresh);
    connect(&document, &Document::selectionChanged, this, &StepsList::refresh);
    connect(&live, &LiveLoop::statusChanged, this, &StepsList::refresh);
}

void StepsList::refresh() {
    const QSignalBlocker silence(this);
    const LiveStatus& status = live_.status();
    for (const ProjectStep& step : ProjectStep::of(document_.project(), status.loaded.warnings, status.problem)) {
        const int row = static_cast<int>(step.part);
        if (row == count()) {
            addItem(step.title);
        }
        item(row)->setToolTip(step.summary);
        item(row)->setData(stateRole, static_cast<int>(step.state));
    }
    setCurrentRow(static_cast<int>(document_.selection().part), QItemSelectionModel::ClearAndSelect);
}

} // namespace penumbra
