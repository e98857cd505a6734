#pragma once

#include "core/error.h"

#include <QByteArray>
#include <QCoreApplication>

namespace penumbra {

/// The translation context of messages about files.
struct FileText {
    Q_DECLARE_TR_FUNCTIONS(FileText)
};

/// The extension in lower case, with its dot.
std::string extensionOf(const Path& file);

/// Whether a path lies in a folder, judging by their text alone.
bool liesWithin(const Path& path, const Path& folder);

/// Throws InputError unless this is an ordinary file that can be read and holds something.
void requireFile(const Path& file);

/// A file's bytes, or its first `most`. Throws InputError.
QByteArray readBytes(const Path& file, qint64 most = -1);

/// The error for a file that ends early or contradicts itself. `detail` may be a library's own words.
InputError damagedFile(const Path& file, const QString& detail = {});

/// Throws InputError if a picture has no pixels, or more than we are prepared to hold.
void requireSaneSize(const Path& file, qint64 width, qint64 height);

/// Makes a folder and its parents when missing. Throws InputError.
void makeFolder(const Path& folder);

/// A file that is written under a passing name, and takes its own only when it is whole and on the disk.
class PendingFile {
public:
    /// Makes the folder when missing. Throws InputError.
    explicit PendingFile(Path target);
    ~PendingFile();
    PendingFile(const PendingFile&) = delete;
    PendingFile& operator=(const PendingFile&) = delete;

    /// Where to write.
    [[nodiscard]] const Path& path() const { return passing_; }

    /// Throws InputError.
    void commit();

private:
    Path target_;
    Path passing_;
};

/// The error for a file that could not be written, with the system's reason.
InputError unwritableFile(const Path& file, const QString& reason);

/// Replaces a file atomically. Throws InputError.
void writeBytes(const Path& file, const QByteArray& bytes);

} // namespace penumbra
