#pragma once

#include "core/error.h"

#include <QObject>
#include <QStringList>

namespace penumbra {

/// What happened in the shows, a line for each event. A show and its supervisor may write to the same file.
class ShowLog : public QObject {
    Q_OBJECT

public:
    /// A fuller file takes the name NAME.1, in place of the last such.
    static constexpr qint64 mostBytes = 4 << 20;

    /// In the user's data folder.
    static Path defaultFile();

    void setFile(const Path& file) { file_ = file; }
    [[nodiscard]] const Path& file() const { return file_; }

    /// Never fails, since a show must go on without its log. Returns whether the line reached the file.
    bool write(const QString& event);

    /// The last few lines, with the time of day alone.
    [[nodiscard]] const QStringList& recent() const { return recent_; }

Q_SIGNALS:
    void written(const QString& event);

private:
    Path file_ = defaultFile();
    QStringList recent_;
};

} // namespace penumbra
