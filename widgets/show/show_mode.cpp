#include "widgets/show/show_mode.h"

#include "projects/records/showcase.h"
#include "render/session/live_loop.h"
#include "widgets/outputs/output_window.h"
#include "widgets/show/check_dialog.h"
#include "widgets/show/presenter_console.h"
#include "widgets/show/readiness.h"
#include "widgets/show/show_cover.h"
#include "widgets/showcase/showcase_outputs.h"
#include "widgets/window/task.h"

#include <QApplication>
#include <QKeyEvent>
#include <QScreen>
#include <QWindow>

namespace penumbra {

ShowMode::ShowMode(Document& document, LiveLoop& live, QWidget& window, QWidget& viewport)
    : document_(document), window_(window), control_(live) {
    new ShowCover(control_, viewport);
    connect(&document, &Document::changed, this, [this] { control_.setProject(document_.project()); });
    // A projector that is unplugged and comes back gets the picture again. Qt moves windows after these signals.
    for (const auto signal : {&QGuiApplication::screenAdded, &QGuiApplication::screenRemoved}) {
        connect(qGuiApp, signal, this, [this] {
            if (control_.running()) {
                control_.log().write(tr("A screen was connected or removed."));
                QTimer::singleShot(500, this, &ShowMode::placeWindows);
            }
        });
    }
}

void ShowMode::start(const ShowStart& from) {
    from_ = from;
    Q_EMIT wanted(true);
}

void ShowMode::check() {
    ShowFindings findings;
    const Project project = document_.project();
    if (Task::runAlone(&window_, control_.live(), tr("Check Before the Show"),
                       [&](const Progress& progress) { findings = Readiness::check(project, progress); })) {
        Readiness::addOutputs(findings, project);
        auto* dialog = new CheckDialog(findings, &window_);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QDialog::accepted, this, [this] { start(); });
        dialog->open();
    }
}

void ShowMode::enter() {
    geometryBefore_ = window_.isMaximized() ? window_.normalGeometry() : window_.geometry();
    control_.live().changeControls([](LiveControls& controls) { controls.compareWith.reset(); });
    control_.output().setFolder(settings_.folder);
    control_.begin(document_.project(), document_.title(), std::exchange(from_, {}));
    if (!settings_.screen.isEmpty() && settings_.namedScreen() == nullptr) {
        control_.log().write(tr("The screen %1 is not connected, so another is used.").arg(settings_.screen));
    }
    qApp->installEventFilter(this);
    placeWindows();
}

void ShowMode::leave() {
    qApp->removeEventFilter(this);
    if (console_) {
        console_->hide();
    }
    control_.end();
    window_.showNormal();
    if (geometryBefore_.isValid()) {
        window_.setGeometry(geometryBefore_);
    }
}

/// A showcase's audience looks at its outputs, and the preview must stay off those.
QScreen* ShowMode::pictureScreen() const {
    if (!isShowcase(document_.project())) {
        return settings_.audienceScreen(window_.screen());
    }
    QScreen* named = settings_.namedScreen();
    QScreen* free = ShowcaseOutputs::freeScreen(document_.project(), named != nullptr ? named : window_.screen());
    return free != nullptr ? free : window_.screen();
}

void ShowMode::placeWindows() {
    if (!control_.running()) {
        return;
    }
    QScreen* audience = pictureScreen();
    if (audience != window_.screen()) {
        // X11 goes by where a window is, and Wayland by the screen that it names.
        window_.setWindowState(Qt::WindowNoState);
        window_.setScreen(audience);
        window_.setGeometry(audience->geometry());
    }
    window_.showFullScreen();
    // Without a window manager, as on a kiosk, nobody else would give it the screen or the keys.
    if (window_.windowHandle()->geometry() != audience->geometry()) {
        window_.windowHandle()->setGeometry(audience->geometry());
    }
    window_.activateWindow();
    Q_EMIT placed();
    // Beside a showcase's outputs, the preview is the presenter's own unless a screen was named for it.
    const bool unseenByAudience =
        !isShowcase(document_.project()) ||
        (settings_.screen.isEmpty() && ShowcaseOutputs::freeScreen(document_.project(), audience) != nullptr);
    if (settings_.console || (ShowSettings::presenterScreen(audience) != nullptr && unseenByAudience)) {
        openConsole();
    } else if (console_) {
        console_->hide();
    }
}

