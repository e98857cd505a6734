#include "widgets/wizards/common/verdict_box.h"

#include "widgets/window/theme.h"

#include <QGridLayout>
#include <QLabel>

namespace penumbra {

VerdictBox::VerdictBox(QWidget* parent)
    : QFrame(parent), symbol_(new QLabel), summary_(new QLabel), advice_(new QLabel) {
    setObjectName("verdict");
    for (QLabel* label : {summary_, advice_}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    QFont bold = summary_->font();
    bold.setBold(true);
    summary_->setFont(bold);
    auto* grid = new QGridLayout(this);
    grid->addWidget(symbol_, 0, 0, Qt::AlignTop);
    grid->addWidget(summary_, 0, 1);
    grid->addWidget(advice_, 1, 1);
    grid->setColumnStretch(1, 1);
    hide();
}

void VerdictBox::setVerdict(const Verdict& verdict) {
    constexpr std::array symbols{theme::Symbol::Done, theme::Symbol::Warning, theme::Symbol::Failed};
    constexpr std::array colours{theme::good, theme::warning, theme::failure};
    const auto grade = static_cast<std::size_t>(verdict.grade);
    setStyleSheet(QString("penumbra--VerdictBox { border: 1px solid %1; border-radius: 4px; background: %2; }")
                      .arg(colours.at(grade).name(), theme::base.name()));
    symbol_->setPixmap(theme::icon(symbols.at(grade)).pixmap(20));
    summary_->setText(verdict.summary);
    advice_->setText(verdict.advice.join('\n'));
    advice_->setVisible(!verdict.advice.isEmpty());
    show();
}

void VerdictBox::setProblem(const Problem& problem) {
    const QString file = problem.file.empty() ? QString() : toQString(problem.file.filename()) + ": ";
    setVerdict({Verdict::Grade::Bad, file + problem.cause, {problem.remedy}});
}

void VerdictBox::clear() {
    summary_->clear();
    advice_->clear();
    hide();
}

QString VerdictBox::text() const {
    return (summary_->text() + '\n' + advice_->text()).trimmed();
}

} // namespace penumbra
