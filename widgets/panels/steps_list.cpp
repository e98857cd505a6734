#include "widgets/panels/steps_list.h"

#include "widgets/window/commands.h"
#include "widgets/window/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

#include <array>

namespace penumbra {
namespace {

constexpr int stepSummaryRole = StepsList::stateRole + 1;
constexpr int stepLinesRole = StepsList::stateRole + 2;
constexpr int stepLineStatesRole = StepsList::stateRole + 3;
constexpr int stepLineLinksRole = StepsList::stateRole + 4;

constexpr int stepArrowWidth = 22;

/// Where the arrow that opens a calibration's wizard stands in a step's rectangle.
QRect wizardArrow(const QRect& step, int lineHeight, int calibration) {
    return {step.right() - stepArrowWidth, step.top() + 5 + (2 + calibration) * lineHeight, stepArrowWidth, lineHeight};
}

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
            write(place.adjusted(16, 0, 6 - stepArrowWidth, 0), lines[i]);
            if (index.data(stepLineLinksRole).toList().at(i).toBool()) {
                painter->drawText(wizardArrow(option.rect, line, i), Qt::AlignCenter, QString(QChar(0x25B8)));
            }
        }
    }

private:
    std::array<QIcon, 5> icons_{theme::icon(theme::Symbol::ToDo), theme::icon(theme::Symbol::Done),
                                theme::icon(theme::Symbol::Warning), theme::icon(theme::Symbol::Failed),
                                theme::icon(theme::Symbol::OutOfDate)};
};

} // namespace

StepsList::StepsList(Document& document, LiveLoop& live, QWidget* parent)
    : QListWidget(parent), document_(document), live_(live) {
    setObjectName("steps");
    setItemDelegate(new StepPainter(this));
    setFrameShape(QFrame::NoFrame);
    setAccessibleName(tr("Steps"));
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    refresh();
    followSelection();

    connect(this, &QListWidget::itemSelectionChanged, this, &StepsList::showPage);
    connect(this, &QListWidget::itemDoubleClicked, this, &StepsList::openNextWizard);
    connect(&document, &Document::changed, this, &StepsList::refresh);
    connect(&document, &Document::selectionChanged, this, &StepsList::followSelection);
    connect(&live, &LiveLoop::statusChanged, this, &StepsList::refresh);
}

int StepsList::rowOf(Part part) const {
    const auto found = std::ranges::find(steps_, part, &ProjectStep::part);
    return found == steps_.end() ? -1 : static_cast<int>(found - steps_.begin());
}

QSize StepsList::sizeHint() const {
    return {QListWidget::sizeHint().width(), maximumHeight()};
}

void StepsList::showPage() {
    if (const int step = currentRow(); step >= 0 && step == rowOf(steps_.at(step).part)) {
        const Part part = steps_.at(step).part;
        document_.select(part == document_.selection().part ? document_.selection() : Selection{part});
    }
}

void StepsList::openNextWizard() {
    for (const ProjectStep::Calibration& calibration : steps_.at(currentRow()).calibrations) {
        if (calibration.state != ProjectStep::State::Done && calibration.command != nullptr) {
            triggerCommand(*this, calibration.command);
            return;
        }
    }
}

void StepsList::mouseReleaseEvent(QMouseEvent* event) {
    QListWidget::mouseReleaseEvent(event);
    const QModelIndex index = indexAt(event->pos());
    if (event->button() != Qt::LeftButton || !index.isValid()) {
        return;
    }
    const ProjectStep step = steps_.at(index.row());
    const char* wanted = step.command;
    for (int i = 0; i < std::ssize(step.calibrations); ++i) {
        if (wizardArrow(visualRect(index), fontMetrics().height(), i).contains(event->pos())) {
            wanted = step.calibrations[i].command;
        }
    }
    showPage();
    if (wanted != nullptr) {
        triggerCommand(*this, wanted);
    }
}

void StepsList::keyPressEvent(QKeyEvent* event) {
    if ((event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) || currentRow() < 0) {
        QListWidget::keyPressEvent(event);
    } else if (const char* wanted = steps_.at(currentRow()).command) {
        triggerCommand(*this, wanted);
    } else {
        openNextWizard();
    }
}

void StepsList::followSelection() {
    const QSignalBlocker silence(this);
    setCurrentRow(rowOf(document_.selection().part), QItemSelectionModel::ClearAndSelect);
}

void StepsList::refresh() {
    const QSignalBlocker silence(this);
    const LiveStatus& status = live_.status();
    const std::vector<ProjectStep> before =
        std::exchange(steps_, ProjectStep::of(document_.project(), status.loaded.warnings, status.problem));
    while (count() > std::ssize(steps_)) {
        delete takeItem(count() - 1);
    }
    int allRows = 0;
    int row = 0;
    for (const ProjectStep& step : steps_) {
        if (row == count()) {
            addItem(QString());
        }
        item(row)->setText(step.title);
        QVariantList links;
        QStringList lines;
        QStringList tip{step.summary};
        QVariantList states;
        for (const ProjectStep::Calibration& calibration : step.calibrations) {
            lines << calibration.brief();
            tip << calibration.text();
            links << (calibration.command != nullptr);
            states << static_cast<int>(calibration.state);
        }
        if (links.contains(true)) {
            tip << tr("An arrow opens its wizard; a double click or Enter opens the next that is due.");
        }
        item(row)->setData(stepLineLinksRole, links);
        item(row)->setData(Qt::AccessibleDescriptionRole, tip.join('\n'));
        item(row)->setToolTip(tip.join('\n'));
        item(row)->setData(stepSummaryRole, step.summary);
        item(row)->setData(stepLinesRole, lines);
        item(row)->setData(stepLineStatesRole, states);
        item(row)->setData(stateRole, static_cast<int>(step.state));
        allRows += sizeHintForRow(row++);
    }
    // A long list scrolls in a small window, and leaves room for the objects.
    setMinimumHeight(std::min(allRows, 20 * fontMetrics().height()));
    setMaximumHeight(allRows);
    if (!std::ranges::equal(before, steps_, {}, &ProjectStep::part, &ProjectStep::part)) {
        followSelection();
    }
}

} // namespace penumbra