void ShowMode::openConsole() {
    if (!console_) {
        console_ = new PresenterConsole(control_, &window_);
        connect(console_, &PresenterConsole::leaveWanted, this, [this] { Q_EMIT wanted(false); });
        console_->adjustSize();
    }
    QScreen* audience = pictureScreen();
    QScreen* own = isShowcase(document_.project()) ? nullptr : ShowSettings::presenterScreen(audience);
    const QRect area = (own != nullptr ? own : audience)->availableGeometry();
    QRect place = console_->rect();
    own != nullptr ? place.moveCenter(area.center()) : place.moveBottomRight(area.bottomRight() - QPoint(20, 50));
    console_->move(place.topLeft());
    console_->show();
    console_->raise();
}

/// Clickers send the keys of slide programs: the page keys or the arrows, B or a full stop, and F5.
std::function<void()> ShowMode::commandFor(const QKeyEvent& key) {
    const auto toggling = [this](ShowSwitch which) { return [this, which] { control_.toggle(which); }; };
    if (key.modifiers() == Qt::ControlModifier && key.key() == Qt::Key_Q) {
        return [this] { window_.close(); };
    }
    if (key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) {
        return {};
    }
    if (key.key() >= Qt::Key_1 && key.key() <= Qt::Key_9) {
        return [this, cue = key.key() - Qt::Key_1] { control_.go(cue); };
    }
    switch (key.key()) {
    case Qt::Key_PageDown:
    case Qt::Key_Right:
    case Qt::Key_Down:
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_N:
        return [this] { control_.next(); };
    case Qt::Key_PageUp:
    case Qt::Key_Left:
    case Qt::Key_Up:
    case Qt::Key_Backspace:
    case Qt::Key_P:
        return [this] { control_.previous(); };
    case Qt::Key_Home:
        return [this] { control_.rewind(); };
    case Qt::Key_End:
        return [this] { control_.go(static_cast<int>(control_.player().cues().size()) - 1); };
    case Qt::Key_F5:
        return [this] {
            for (const ShowSwitch which :
                 {ShowSwitch::Blackout, ShowSwitch::Freeze, ShowSwitch::ObjectsOff, ShowSwitch::Pause}) {
                control_.set(which, false);
            }
        };
    case Qt::Key_B:
    case Qt::Key_Period:
        return toggling(ShowSwitch::Blackout);
    case Qt::Key_F:
        return toggling(ShowSwitch::Freeze);
    case Qt::Key_V:
        return toggling(ShowSwitch::ObjectsOff);
    case Qt::Key_Space:
        return toggling(ShowSwitch::Pause);
    case Qt::Key_L:
        return toggling(ShowSwitch::Loop);
    case Qt::Key_R:
        return toggling(ShowSwitch::Record);
    case Qt::Key_S:
        return [this] { control_.takeScreenshot(); };
    case Qt::Key_C:
        return [this] { console_ && console_->isVisible() ? console_->hide() : openConsole(); };
    case Qt::Key_Escape:
    case Qt::Key_F11:
        return [this] { Q_EMIT wanted(false); };
    default:
        return {};
    }
}

/// The show's keys come before every shortcut and every widget, in all of its windows.
bool ShowMode::eventFilter(QObject* watched, QEvent* event) {
    if ((event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride) || !watched->isWidgetType()) {
        return false;
    }
    const QWidget* top = static_cast<QWidget*>(watched)->window();
    const auto& key = static_cast<const QKeyEvent&>(*event);
    const std::function<void()> run =
        top == &window_ || top == console_ || qobject_cast<const OutputWindow*>(top) != nullptr ? commandFor(key)
                                                                                                : nullptr;
    if (!run) {
        return false;
    }
    event->accept();
    // A button that is held must not run through the cues.
    if (event->type() == QEvent::KeyPress && !key.isAutoRepeat()) {
        run();
    }
    return true;
}

} // namespace penumbra
