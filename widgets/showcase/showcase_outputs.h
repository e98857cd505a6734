#pragma once

#include "render/show/show_check.h"
#include "render/show/show_control.h"
#include "widgets/document/document.h"

#include <QTimer>

class QAction;

namespace penumbra {

class OutputWindow;

/// Keeps a window on the output of each projector and observer, and feeds it from the live loop. A show switches them
/// on, and they stay on after it, so that no projector is left showing the desktop.
class ShowcaseOutputs : public QObject {
    Q_OBJECT

public:
    ShowcaseOutputs(Document& document, ShowControl& show, QWidget& window);

    /// Switches them on and off.
    [[nodiscard]] QAction* toggle() const { return toggle_; }

    /// Brings them before the main window.
    void raise();

    /// A finding for each projector and each observer.
    static ShowFindings survey(const Project& project);

    /// The first screen that no device of the project uses, starting with `preferred`. Null if there is none.
    static QScreen* freeScreen(const Project& project, QScreen* preferred);

Q_SIGNALS:
    /// Of the outputs while they are on, and of the observers' trackers.
    void problemsChanged(const penumbra::Warnings& problems);

private:
    void follow();
    void feed();
    void report();

    Document& document_;
    ShowControl& show_;
    QWidget& window_;
    QAction* toggle_;
    QTimer watching_;
    std::vector<OutputWindow*> windows_; ///< of the projectors and then the observers; null for one without
    std::shared_ptr<const LivePicture> fed_;
    Warnings outputProblems_;
    Warnings reported_;
};

} // namespace penumbra
