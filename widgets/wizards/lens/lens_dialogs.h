#pragma once

#include "widgets/wizards/lens/lens_draft.h"

#include <QCoreApplication>

namespace penumbra {

/// Asks for a file and reads or writes it. A failure is shown.
class LensDialogs {
    Q_DECLARE_TR_FUNCTIONS(LensDialogs)

public:
    /// `size` is believed if the file gives none.
    static std::optional<ImportedLens> importLens(QWidget* parent, const QSize& size);

    static void exportLens(QWidget* parent, const Lens& lens, double errorPx);

    /// Returns what to do next with the file, or nothing if none was written.
    static QString saveBoard(QWidget* parent, const Board& board, const QString& paper);

private:
    static std::optional<LensModel> askForModel(QWidget* parent, const Problem& problem);
};

} // namespace penumbra
