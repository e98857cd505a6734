#include "widgets/wizards/reflectance/reflectance_page.h"

#include "calibration/projector/photograph_mean.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/window/task.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace penumbra {

ReflectancePage::ReflectancePage(ReflectanceDraft& draft, const QString& title, const QString& instruction)
    : draft_(draft), view_(new PictureView), form_(new Form(draft.document())), verdict_(new VerdictBox),
      sideViews_(new QVBoxLayout) {
    setTitle(title);
    setSubTitle(instruction);
    view_->setObjectName("reflectanceView");
    view_->setAccessibleName(tr("The camera's picture"));
    auto* controls = new QWidget;
    auto* column = new QVBoxLayout(controls);
    column->setContentsMargins({});
    column->addWidget(form_);
    column->addWidget(verdict_);
    column->addStretch();
    QWidget* panel = scrolling(controls);
    panel->setFixedWidth(fontMetrics().averageCharWidth() * 58);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(view_, 5);
    row->addLayout(sideViews_);
    row->addWidget(panel);
    connect(&document(), &Document::changed, this, &ReflectancePage::refreshSoon);
    connect(&document(), &Document::objected, this, [this](const QString& reason) {
        if (isVisible()) {
            complain({{}, reason, {}});
        }
    });
}

void ReflectancePage::addSideView(const QString& title, QWidget* side) {
    auto* label = new QLabel(title);
    label->setBuddy(side);
    side->setAccessibleName(title);
    side->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    sideViews_->addWidget(label);
    sideViews_->addWidget(side, 1);
    static_cast<QBoxLayout*>(layout())->setStretch(1, 3);
}

void ReflectancePage::initializePage() {
    // This is not called on the way back, and a show event comes with every `completeChanged`.
    connect(wizard(), &QWizard::currentIdChanged, this, &ReflectancePage::arrive, Qt::UniqueConnection);
}

void ReflectancePage::arrive() {
    if (wizard()->currentPage() == this) {
        entered_ = false;
        draft_.darken();
        refreshSoon();
    }
}

void ReflectancePage::refreshSoon() {
    // Events go on while work runs on another thread, so a refresh waits for its end.
    if (!std::exchange(refreshPosted_, true) && !working_) {
        QMetaObject::invokeMethod(this, &ReflectancePage::refresh, Qt::QueuedConnection);
    }
}

void ReflectancePage::refresh() {
    if (working_ || !std::exchange(refreshPosted_, false) || !isVisible()) {
        return;
    }
    refreshing_ = true;
    if (!std::exchange(entered_, true)) {
        enter();
    }
    const bool ready = display();
    refreshing_ = false;
    form_->refresh();
    if (complaint_) {
        verdict_->setProblem(*complaint_);
        complaint_.reset();
    }
    if (std::exchange(ready_, ready) != ready) {
        Q_EMIT completeChanged();
    }
}

void ReflectancePage::complain(const Problem& problem) {
    complaint_ = problem;
    if (!refreshing_) {
        refreshSoon();
    }
}

bool ReflectancePage::attempt(const std::function<void(const Progress&)>& work) {
    if (std::exchange(working_, true)) {
        return false;
    }
    std::optional<Problem> problem = Problem{{}, tr("The work was stopped."), tr("Nothing has changed.")};
    Task::run(this, title(), [&](const Progress& progress) {
        try {
            work(progress);
            problem.reset();
        } catch (const InputError& error) {
            problem = error.problem();
        }
    });
    working_ = false;
    if (std::exchange(refreshPosted_, false) || !refreshing_) {
        refreshSoon();
    }
    if (problem) {
        complain(*problem);
    }
    return !problem;
}

QImage ReflectancePage::photograph(const Pattern& pattern, const ProjectorBench::Staging& staging) {
    QImage picture;
    attempt([&](const Progress& progress) {
        picture = toImage(codedPhotograph(draft_.work(progress).photograph(pattern, 3, staging), SampleType::U8));
    });
    return picture;
}

void ReflectancePage::addButton(const Caption& caption, const std::function<void()>& action) {
    form_->addButton(caption, action)->setAutoDefault(false);
}

QComboBox* ReflectancePage::addList(const Caption& caption, const QStringList& names) {
    auto* list = new QComboBox;
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list->addItems(names);
    connect(list, &QComboBox::currentIndexChanged, this, &ReflectancePage::refreshSoon);
    form_->addRow(caption, list);
    return list;
}

void ReflectancePage::fillList(QComboBox& list, const QStringList& names, int chosen) {
    const QSignalBlocker quiet(list);
    list.clear();
    list.addItems(names);
    list.setCurrentIndex(chosen);
}

Field<ReflectanceSession> ReflectancePage::sessionField() {
    return {[](Project& edited) -> ReflectanceSession& { return edited.reflectanceSession.edit(); }};
}

Field<Projector> ReflectancePage::projectorField() const {
    return {[this](Project& edited) -> Projector& { return edited.showcase.edit().projectors.at(draft_.projector()); }};
}

} // namespace penumbra
