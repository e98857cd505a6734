#include "core/io/files.h"

#include <QFile>
#include <QRandomGenerator>
#include <fcntl.h>
#include <unistd.h>

namespace penumbra {
namespace {

namespace fs = std::filesystem;

Path folderOf(const Path& file) {
    return file.has_parent_path() ? file.parent_path() : Path(".");
}

bool flushToDisk(const Path& path) {
    const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return false;
    }
    const bool flushed = ::fsync(descriptor) == 0 || errno == EINVAL;
    ::close(descriptor);
    return flushed;
}

InputError unreadableFile(const Path& file, const QString& reason) {
    return {file, FileText::tr("The file cannot be read (%1).").arg(reason),
            FileText::tr("Check its permissions and its drive.")};
}

} // namespace

std::string extensionOf(const Path& file) {
    return toQString(file.extension()).toLower().toStdString();
}

bool liesWithin(const Path& path, const Path& folder) {
    const Path relative = path.lexically_normal().lexically_relative(folder.lexically_normal());
    return !relative.empty() && *relative.begin() != "..";
}

void requireFile(const Path& file) {
    std::error_code error;
    const fs::file_status status = fs::status(file, error);
    if (status.type() == fs::file_type::not_found) {
        throw InputError(file, FileText::tr("The file does not exist."),
                         FileText::tr("Check its name and folder; capital letters count."));
    }
    if (error || ::access(file.c_str(), R_OK) != 0) {
        throw unreadableFile(file, qt_error_string(error ? error.value() : errno));
    }
    if (!fs::is_regular_file(status)) {
        throw InputError(file, FileText::tr("This is a folder or a device, not a file."), FileText::tr("Name a file."));
    }
    if (fs::file_size(file, error) == 0) {
        throw InputError(file, FileText::tr("The file is empty."), FileText::tr("Copy or export it again."));
    }
}

QByteArray readBytes(const Path& file, qint64 most) {
    requireFile(file);
    QFile input(toQString(file));
    QByteArray bytes;
    if (input.open(QIODevice::ReadOnly)) {
        bytes = most < 0 ? input.readAll() : input.read(std::min(most, input.size()));
    }
    if (input.error() != QFile::NoError) {
        throw unreadableFile(file, input.errorString());
    }
    return bytes;
}

InputError damagedFile(const Path& file, const QString& detail) {
    return {file,
            detail.isEmpty() ? FileText::tr("The file is cut off or damaged.")
                             : FileText::tr("The file is cut off or damaged (%1).").arg(detail.simplified().left(300)),
            FileText::tr("Copy or export it again.")};
}

void requireSaneSize(const Path& file, qint64 width, qint64 height) {
    constexpr qint64 longestSide = 32768;
    constexpr qint64 mostPixels = qint64{16384} * 8192;
    if (width < 1 || height < 1) {
        throw damagedFile(file, FileText::tr("it has no pixels"));
    }
    if (width > longestSide || height > longestSide || width * height > mostPixels) {
        throw InputError(file, FileText::tr("The picture is too large: %1 x %2 pixels.").arg(width).arg(height),
                         FileText::tr("Scale it to at most 134 megapixels and 32768 pixels a side."));
    }
}

void makeFolder(const Path& folder) {
    std::error_code error;
    std::vector<Path> missing;
    for (Path above = folder; above.has_relative_path() && !fs::exists(above, error); above = above.parent_path()) {
        missing.push_back(above);
    }
    fs::create_directories(folder, error);
    if (error) {
        throw InputError(folder, FileText::tr("The folder cannot be made (%1).").arg(qt_error_string(error.value())),
                         FileText::tr("Choose a place where you may write."));
    }
    // Or a power cut could lose a new folder, and with it files that were safely on the disk.
    for (const Path& made : missing) {
        flushToDisk(folderOf(made));
    }
}

InputError unwritableFile(const Path& file, const QString& reason) {
    return {file, FileText::tr("The file cannot be written (%1).").arg(reason),
            FileText::tr("Choose a place where you may write and that has room.")};
}

PendingFile::PendingFile(Path target) : target_(std::move(target)) {
    makeFolder(folderOf(target_));
    passing_ = folderOf(target_) / toPath(QString(".%1.part").arg(QRandomGenerator::system()->generate64(), 0, 36));
    QFile file(toQString(passing_));
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly)) {
        throw unwritableFile(target_, file.errorString());
    }
}

PendingFile::~PendingFile() {
    std::error_code ignored;
    fs::remove(passing_, ignored);
}

void PendingFile::commit() {
    if (!flushToDisk(passing_) || ::rename(passing_.c_str(), target_.c_str()) != 0) {
        throw unwritableFile(target_, qt_error_string(errno));
    }
    // The new name survives a power cut only once the folder is on the disk. Some file systems cannot promise that.
    flushToDisk(folderOf(target_));
}

void writeBytes(const Path& file, const QByteArray& bytes) {
    PendingFile pending(file);
    QFile output(toQString(pending.path()));
    if (!output.open(QIODevice::WriteOnly) || output.write(bytes) != bytes.size() || !output.flush()) {
        // Qt gives no reason where the disk fills up in the middle of a write.
        throw unwritableFile(file, qt_error_string(errno));
    }
    output.close();
    pending.commit();
}

} // namespace penumbra
