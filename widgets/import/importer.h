#pragma once

#include "widgets/document/document.h"

#include <QCoreApplication>

class QWidget;

namespace penumbra {

/// Brings files into the project, each as one step of the history. What fails is shown and changes nothing.
/// Each function returns whether it was done.
class Importer {
    Q_DECLARE_TR_FUNCTIONS(Importer)

public:
    /// `parent` lies in the main window.
    Importer(Document& document, QWidget* parent) : document_(document), parent_(parent) {}

    /// Asks for the size and the up axis. `part`, Real or Virtual, is what the dialog proposes.
    bool importModel(const Path& file, Part part);

    /// The camera takes on its size.
    bool useFootage(const QString& step, const Video& footage);

private:
    [[nodiscard]] Pose cameraOnScreen() const;

    Document& document_;
    QWidget* parent_;
};

} // namespace penumbra
