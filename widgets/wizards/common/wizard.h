#pragma once

#include "widgets/document/document.h"

#include <QWizard>

namespace penumbra {

class ConnectedRig;
class LiveLoop;

/// What the calibration wizards share: their look and size, and a live loop that rests while one is open. A wizard
/// works on values of its own, and changes the project in one step of the history when it is finished.
class Wizard : public QWizard {
    Q_OBJECT

public:
    /// The property that holds the name of the command which opened it.
    static constexpr const char* commandProperty = "command";

    Wizard(Document& document, LiveLoop& live, const QString& title, QWidget* parent);

    [[nodiscard]] Document& document() const { return document_; }

    /// Null unless the project's video comes from a device.
    [[nodiscard]] const std::shared_ptr<ConnectedRig>& rig() const { return rig_; }

    /// Asks first, if there is work to lose.
    void reject() override;

    [[nodiscard]] virtual bool hasWorkToLose() const = 0;

    /// For the autosave: writes the observations so far into a copy of the project, and takes them from one.
    virtual void noteDraft(Project& draft) const = 0;
    virtual void resume(const Project& draft) = 0;

protected:
    /// Undo and Redo, for a wizard whose own values have a history.
    void addHistoryButtons(QUndoStack& history);

    /// For a wizard in which Enter ends the typing of a value, and must not also turn the page.
    void keepPageOnEnter() { enterTurnsPage_ = false; }

    /// The last first.
    void deletePages();

    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addHistoryButton(WizardButton which, QAction* step, const QString& text, QKeySequence::StandardKey key);

    Document& document_;
    LiveLoop& live_;
    std::shared_ptr<ConnectedRig> rig_;
    bool enterTurnsPage_ = true;
};

} // namespace penumbra
