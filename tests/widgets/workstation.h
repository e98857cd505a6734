#pragma once

#include "tests/render/small_scene.h"
#include "tests/widgets/page_shots.h"
#include "widgets/window/main_window.h"

#include <QMessageBox>
#include <QTimer>

#include <deque>

namespace penumbra::test {

/// The main window on a small scene, paused, and worked by mouse and keys.
class Workstation {
public:
    enum Opening : std::uint8_t { Scene, Empty };

    /// A test that opens a project of its own saves a load by starting `Empty`.
    explicit Workstation(Opening opening = Scene);

    /// The widget of that name which is on screen, the last if there are several. Throws if there is none.
    template <class Widget = QWidget>
    Widget& find(const QString& name) {
        return dynamic_cast<Widget&>(findWidget(name));
    }

    /// Waits until the picture answers every edit, and returns it.
    Frame picture();
    void settle();

    [[nodiscard]] const Project& project() { return window.document().project(); }
    [[nodiscard]] int undoSteps() { return window.document().history().index(); }

    void trigger(const QString& action);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void click(const QString& name);
    void type(const QString& name, const QString& text);
    void choose(const QString& name, const QString& entry);
    void chooseStep(Part part);
    void raise(const QString& dock);
    static void drag(QWidget& widget, const QPoint& from, const QPoint& to);

    // Each queues the answer to the next dialog of its kind.
    void willChooseFile(const Path& file);
    void willEnter(const QString& text);
    void willAnswer(QMessageBox::StandardButton button);
    void willCancelProgress();
    /// `work` must close the dialog of that name. An import that has no answer is accepted as it is proposed.
    void willWork(const QString& dialogName, const std::function<void(QWidget& dialog)>& work);

    /// The text of the last message box that was answered.
    QString lastMessage;
    SmallScene scene;
    MainWindow window;

private:
    QWidget& findWidget(const QString& name);

    /// Each returns whether the dialog was one for it.
    std::deque<std::function<bool(QWidget& dialog)>> answers_;
    QTimer answering_;
    PageShots shots_;
};

} // namespace penumbra::test
