#include "tests/widgets/workstation.h"

#include "widgets/panels/steps_list.h"
#include "widgets/window/file_menu.h"
#include "widgets/window/theme.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QTest>

namespace penumbra::test {
namespace {

constexpr int patienceMs = 120'000;

void require(bool holds, const QString& failure) {
    if (!holds) {
        throw std::runtime_error(failure.toStdString());
    }
}

void typeInto(QWidget& field, const QString& text) {
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
}

} // namespace

Workstation::Workstation(Opening opening) {
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QLocale::setDefault(QLocale::c());
    theme::apply();
    QObject::connect(&answering_, &QTimer::timeout, &window, [this] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (dialog != nullptr && !answers_.empty() && answers_.front()(*dialog)) {
            answers_.pop_front();
        } else if (dialog != nullptr && dialog->objectName() == "importDialog") {
            click("acceptImport");
        } else if (auto* box = qobject_cast<QMessageBox*>(dialog)) {
            QTest::qFail(qPrintable("Unexpected message: " + box->text()), __FILE__, __LINE__);
            box->done(QMessageBox::Cancel);
        }
    });
    answering_.start(20);
    window.resize(1366, 740);
    window.show();
    require(QTest::qWaitForWindowExposed(&window), "The window did not appear.");
    if (opening == Empty) {
        window.live().changeControls([](LiveControls& controls) { controls.playing = false; });
        press(Qt::Key_Home);
        return;
    }
    window.files().openPath(scene.write());
    press(Qt::Key_Space);
    press(Qt::Key_Home);
    settle();
}

QWidget& Workstation::findWidget(const QString& name) {
    QCoreApplication::processEvents();
    QWidget* found = nullptr;
    for (QWidget* widget : window.findChildren<QWidget*>(name)) {
        found = widget->isVisible() ? widget : found;
    }
    require(found != nullptr, "Nothing on screen is called " + name);
    return *found;
}

void Workstation::settle() {
    require(QTest::qWaitFor([this] { return window.live().upToDate(); }, patienceMs), "The live loop did not answer.");
}

Frame Workstation::picture() {
    settle();
    const LiveStatus& status = window.live().status();
    require(!status.problem, status.problem ? status.problem->text() : QString());
    return window.live().picture()->picture;
}

void Workstation::trigger(const QString& action) {
    auto* found = window.findChild<QAction*>(action);
    require(found != nullptr && found->isEnabled() && found->isVisible(), "No command is called " + action);
    found->trigger();
}

void Workstation::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    // There is no window manager to give the focus back after a dialog.
    window.activateWindow();
    require(QTest::qWaitForWindowActive(&window), "The window did not become active.");
    QTest::keyClick(window.focusWidget() != nullptr ? window.focusWidget() : &window, key, modifiers);
}

void Workstation::click(const QString& name) {
    QWidget& named = find(name);
    QWidget* button = named.inherits("QAbstractButton") ? &named : named.findChild<QAbstractButton*>();
    QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
}

void Workstation::type(const QString& name, const QString& text) {
    QWidget& field = find(name);
    typeInto(field.focusProxy() != nullptr ? *field.focusProxy() : field, text);
}

void Workstation::choose(const QString& name, const QString& entry) {
    auto& box = find<QComboBox>(name);
    const int index = box.findText(entry);
    require(index >= 0, name + " does not offer " + entry);
    box.showPopup();
    box.view()->setCurrentIndex(box.model()->index(index, 0));
    QTest::keyClick(box.view(), Qt::Key_Return);
}

void Workstation::chooseStep(Part part) {
    auto& steps = find<StepsList>("steps");
    steps.scrollToItem(steps.item(steps.rowOf(part)));
    QTest::mouseClick(steps.viewport(), Qt::LeftButton, {},
                      steps.visualItemRect(steps.item(steps.rowOf(part))).center());
}

void Workstation::raise(const QString& dock) {
    auto* found = window.findChild<QDockWidget*>(dock);
    found->show();
    found->raise();
}

void Workstation::drag(QWidget& widget, const QPoint& from, const QPoint& to) {
    constexpr int moves = 5;
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    for (int move = 1; move <= moves; ++move) {
        const QPointF point = from + (to - from) * move / moves;
        QMouseEvent event(QEvent::MouseMove, point, widget.mapToGlobal(point), Qt::NoButton, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&widget, &event);
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
}

void Workstation::willChooseFile(const Path& file) {
    answers_.emplace_back([file](QWidget& dialog) {
        auto* chooser = qobject_cast<QFileDialog*>(&dialog);
        if (chooser != nullptr) {
            // A file that is selected in the list would count for more than the name.
            chooser->findChild<QAbstractItemView*>("listView")->clearSelection();
            chooser->findChild<QLineEdit*>("fileNameEdit")->setText(toQString(file));
            QMetaObject::invokeMethod(chooser, "accept", Qt::QueuedConnection);
        }
        return chooser != nullptr;
    });
}

void Workstation::willEnter(const QString& text) {
    answers_.emplace_back([text](QWidget& dialog) {
        const bool asks = dialog.inherits("QInputDialog");
        if (asks) {
            typeInto(*dialog.findChild<QLineEdit*>(), text);
        }
        return asks;
    });
}

void Workstation::willAnswer(QMessageBox::StandardButton button) {
    answers_.emplace_back([this, button](QWidget& dialog) {
        auto* box = qobject_cast<QMessageBox*>(&dialog);
        if (box != nullptr) {
            lastMessage = box->text();
            QTest::mouseClick(box->button(button), Qt::LeftButton);
        }
        return box != nullptr;
    });
}

void Workstation::willWork(const QString& dialogName, const std::function<void(QWidget& dialog)>& work) {
    answers_.emplace_back([dialogName, work](QWidget& dialog) {
        const bool wanted = dialog.objectName() == dialogName;
        if (wanted) {
            work(dialog);
            // After a failed check it would stay for ever.
            if (dialog.isVisible()) {
                dialog.close();
            }
        }
        return wanted;
    });
}

void Workstation::willCancelProgress() {
    answers_.emplace_back([](QWidget& dialog) {
        const bool isProgress = dialog.objectName() == "progress";
        if (isProgress) {
            QTest::keyClick(&dialog, Qt::Key_Escape);
        }
        return isProgress;
    });
}

} // namespace penumbra::test
