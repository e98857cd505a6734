#include "widgets/show/check_dialog.h"

#include "widgets/forms/form.h"
#include "widgets/show/readiness.h"
#include "widgets/window/theme.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace penumbra {
namespace {

QLabel* findingLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QLabel* gradeMark(ShowFinding::Grade grade) {
    constexpr std::array symbols{theme::Symbol::Done, theme::Symbol::Warning, theme::Symbol::Failed};
    const QStringList names{CheckDialog::tr("Good"), CheckDialog::tr("Warning"), CheckDialog::tr("Failed")};
    auto* mark = new QLabel;
    mark->setPixmap(theme::icon(symbols.at(static_cast<std::size_t>(grade))).pixmap(16));
    mark->setAccessibleName(names.at(static_cast<int>(grade)));
    mark->setAlignment(Qt::AlignTop);
    return mark;
}

QWidget* findingTable(const ShowFindings& findings) {
    auto* table = new QWidget;
    auto* grid = new QGridLayout(table);
    grid->setColumnMinimumWidth(1, 130);
    grid->setColumnStretch(2, 1);
    std::optional<ShowFinding::Topic> topic;
    for (const ShowFinding& finding : findings) {
        if (std::exchange(topic, finding.topic) != finding.topic) {
            auto* heading = new QLabel(Readiness::title(finding.topic));
            heading->setProperty("heading", true);
            heading->setIndent(0);
            grid->addWidget(heading, grid->rowCount(), 0, 1, 3);
        }
        const int row = grid->rowCount();
        grid->addWidget(gradeMark(finding.grade), row, 0);
        grid->addWidget(findingLabel(finding.subject), row, 1);
        grid->addWidget(findingLabel(finding.text), row, 2);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    return table;
}

} // namespace

CheckDialog::CheckDialog(const ShowFindings& findings, QWidget* parent) : QDialog(parent) {
    setObjectName("showCheck");
    setWindowTitle(tr("Check Before the Show"));
    resize(700, 520);
    auto* verdict = new QLabel(Readiness::verdict(findings));
    verdict->setObjectName("checkVerdict");
    const QColor colour =
        std::array{theme::good, theme::warning, theme::failure}.at(static_cast<std::size_t>(worstOf(findings)));
    verdict->setStyleSheet("font-size: 13pt; font-weight: bold; color: " + colour.name());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(tr("Start the Show"), QDialogButtonBox::AcceptRole)->setObjectName("startChecked");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    QWidget* table = scrolling(findingTable(findings));
    table->setFocusPolicy(Qt::TabFocus);
    table->setAccessibleName(tr("Findings"));
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(verdict);
    rows->addWidget(table, 1);
    rows->addWidget(buttons);
}

} // namespace penumbra
