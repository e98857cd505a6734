#include "widgets/show/presenter_console.h"

#include "capture/devices/device_clock.h"
#include "render/session/live_loop.h"
#include "widgets/window/theme.h"

#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>

namespace penumbra {

PresenterConsole::PresenterConsole(ShowControl& control, QWidget* parent)
    : QWidget(parent, Qt::Window), control_(control), preview_(new QLabel), audience_(new QLabel),
      cues_(new QListWidget), trouble_(new QLabel), log_(new QPlainTextEdit) {
    setObjectName("presenterConsole");
    setWindowTitle(tr("Presenter's Console"));
    setAttribute(Qt::WA_QuitOnClose, false);
    preview_->setFixedSize(288, 200);
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setStyleSheet("background: black");
    preview_->setAccessibleName(tr("The live picture"));
    audience_->setObjectName("audienceState");
    cues_->setObjectName("consoleCues");
    cues_->setAccessibleName(tr("Cues"));
    cues_->setStyleSheet("font-size: 12pt");
    cues_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    trouble_->setObjectName("showTrouble");
    trouble_->setTextFormat(Qt::PlainText);
    trouble_->setWordWrap(true);
    trouble_->setStyleSheet("background: #5c4512; color: white; padding: 6px; border-radius: 4px;");
    log_->setObjectName("consoleLog");
    log_->setAccessibleName(tr("Log"));
    log_->setReadOnly(true);
    log_->setFixedHeight(5 * fontMetrics().lineSpacing() + 12);

    auto* grid = new QGridLayout(this);
    grid->addWidget(audience_, 0, 0, 1, 2);
    grid->addWidget(preview_, 1, 0, Qt::AlignTop);
    grid->addWidget(cues_, 1, 1);
    grid->addLayout(buttonGrid(), 2, 0, 1, 2);
    grid->addWidget(trouble_, 3, 0, 1, 2);
    grid->addWidget(log_, 4, 0, 1, 2);

    // A few pictures a second are enough to steer by, and take little from the show.
    refreshing_.setInterval(250);
    connect(&refreshing_, &QTimer::timeout, this, &PresenterConsole::showPicture);
    connect(&refreshing_, &QTimer::timeout, this, &PresenterConsole::showState);
    connect(&control, &ShowControl::changed, this, &PresenterConsole::showState);
    connect(&control.log(), &ShowLog::written, this, &PresenterConsole::showLog);
    connect(cues_, &QListWidget::itemPressed, this, [this](QListWidgetItem* item) { control_.go(cues_->row(item)); });
}

QLayout* PresenterConsole::buttonGrid() {
    constexpr int columns = 5;
    auto* grid = new QGridLayout;
    const auto add = [&](const char* name, const QString& text, const QString& key, const std::function<void()>& run) {
        auto* button = new QPushButton(text + '\n' + key);
        button->setObjectName(name);
        button->setAccessibleName(text);
        connect(button, &QPushButton::clicked, this, run);
        grid->addWidget(button, grid->count() / columns, grid->count() % columns);
        return button;
    };
    const auto addSwitch = [&](const char* name, const QString& text, const QString& key, ShowSwitch which) {
        QPushButton* button = add(name, text, key, [this, which] { control_.toggle(which); });
        button->setCheckable(true);
        button->setStyleSheet("QPushButton:checked { color: black; background: " + theme::warning.name() + " }");
        switches_.emplace_back(which, button);
    };
    add("consolePrevious", tr("Previous"), tr("Page Up"), [this] { control_.previous(); });
    add("consoleNext", tr("Next"), tr("Page Down"), [this] { control_.next(); });
    addSwitch("consoleBlackout", tr("Blackout"), "B", ShowSwitch::Blackout);
    addSwitch("consoleFreeze", tr("Freeze"), "F", ShowSwitch::Freeze);
    addSwitch("consoleObjectsOff", tr("Objects Off"), "V", ShowSwitch::ObjectsOff);
    addSwitch("consolePause", tr("Pause"), tr("Space"), ShowSwitch::Pause);
    addSwitch("consoleLoop", tr("Loop"), "L", ShowSwitch::Loop);
    add("consoleScreenshot", tr("Screenshot"), "S", [this] { control_.takeScreenshot(); });
    addSwitch("consoleRecord", tr("Record"), "R", ShowSwitch::Record);
    add("consoleLeave", tr("Leave"), tr("Esc"), [this] { Q_EMIT leaveWanted(); });
    return grid;
}

void PresenterConsole::showEvent(QShowEvent* /*event*/) {
    refreshing_.start();
    showState();
    showLog();
    showPicture();
}

void PresenterConsole::hideEvent(QHideEvent* /*event*/) {
    refreshing_.stop();
}

void PresenterConsole::showState() {
    if (!control_.running() || !refreshing_.isActive()) {
        return;
    }
    const CuePlayer& player = control_.player();
    const auto count = static_cast<int>(player.cues().size());
    while (cues_->count() > std::max(count, 1)) {
        delete cues_->takeItem(cues_->count() - 1);
    }
    for (int cue = 0; cue < std::max(count, 1); ++cue) {
        QListWidgetItem* item = cue < cues_->count() ? cues_->item(cue) : new QListWidgetItem(cues_);
        item->setText(count == 0 ? tr("No cues")
                                 : QString("%1  %2").arg(cue + 1).arg(QString::fromStdString(player.cues()[cue].name)));
    }
    cues_->setCurrentRow(player.cue(), QItemSelectionModel::ClearAndSelect);
    for (const auto& [which, button] : switches_) {
        button->setChecked(control_.isOn(which));
    }

    const bool black = control_.isOn(ShowSwitch::Blackout);
    const bool frozen = control_.isOn(ShowSwitch::Freeze);
    const bool paused = control_.isOn(ShowSwitch::Pause);
    const bool waiting = control_.holdsPicture() && !control_.heldPicture();
    QStringList words{black     ? tr("The audience sees black")
                      : frozen  ? tr("The audience sees a frozen picture")
                      : waiting ? tr("Loading")
                      : paused  ? tr("Paused")
                                : tr("Live")};
    if (const double rate = control_.health().framesPerSecond(); rate >= 1) {
        words << tr("%1 fps").arg(qRound(rate));
    }
    if (control_.isOn(ShowSwitch::Loop) && count > 0) {
        words << tr("next cue in %1 s").arg(std::max(0, qRound(player.dueSeconds() - deviceSeconds())));
    }
    audience_->setText(words.join(" · "));
    const QString style = "font-size: 12pt; font-weight: bold; color: " +
                          (black || frozen || paused ? theme::warning : theme::good).name();
    if (audience_->styleSheet() != style) {
        audience_->setStyleSheet(style);
    }
    trouble_->setText(control_.health().trouble());
    trouble_->setVisible(!trouble_->text().isEmpty());
}

void PresenterConsole::showLog() {
    if (refreshing_.isActive()) {
        log_->setPlainText(control_.log().recent().join('\n'));
        log_->moveCursor(QTextCursor::End);
        log_->ensureCursorVisible();
    }
}

void PresenterConsole::showPicture() {
    if (const std::shared_ptr<const LivePicture>& live = control_.live().picture()) {
        const Frame& frame = live->picture;
        const QImage whole(frame.bytes.data(), frame.width, frame.height, QImage::Format_RGBX8888);
        // Smoothing the whole picture would cost as much as showing it to the audience.
        const QImage rough = whole.scaled(2 * preview_->size(), Qt::KeepAspectRatio);
        preview_->setPixmap(
            QPixmap::fromImage(rough.scaled(preview_->size(), Qt::KeepAspectRatio, Qt::SmoothTransformation)));
    }
}

} // namespace penumbra
