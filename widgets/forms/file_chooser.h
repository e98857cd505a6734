#pragma once

#include "core/error.h"

#include <QCoreApplication>

class QWidget;

namespace penumbra {

enum class FileKind { ProjectOrScene, Scene, Footage, Pictures, Probe, Model, PictureOutput, VideoOutput };

/// The file dialogs. They start where the last one ended, and return nothing if they are cancelled.
class FileChooser {
    Q_DECLARE_TR_FUNCTIONS(FileChooser)

public:
    static Path open(QWidget* parent, const QString& title, FileKind kind);
    /// Of a kind that only the caller knows, such as "Tables (*.csv)".
    static Path open(QWidget* parent, const QString& title, const QString& filter);

    /// In the order of their names, with numbers compared by value.
    static std::vector<Path> openSeveral(QWidget* parent, const QString& title, FileKind kind);

    /// A name without an ending gets that of the chosen filter.
    static Path save(QWidget* parent, const QString& title, FileKind kind, const QString& suggestedName);
    /// As above, with the number of the filter that was chosen.
    static std::pair<Path, int> save(QWidget* parent, const QString& title, const QStringList& kinds,
                                     const QString& suggestedName);

    /// The name of a folder, which need not exist yet.
    static Path saveFolder(QWidget* parent, const QString& title, const QString& suggestedName);

private:
    static QStringList filters(FileKind kind);
};

} // namespace penumbra
