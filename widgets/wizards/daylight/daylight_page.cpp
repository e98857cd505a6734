#include "widgets/wizards/daylight/daylight_page.h"

#include "widgets/window/task.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace penumbra {

DaylightPage::DaylightPage(DaylightDraft& draft, const QString& title, const QString& instruction)
    : draft_(draft), view_(new PictureView), form_(new Form(draft.document)), verdict_(new VerdictBox) {
    setTitle(title);
    setSubTitle(instruction);
    view_->setObjectName("daylightView");
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->addWidget(form_);
    // Below the controls, which would otherwise jump from under the pointer as it grows.
    column->addWidget(verdict_);
    column->addStretch();
    QWidget* scroller = scrolling(side);
    scroller->setFixedWidth(fontMetrics().averageCharWidth() * 64);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view_, 1);
    layout->addWidget(scroller);
    connect(&draft.document, &Document::changed, this, &DaylightPage::refreshSoon);
    connect(&draft.document, &Document::objected, this,
            [this](const QString& reason) { objection_ = isVisible() ? reason : QString(); });
}

void DaylightPage::showEvent(QShowEvent* event) {
    QWizardPage::showEvent(event);
    refreshSoon();
}

void DaylightPage::refreshSoon() {
    if (!std::exchange(refreshPosted_, true)) {
        QMetaObject::invokeMethod(this, &DaylightPage::refresh, Qt::QueuedConnection);
    }
}

void DaylightPage::refresh() {
    refreshPosted_ = false;
    // Events go on while work runs on another thread, which has the survey to itself.
    refreshOwed_ = working_;
    if (working_ || !isVisible()) {
        return;
    }
    form_->refresh();
    const bool ready = display();
    if (!objection_.isEmpty()) {
        verdict_->setVerdict({Verdict::Grade::Bad, std::exchange(objection_, {}), {}});
    }
    // The wizard answers this by hiding the page and showing it again, which asks for another refresh.
    if (std::exchange(ready_, ready) != ready) {
        Q_EMIT completeChanged();
    }
}

bool DaylightPage::attempt(const std::function<void(const Progress&)>& work) {
    if (std::exchange(working_, true)) {
        return false;
    }
    std::optional<Problem> problem;
    const bool completed = Task::run(this, title(), [&](const Progress& progress) {
        try {
            work(progress);
        } catch (const InputError& error) {
            problem = error.problem();
        }
    });
    working_ = false;
    if (std::exchange(refreshOwed_, false)) {
        refreshSoon();
    }
    if (problem || !completed) {
        verdict_->setProblem(problem.value_or(
            Problem{{}, tr("The work was stopped."), tr("Go back and come here again to repeat it.")}));
    }
    return completed && !problem;
}

QComboBox* DaylightPage::addOption(const Caption& caption, const QStringList& names) {
    auto* box = new QComboBox;
    box->addItems(names);
    connect(box, &QComboBox::currentIndexChanged, this, &DaylightPage::refreshSoon);
    form_->addRow(caption, box);
    return box;
}

void DaylightPage::addButton(const Caption& caption, const std::function<void()>& action) {
    form_->addButton(caption, action)->setAutoDefault(false);
}

void DaylightPage::addPhotoRows() {
    photo_ = addOption({"photo", tr("Picture")}, {tr("The video"), tr("The probe")});
    choosePhoto(project().video.empty() ? DaylightSurvey::Photo::Probe : DaylightSurvey::Photo::Video);
    form_->showWhile([this](Project&) { return chosenPhoto() == DaylightSurvey::Photo::Video; });
    addButton({"laterFrame", tr("Take a Later Frame"), tr("For one with sun, or without people")}, [this] {
        survey().skipAhead();
        refreshSoon();
    });
    form_->showWhile({});
}

DaylightSurvey::Photo DaylightPage::chosenPhoto() const {
    return static_cast<DaylightSurvey::Photo>(photo_->currentIndex());
}

void DaylightPage::choosePhoto(DaylightSurvey::Photo photo) {
    photo_->setCurrentIndex(static_cast<int>(photo));
}

QLineEdit* DaylightPage::addTimeLine(const Caption& caption, const std::function<void(QLineEdit&)>& edited) {
    auto* line = new QLineEdit;
    line->setPlaceholderText(tr("As in %1").arg("2025-06-10T11:00+02:00"));
    line->setAccessibleName(caption.label);
    auto* now = new QToolButton;
    now->setText(tr("Now"));
    now->setToolTip(tr("By this computer's clock"));
    connect(line, &QLineEdit::editingFinished, this, [line, edited] {
        if (line->isModified()) {
            edited(*line);
        }
    });
    connect(now, &QToolButton::clicked, this, [line, edited] {
        line->setText(QString::fromStdString(Moment::now().text()));
        edited(*line);
    });
    QWidget* row = inRow({line, now});
    row->setFocusProxy(line);
    form_->addRow(caption, row);
    return line;
}

} // namespace penumbra
