#include "widgets/panels/warnings_list.h"

#include "render/scene/quality_limits.h"
#include "widgets/document/project_steps.h"
#include "widgets/window/commands.h"
#include "widgets/window/theme.h"

#include <QDockWidget>
#include <QKeyEvent>

#include <span>

namespace penumbra {

WarningsList::WarningsList(Document& document, LiveLoop& live, QWidget* parent)
    : QListWidget(parent), document_(document), live_(live) {
    setObjectName("warnings");
    setFrameShape(QFrame::NoFrame);
    setWordWrap(true);
    setResizeMode(Adjust);
    setSpacing(2);
    setTextElideMode(Qt::ElideNone);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setAccessibleName(tr("Warnings"));
    connect(this, &QListWidget::itemClicked, this,
            [this](const QListWidgetItem* clicked) { leadTo(listed_.at(row(clicked))); });
    connect(&document, &Document::changed, this, &WarningsList::refresh);
    connect(&live, &LiveLoop::statusChanged, this, &WarningsList::refresh);
}

void WarningsList::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentRow() >= 0) {
        leadTo(listed_.at(currentRow()));
    } else {
        QListWidget::keyPressEvent(event);
    }
}

// The problem is a copy, since following it may change the list.
void WarningsList::leadTo(Problem problem) { // NOLINT(performance-unnecessary-value-param)
    const Project& project = document_.project();
    Warnings ofQuality;
    affordableQuality(project, ofQuality);
    if (const std::optional<Selection> cause = causeOf(problem, project)) {
        document_.select(*cause);
    } else if (std::ranges::count(ofQuality, problem) > 0 || problem.cause.contains("\"render.")) {
        if (auto* lighting = window()->findChild<QDockWidget*>("lightingDock")) {
            lighting->raise();
        }
    } else if (problem.file.empty() && project.video.device) {
        triggerCommand(*this, "showDevices");
    }
    if (std::ranges::count(missing_, problem) > 0) {
        Q_EMIT missingChosen(problem.file);
    }
}

void WarningsList::showMissing(const std::vector<Path>& files) {
    // A sequence goes missing by the thousand, and one of its frames finds the rest.
    constexpr std::size_t mostListed = 8;
    missing_.clear();
    for (const Path& file : std::span(files).first(std::min(files.size(), mostListed))) {
        missing_.push_back({file, tr("The file is missing."), tr("Click here to find it.")});
    }
    refresh();
}

void WarningsList::showShowcaseProblems(const Warnings& problems) {
    ofShowcase_ = problems;
    refresh();
}

void WarningsList::refresh() {
    Warnings warnings = missing_;
    warnings.insert(warnings.end(), document_.warnings().begin(), document_.warnings().end());
    const Warnings& fromFiles = live_.status().loaded.warnings;
    warnings.insert(warnings.end(), fromFiles.begin(), fromFiles.end());
    warnings.insert(warnings.end(), ofShowcase_.begin(), ofShowcase_.end());
    if (warnings == listed_) {
        return;
    }
    listed_ = std::move(warnings);
    clear();
    const QIcon icon = theme::icon(theme::Symbol::Warning);
    const QIcon lost = theme::icon(theme::Symbol::Failed);
    for (const Problem& warning : listed_) {
        const Problem brief{warning.file.filename(), warning.cause, warning.remedy};
        auto* item = new QListWidgetItem(count() < std::ssize(missing_) ? lost : icon, brief.text(), this);
        item->setToolTip(warning.text());
    }
    Q_EMIT listChanged(!listed_.empty());
}

} // namespace penumbra
