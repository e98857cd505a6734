#include "widgets/forms/finding_table.h"

#include "widgets/forms/form.h"
#include "widgets/window/theme.h"

#include <QGridLayout>
#include <QLabel>

namespace penumbra {

FindingTable::FindingTable(QWidget& dialog, const QString& verdict, ShowFinding::Grade worst, QWidget* buttons)
    : grid_(new QGridLayout) {
    auto* headline = new QLabel(verdict);
    headline->setObjectName("checkVerdict");
    headline->setWordWrap(true);
    const QColor colour = std::array{theme::good, theme::warning, theme::failure}.at(static_cast<std::size_t>(worst));
    headline->setStyleSheet("font-size: 13pt; font-weight: bold; color: " + colour.name());
    grid_->setColumnMinimumWidth(1, 130);
    grid_->setColumnStretch(2, 1);
    auto* content = new QWidget;
    auto* padded = new QVBoxLayout(content);
    padded->addLayout(grid_);
    padded->addStretch();
    QWidget* table = scrolling(content);
    table->setFocusPolicy(Qt::TabFocus);
    table->setAccessibleName(tr("Findings"));
    auto* rows = new QVBoxLayout(&dialog);
    rows->addWidget(headline);
    rows->addWidget(table, 1);
    rows->addWidget(buttons);
    dialog.resize(700, 520);
}

void FindingTable::addHeading(const QString& text) {
    auto* heading = new QLabel(text);
    heading->setProperty("heading", true);
    heading->setIndent(0);
    grid_->addWidget(heading, grid_->rowCount(), 0, 1, 3);
}

void FindingTable::add(ShowFinding::Grade grade, const QString& subject, const QString& text) {
    constexpr std::array symbols{theme::Symbol::Done, theme::Symbol::Warning, theme::Symbol::Failed};
    const QStringList names{tr("Good"), tr("Warning"), tr("Failed")};
    const int row = grid_->rowCount();
    auto* mark = new QLabel;
    mark->setPixmap(theme::icon(symbols.at(static_cast<std::size_t>(grade))).pixmap(16));
    mark->setAccessibleName(names.at(static_cast<int>(grade)));
    mark->setAlignment(Qt::AlignTop);
    grid_->addWidget(mark, row, 0);
    for (int column = 1; const QString& words : {subject, text}) {
        auto* label = new QLabel(words);
        label->setWordWrap(true);
        label->setAlignment(Qt::AlignTop | Qt::AlignLeft);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        grid_->addWidget(label, row, column++);
    }
}

} // namespace penumbra
