#include "widgets/outputs/output_window.h"

#include <QCloseEvent>
#include <QGuiApplication>
#include <QPainter>
#include <QTimer>
#include <QWindow>

namespace penumbra {
namespace {

QSize pixelsOf(const QScreen& screen) {
    return screen.size() * screen.devicePixelRatio();
}

} // namespace

QStringList OutputWindow::connectedOutputs() {
    QStringList names;
    for (const QScreen* screen : QGuiApplication::screens()) {
        names << (screen->name().isEmpty() ? QString::number(names.size() + 1) : screen->name());
    }
    return names;
}

QScreen* OutputWindow::screenOf(const QString& output) {
    const QList<QScreen*> screens = QGuiApplication::screens();
    for (QScreen* screen : screens) {
        if (!output.isEmpty() && screen->name().compare(output, Qt::CaseInsensitive) == 0) {
            return screen;
        }
    }
    return screens.value(output.toInt() - 1);
}

QString OutputWindow::describe(const QString& output) {
    if (output.isEmpty() || output == rehearsal) {
        return output.isEmpty() ? tr("None") : tr("A window, to rehearse");
    }
    const QScreen* screen = screenOf(output);
    return screen == nullptr
               ? tr("%1 (not connected)").arg(output)
               : tr("%1 (%2 × %3)").arg(output).arg(pixelsOf(*screen).width()).arg(pixelsOf(*screen).height());
}

std::optional<Problem> OutputWindow::problemOf(const QString& device, const QString& output, const QSize& sizePx) {
    if (output.isEmpty()) {
        return Problem{{}, tr("%1 has no output.").arg(device), tr("Choose one in its inspector.")};
    }
    if (output == rehearsal) {
        return std::nullopt;
    }
    const QScreen* screen = screenOf(output);
    if (screen == nullptr) {
        return Problem{{},
                       tr("%1 is unplugged: there is no output called %2.").arg(device, output),
                       tr("Connect it and switch it on, or choose one of: %1.").arg(connectedOutputs().join(", "))};
    }
    // A fractional scale of the desktop rounds the size.
    const QSize actual = pixelsOf(*screen);
    if (!sizePx.isEmpty() &&
        (std::abs(actual.width() - sizePx.width()) > 1 || std::abs(actual.height() - sizePx.height()) > 1)) {
        return Problem{
            {},
            tr("%1 has a picture of %2 × %3, but its output is %4.")
                .arg(device, QString::number(sizePx.width()), QString::number(sizePx.height()), describe(output)),
            tr("Set the output to that resolution, or calibrate again. Until then the picture is stretched.")};
    }
    return std::nullopt;
}

OutputWindow::OutputWindow(const QString& output, QWidget* parent)
    : QWidget(parent, output == rehearsal ? Qt::Window : Qt::Window | Qt::FramelessWindowHint), output_(output),
      wasConnected_(connected()) {
    setObjectName("outputWindow");
    setAccessibleName(describe(output));
    setAttribute(Qt::WA_QuitOnClose, false);
    setAttribute(Qt::WA_ShowWithoutActivating);
    setAttribute(Qt::WA_OpaquePaintEvent);
    // The window system may fill a new window with this before the first paint.
    setPalette(QPalette(Qt::black, Qt::black));
    if (output == rehearsal) {
        resize(480, 360);
    } else {
        setCursor(Qt::BlankCursor);
    }
    connect(qGuiApp, &QGuiApplication::screenAdded, this, &OutputWindow::followOutputs);
    connect(qGuiApp, &QGuiApplication::screenRemoved, this, &OutputWindow::followOutputs);
}

bool OutputWindow::connected() const {
    return output_ == rehearsal || screenOf(output_) != nullptr;
}

void OutputWindow::setOpen(bool open) {
    if (std::exchange(open_, open) != open) {
        place();
    }
}

void OutputWindow::setPicture(const QImage& picture) {
    picture_ = picture;
    update();
}

void OutputWindow::followOutputs() {
    // Qt is about to move the window to another screen, which may be another projector.
    if (!connected()) {
        hide();
    }
    QTimer::singleShot(0, this, [this] {
        place();
        if (std::exchange(wasConnected_, connected()) != connected()) {
            Q_EMIT connectionChanged(wasConnected_);
        }
    });
}

void OutputWindow::place() {
    disconnect(geometryWatch_);
    QScreen* target = screenOf(output_);
    if (!open_ || target == nullptr) {
        setVisible(open_ && connected());
        return;
    }
    geometryWatch_ = connect(target, &QScreen::geometryChanged, this, &OutputWindow::place, Qt::QueuedConnection);
    if (isVisible() && screen() == target && geometry() == target->geometry()) {
        return;
    }
    // X11 goes by where a window is, and Wayland by the screen that it names.
    setWindowState(Qt::WindowNoState);
    setScreen(target);
    setGeometry(target->geometry());
    setWindowState(Qt::WindowFullScreen);
    show();
    // Without a window manager nobody else would give it the screen.
    if (windowHandle()->geometry() != target->geometry()) {
        windowHandle()->setGeometry(target->geometry());
    }
}

void OutputWindow::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const bool keepsShape = output_ == rehearsal;
    if (picture_.isNull() || keepsShape || picture_.hasAlphaChannel()) {
        painter.fillRect(rect(), Qt::black);
    }
    if (!picture_.isNull()) {
        QRect area(QPoint(), keepsShape ? picture_.size().scaled(size(), Qt::KeepAspectRatio) : size());
        area.moveCenter(rect().center());
        painter.setRenderHint(QPainter::SmoothPixmapTransform, keepsShape);
        painter.drawImage(area, picture_);
    }
}

void OutputWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        Q_EMIT dismissed();
    }
}

void OutputWindow::closeEvent(QCloseEvent* /*event*/) {
    open_ = false;
    Q_EMIT dismissed();
}

} // namespace penumbra
