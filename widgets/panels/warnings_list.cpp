#include "widgets/panels/warnings_list.h"

#include "widgets/document/project_steps.h"
#include "widgets/window/theme.h"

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
    connect(this, &QListWidget::itemClicked, this, [this](const QListWidgetItem* clicked) {
        if (const std::optional<Selection> cause = causeOf(listed_.at(row(clicked)), document_.project())) {
            document_.select(*cause);
        }
    });
    connect(&document, &Document::changed, this, &WarningsList::refresh);
    connect(&live, &LiveLoop::statusChanged, this, &WarningsList::refresh);
}

void WarningsList::refresh() {
    Warnings warnings = document_.warnings();
    const Warnings& fromFiles = live_.status().loaded.warnings;
    warnings.insert(warnings.end(), fromFiles.begin(), fromFiles.end());
    if (warnings == listed_) {
        return;
    }
    listed_ = std::move(warnings);
    clear();
    const QIcon icon = theme::icon(theme::Symbol::Warning);
    for (const Problem& warning : listed_) {
        const Problem brief{warning.file.filename(), warning.cause, warning.remedy};
        auto* item = new QListWidgetItem(icon, brief.text(), this);
        item->setToolTip(warning.text());
    }
    Q_EMIT listChanged(!listed_.empty());
}

} // namespace penumbra
