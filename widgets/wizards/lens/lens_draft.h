#pragma once

#include "calibration/lens/lens_calibration.h"

#include <QUndoStack>

namespace penumbra {

/// A lens that came from a file, and what was to be said of it.
struct ImportedLens {
    Lens lens;
    Path file;
    Warnings warnings;
};

/// What the lens wizard works on until it is finished, with a history of its own.
class LensDraft : public QObject {
    Q_OBJECT

public:
    LensDraft(LensSession session, QObject* parent);

    [[nodiscard]] const LensSession& session() const { return session_; }
    QUndoStack& history() { return history_; }

    /// Makes a change as one step of the history. One that changes nothing is dropped.
    void edit(const QString& name, const std::function<void(LensSession&)>& change);

    /// Of the session as it is now; nothing since an edit.
    [[nodiscard]] const std::optional<LensCalibration>& calibration() const { return calibration_; }

    // These show progress and failures over `window`, and return whether they were completed.

    bool solve(QWidget* window, LensModel model);

    /// Adds the views in these files, in place of any that came from them before. With another board, the views that
    /// were of the last one go.
    bool search(QWidget* window, const std::vector<Path>& files, const Board& board);

    /// Stands in for the calibration while it is set.
    std::optional<ImportedLens> imported;

Q_SIGNALS:
    void changed();

private:
    class Step;

    LensSession session_;
    std::optional<LensCalibration> calibration_;
    QUndoStack history_;
};

} // namespace penumbra
