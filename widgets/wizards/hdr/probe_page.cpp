#include "widgets/wizards/hdr/probe_page.h"

#include "widgets/wizards/common/verdict_box.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QSplitter>

namespace penumbra {

ProbePage::ProbePage(ProbeDraft& draft, const QString& title, const QString& instruction, QWidget* picture)
    : draft_(draft), verdict_(new VerdictBox), retry_(action("retry", tr("Try Again"), [this] { refresh(); })),
      controls_(new QFormLayout) {
    setTitle(title);
    setSubTitle(instruction);
    retry_->hide();
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(6, 0, 2, 0);
    column->addLayout(controls_);
    // Below the controls, which would otherwise jump from under the pointer as it grows.
    column->addWidget(verdict_);
    column->addWidget(retry_);
    column->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setWidget(side);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setMinimumWidth(380);
    auto* splitter = new QSplitter;
    splitter->addWidget(picture);
    splitter->addWidget(scroller);
    splitter->setChildrenCollapsible(false);
    splitter->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    splitter->setSizes({8300, 4100});
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitter);
}

void ProbePage::refresh() {
    if (refreshing_) {
        return;
    }
    const QScopedValueRollback guard(refreshing_, true);
    retry_->hide();
    // A box that loses the focus to a dialog of progress may edit the session meanwhile.
    for (std::optional<ProbeSession> shown; shown != session();) {
        shown = session();
        ready_ = display();
    }
    for (const std::function<void()>& show : displays_) {
        show();
    }
    Q_EMIT completeChanged();
}

bool ProbePage::reach(ProbeDraft::Stage stage) {
    const std::optional<Problem> problem = draft_.reach(stage, this);
    if (problem) {
        verdict_->setProblem(*problem);
        retry_->show();
    }
    return !problem;
}

NumberBox* ProbePage::number(const char* name, const Range& range, std::function<double(const ProbeSession&)> get,
                             const std::function<void(ProbeSession&, double)>& set) {
    auto* box = new NumberBox(range);
    box->setObjectName(name);
    displays_.emplace_back([this, box, read = std::move(get)] { box->display(read(session())); });
    connect(box, &NumberBox::valueChanged, this, [this, set](double value) {
        draft_.edit(tr("Change a Number"), [&](ProbeSession& edited) { set(edited, value); });
    });
    return box;
}

QCheckBox* ProbePage::toggle(const char* name, const QString& text, std::function<bool(const ProbeSession&)> get,
                             const std::function<void(ProbeSession&, bool)>& set) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    displays_.emplace_back([this, box, read = std::move(get)] { box->setChecked(read(session())); });
    connect(box, &QCheckBox::clicked, this,
            [this, set, text](bool on) { draft_.edit(text, [&](ProbeSession& edited) { set(edited, on); }); });
    return box;
}

QPushButton* ProbePage::action(const char* name, const QString& text, const std::function<void()>& run) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, run);
    return button;
}

QWidget* ProbePage::row(std::initializer_list<QWidget*> widgets) {
    auto* holder = new QWidget;
    auto* layout = new QHBoxLayout(holder);
    layout->setContentsMargins({});
    for (QWidget* widget : widgets) {
        layout->addWidget(widget, 1);
    }
    return holder;
}

QWidget* ProbePage::note(const QString& text) {
    auto* label = new QLabel(text);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QFormLayout* ProbePage::section(const QString& title) {
    auto* group = new QGroupBox(title);
    controls_->addRow(group);
    auto* form = new QFormLayout(group);
    form->setContentsMargins(6, 6, 6, 6);
    form->setVerticalSpacing(4);
    return form;
}

} // namespace penumbra
