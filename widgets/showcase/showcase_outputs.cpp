#include "widgets/showcase/showcase_outputs.h"

#include "projects/showcase/equipment.h"
#include "render/session/live_loop.h"
#include "render/showcase/live/showcase_pictures.h"
#include "widgets/outputs/output_window.h"
#include "widgets/showcase/offer.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/window/commands.h"

#include <QGuiApplication>

namespace penumbra {
namespace {

struct OutputUser {
    QString name;
    QString output;
    QSize sizePx;       ///< empty if any will do
    QString sharedWith; ///< the name of an earlier one on the same screen
};

std::vector<OutputUser> outputUsersOf(const Project& project) {
    const Showcase& showcase = showcaseOf(project);
    std::vector<OutputUser> users;
    const auto add = [&](const QString& name, const std::string& output, const QSize& sizePx) {
        const QScreen* screen = OutputWindow::screenOf(QString::fromStdString(output));
        const auto earlier = std::ranges::find_if(users, [&](const OutputUser& other) {
            return screen != nullptr && OutputWindow::screenOf(other.output) == screen;
        });
        users.push_back(
            {name, QString::fromStdString(output), sizePx, earlier != users.end() ? earlier->name : QString()});
    };
    for (std::size_t index = 0; index < showcase.projectors.size(); ++index) {
        const Projector& projector = showcase.projectors[index];
        add(projectorName(showcase, index), projector.screen,
            {projector.camera.lens.width, projector.camera.lens.height});
    }
    for (std::size_t index = 0; index < showcase.observers.size(); ++index) {
        add(observerName(showcase, index), showcase.observers[index].screen, {});
    }
    return users;
}

std::optional<Problem> outputProblemOf(const OutputUser& user) {
    if (!user.sharedWith.isEmpty()) {
        return Problem{
            {},
            ShowcaseOutputs::tr("%1 is not shown, since another device has the output %2.").arg(user.name, user.output),
            ShowcaseOutputs::tr("Choose another for it, or for %1.").arg(user.sharedWith)};
    }
    return OutputWindow::problemOf(user.name, user.output, user.sizePx);
}

/// Side by side along the foot of a screen.
QRect rehearsalPlace(const QRect& screen, int index) {
    constexpr int columns = 4;
    constexpr int marginPx = 30;
    const QSize cell(screen.width() / columns, screen.width() / columns * 3 / 4);
    return QRect(QPoint(screen.left() + index % columns * cell.width(),
                        screen.bottom() - (index / columns + 1) * cell.height()),
                 cell)
        .adjusted(marginPx / 2, marginPx, -marginPx / 2, 0);
}

} // namespace

ShowcaseOutputs::ShowcaseOutputs(Document& document, ShowControl& show, QWidget& window)
    : QObject(&window), document_(document), show_(show), window_(window),
      toggle_(command(this, "showcaseOutputs", tr("&Outputs"), Qt::CTRL | Qt::Key_9, [this] { follow(); })) {
    toggle_->setCheckable(true);
    toggle_->setToolTip(tr("Send the pictures to the projectors and the screens (Ctrl+9)"));
    offerInShowcase(toggle_, document);
    // For a main window that is dragged to another screen, and for an output that changes its size.
    watching_.setInterval(500);
    connect(&watching_, &QTimer::timeout, this, &ShowcaseOutputs::follow);
    connect(&document, &Document::replaced, this, [this] { toggle_->setChecked(false); });
    connect(&document, &Document::changed, this, &ShowcaseOutputs::follow);
    connect(&show, &ShowControl::began, this, [this] {
        toggle_->setChecked(true);
        follow();
        show_.setShowcaseProblems(reported_);
    });
    connect(&show, &ShowControl::ended, this, &ShowcaseOutputs::follow);
    connect(&show, &ShowControl::changed, this, &ShowcaseOutputs::feed);
    connect(&show.live(), &LiveLoop::controlsChanged, this, &ShowcaseOutputs::feed);
    connect(&show.live(), &LiveLoop::pictureChanged, this, [this] {
        feed();
        report();
    });
}

ShowFindings ShowcaseOutputs::survey(const Project& project) {
    using Grade = ShowFinding::Grade;
    ShowFindings findings;
    for (const OutputUser& user : outputUsersOf(project)) {
        const std::optional<Problem> problem = outputProblemOf(user);
        const bool rehearsed = user.output == OutputWindow::rehearsal;
        // One without an output may be there only to be previewed.
        const bool dark = !user.output.isEmpty() && !rehearsed &&
                          (OutputWindow::screenOf(user.output) == nullptr || !user.sharedWith.isEmpty());
        findings.push_back(
            {ShowFinding::Topic::Devices,
             dark                   ? Grade::Failed
             : problem || rehearsed ? Grade::Warning
                                    : Grade::Good,
             user.name, problem ? problem->text() : tr("Its output: %1.").arg(OutputWindow::describe(user.output))});
    }
    return findings;
}

QScreen* ShowcaseOutputs::freeScreen(const Project& project, QScreen* preferred) {
    QList<QScreen*> screens = QList<QScreen*>{preferred} + QGuiApplication::screens();
    for (const OutputUser& user : outputUsersOf(project)) {
        screens.removeAll(OutputWindow::screenOf(user.output));
    }
    return screens.value(0);
}

void ShowcaseOutputs::raise() {
    for (OutputWindow* output : windows_) {
        if (output != nullptr && output->isVisible()) {
            output->raise();
        }
    }
}

void ShowcaseOutputs::follow() {
    const Project& project = document_.project();
    const bool on = toggle_->isChecked() && isShowcase(project);
    toggle_->setChecked(on);
    on ? watching_.start() : watching_.stop();
    const std::vector<OutputUser> users = on ? outputUsersOf(project) : std::vector<OutputUser>();
    std::vector<OutputWindow*> spare = std::exchange(windows_, {});
    const std::vector<OutputWindow*> before = spare;
    std::vector<bool> live;
    outputProblems_.clear();
    for (const OutputUser& user : users) {
        const bool covers = !show_.running() && OutputWindow::screenOf(user.output) == window_.screen();
        if (covers) {
            outputProblems_.push_back(
                {{},
                 tr("%1 is shown only in a show, since its output is this window's screen.").arg(user.name),
                 tr("Move this window to another screen.")});
        } else if (const std::optional<Problem> problem = outputProblemOf(user)) {
            outputProblems_.push_back(*problem);
        }
        OutputWindow* output = nullptr;
        if (!covers && !user.output.isEmpty() && user.sharedWith.isEmpty()) {
            const auto same = std::ranges::find_if(
                spare, [&](const OutputWindow* old) { return old != nullptr && old->output() == user.output; });
            if (same != spare.end()) {
                output = std::exchange(*same, nullptr);
            } else {
                output = new OutputWindow(user.output, &window_);
                output->setGeometry(
                    rehearsalPlace(window_.screen()->availableGeometry(), static_cast<int>(windows_.size())));
                connect(output, &OutputWindow::connectionChanged, this, &ShowcaseOutputs::follow);
                connect(
                    output, &OutputWindow::dismissed, this,
                    [this] {
                        toggle_->setChecked(show_.running());
                        follow();
                    },
                    Qt::QueuedConnection);
            }
            output->setWindowTitle(user.name);
            output->setOpen(true);
        }
        windows_.push_back(output);
        if (live.size() < showcaseOf(project).projectors.size()) {
            live.push_back(output == nullptr || output->connected());
        }
    }
    for (OutputWindow* old : spare) {
        if (old != nullptr) {
            old->setOpen(false);
            old->deleteLater();
        }
    }
    if (windows_ != before) {
        fed_.reset();
    }
    show_.live().changeControls([&](LiveControls& controls) {
        controls.showcase.feedsOutputs = on;
        controls.showcase.projectorsLive = live;
    });
    feed();
    report();
}

void ShowcaseOutputs::feed() {
    // A wizard suspends the loop, and measures in the dark.
    const std::shared_ptr<const LivePicture> live = show_.running()                     ? show_.shownWhole()
                                                    : show_.live().controls().suspended ? nullptr
                                                                                        : show_.live().picture();
    if (live && live == fed_) {
        return;
    }
    fed_ = live;
    const ShowcasePictures none;
    const ShowcasePictures& pictures = live && live->showcase ? *live->showcase : none;
    const std::size_t projectors = pictures.projectors.size();
    // One that was drawn before a device came or went would reach the wrong output.
    const bool fits = projectors == showcaseOf(document_.project()).projectors.size() &&
                      projectors + pictures.overlays.size() == windows_.size();
    for (std::size_t index = 0; index < windows_.size(); ++index) {
        if (windows_[index] != nullptr) {
            windows_[index]->setPicture(!fits ? QImage()
                                              : toImage(index < projectors ? pictures.projectors[index]
                                                                           : pictures.overlays[index - projectors]));
        }
    }
}

void ShowcaseOutputs::report() {
    Warnings problems = outputProblems_;
    if (const std::shared_ptr<const LivePicture>& live = show_.live().picture(); live && live->showcase) {
        problems.insert(problems.end(), live->showcase->trackerProblems.begin(), live->showcase->trackerProblems.end());
    }
    if (problems != reported_) {
        reported_ = std::move(problems);
        show_.setShowcaseProblems(reported_);
        Q_EMIT problemsChanged(reported_);
    }
}

} // namespace penumbra
