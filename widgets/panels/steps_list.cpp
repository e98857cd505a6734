#include "widgets/panels/steps_list.h"

#include "widgets/document/project_steps.h"
#include "widgets/window/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

#include <array>

namespace penumbra {
namespace {

constexpr int stepSummaryRole = StepsList::stateRole + 1;
constexpr int stepLinesRole = StepsList::stateRole + 2;
constexpr int stepLineStatesRole = StepsList::stateRole + 3;

/// Draws the state and the title, and below them in a fainter colour the summary and a line for each calibration.
class StepPainter : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {0,
                (2 + static_cast<int>(index.data(stepLinesRole).toStringList().size())) * option.fontMetrics.height() +
                    10};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        if (selected) {
            painter->fillRect(option.rect, theme::accent.darker(150));
        }
        const int line = option.fontMetrics.height();
        const QRect badge(option.rect.left() + 9, option.rect.top() + line - 4, 16, 16);
        icons_.at(index.data(StepsList::stateRole).toInt()).paint(painter, badge);
        const QRect words = option.rect.adjusted(34, 5, -4, -5);
        painter->setPen(theme::text);
        painter->drawText(words, Qt::AlignTop, index.data().toString());
        painter->setPen(selected ? theme::text.darker(110) : theme::faintText);
        const auto write = [&](const QRect& place, const QString& text) {
            painter->drawText(place, Qt::AlignTop, option.fontMetrics.elidedText(text, Qt::ElideMiddle, place.width()));
        };
        write(words.adjusted(0, line, 0, 0), index.data(stepSummaryRole).toString());
        const QStringList lines = index.data(stepLinesRole).toStringList();
        for (int i = 0; i < lines.size(); ++i) {
            const QRect place = words.adjusted(0, (2 + i) * line, 0, 0);
            icons_.at(index.data(stepLineStatesRole).toList().at(i).toInt())
                .paint(painter, place.left(), place.top(), 12, line);
            write(place.adjusted(16, 0, 0, 0), lines[i]);
        }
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
    int allRows = 0;
    for (int row = 0; row < count(); ++row) {
        allRows += sizeHintForRow(row);
    }
    setFixedHeight(allRows);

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
        QStringList lines;
        QStringList tip{step.summary};
        QVariantList states;
        for (const ProjectStep::Calibration& calibration : step.calibrations) {
            lines << calibration.brief();
            tip << calibration.text();
            states << static_cast<int>(calibration.state);
        }
        item(row)->setToolTip(tip.join('\n'));
        item(row)->setData(stepSummaryRole, step.summary);
        item(row)->setData(stepLinesRole, lines);
        item(row)->setData(stepLineStatesRole, states);
        item(row)->setData(stateRole, static_cast<int>(step.state));
    }
    setCurrentRow(static_cast<int>(document_.selection().part), QItemSelectionModel::ClearAndSelect);
}

} // namespace penumbra
