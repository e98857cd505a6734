#pragma once

#include "projects/safety/project_claim.h"
#include "projects/safety/recovery.h"
#include "widgets/document/document.h"

#include <QTimer>

#include <future>

namespace penumbra {

/// Keeps a window's unsaved changes and its unfinished wizard where a crash leaves them, and brings them back.
class Autosave : public QObject {
    Q_OBJECT

public:
    using Opener = std::function<void(const UnsavedWork& work, const Warnings& warnings)>;

    /// `claim` is that of the document's folder, whichever that is at the time. `open` puts recovered work into the
    /// document.
    Autosave(Document& document, const ProjectClaim& claim, Opener open, QWidget* window, QObject* parent);

    /// Starts writing what has changed since the last time, on another thread. It is called every two seconds.
    void keep();

    /// Waits for that to be on the disk.
    void finish();

    /// The user has saved the work or chosen to lose it.
    void forget();

    /// As `forget`, for good.
    void stop();

    /// Asks about each piece of work that a crash left, until one is recovered. Returns whether one was.
    bool offerRecovery();

Q_SIGNALS:
    /// Once, until an autosave has succeeded again.
    void failed(const QString& message);

private:
    [[nodiscard]] std::optional<UnsavedWork> unsavedWork() const;
    [[nodiscard]] bool offer(RecoveryFolder& left);
    void takeUp(const UnsavedWork& work, const Warnings& warnings);

    Document& document_;
    const ProjectClaim& claim_;
    Opener open_;
    QWidget* window_;
    RecoveryFolder folder_;
    std::optional<UnsavedWork> kept_;
    bool failing_ = false;
    QTimer due_;
    std::future<void> writing_; ///< last, so that it is waited for while the folder is still there
};

} // namespace penumbra
