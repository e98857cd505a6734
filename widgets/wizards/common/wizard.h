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
    Wizard(Document& document, LiveLoop& live, const QString& title, QWidget* parent);

    [[nodiscard]] Document& document() const { return document_; }

    /// Null unless the project's video comes from a device.
    [[nodiscard]] const std::shared_ptr<ConnectedRig>& rig() const { return rig_; }

    /// Asks first, if there is work to lose.
    void reject() override;

protected:
    [[nodiscard]] virtual bool hasWorkToLose() const = 0;

    /// Undo and Redo, for a wizard whose own values have a history.
    void addHistoryButtons(QUndoStack& history);

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addHistoryButton(WizardButton which, QAction* step, const QString& text, QKeySequence::StandardKey key);

    Document& document_;
    LiveLoop& live_;
    std::shared_ptr<ConnectedRig> rig_;
};

} // namespace penumbra
