#include "projects/store/asset_store.h"

#include "core/io/files.h"
#include "core/io/model_file.h"
#include "projects/project_text.h"

#include <QDateTime>
#include <QDirIterator>
#include <QFile>

namespace penumbra {
namespace {

namespace fs = std::filesystem;

constexpr qint64 chunkBytes = 4 << 20;

Path resolved(const Path& path) {
    std::error_code error;
    return fs::weakly_canonical(path, error);
}

bool isTaken(const Path& path) {
    std::error_code error;
    return fs::exists(fs::symlink_status(path, error));
}

std::map<Path, Path> sideFilesOf(const Path& model, Warnings& warnings) {
    try {
        return modelSideFiles(model);
    } catch (const InputError& error) {
        warnings.push_back({model, error.problem().cause, ProjectText::tr("It is saved as it is.")});
        return {};
    }
}

/// As many of a model's own folders as its side files climb out of, so that the copy refers to nothing outside.
Path nestingFor(const Path& model, const std::map<Path, Path>& sideFiles) {
    std::ptrdiff_t depth = 0;
    for (const auto& [relative, source] : sideFiles) {
        depth = std::max(depth, std::count(relative.begin(), relative.end(), Path("..")));
    }
    Path nesting;
    for (Path folder = model.parent_path(); depth > 0; --depth, folder = folder.parent_path()) {
        nesting = folder.filename() / nesting;
    }
    return nesting;
}

} // namespace

AssetStore::AssetStore(const Path& folder, Warnings& warnings, const Progress& progress)
    : folder_(resolved(folder)), warnings_(warnings), progress_(progress) {}

Path AssetStore::adopt(const Path& file, Kind kind) {
    progress_.throwIfCancelled();
    if (!adopted_.contains(file)) {
        adopted_.emplace(file, place(fs::absolute(file).lexically_normal(), kind));
    }
    return adopted_.at(file);
}

void AssetStore::removeUnfinishedCopies() const {
    QDirIterator passing(toQString(folder_ / "assets"), {".*.part"}, QDir::Files | QDir::Hidden | QDir::NoSymLinks,
                         QDirIterator::Subdirectories);
    while (passing.hasNext()) {
        const QFileInfo file = passing.nextFileInfo();
        if (file.lastModified().secsTo(QDateTime::currentDateTime()) > 3600 && holds(toPath(file.filePath()))) {
            QFile::remove(file.filePath());
        }
    }
}

Path AssetStore::place(const Path& file, Kind kind) {
    Path inFolder = (resolved(file.parent_path()) / file.filename()).lexically_relative(folder_);
    try {
        requireFile(file);
    } catch (const InputError& error) {
        warnings_.push_back(
            {file, error.problem().cause, ProjectText::tr("The project refers to it, but has no copy.")});
        return holds(file) ? inFolder : file;
    }
    const auto sideFiles = kind == Kind::Model ? sideFilesOf(file, warnings_) : std::map<Path, Path>();
    if (holds(file) && holds(file.parent_path()) &&
        std::ranges::all_of(sideFiles, [&](const auto& side) { return holds(side.second); })) {
        return inFolder;
    }

    const Path nesting = nestingFor(file, sideFiles);
    Bundle bundle{{nesting / file.filename(), file}};
    for (const auto& [relative, source] : sideFiles) {
        bundle.emplace((nesting / relative).lexically_normal(), source);
    }
    // A clash changes the folder and not the name, which objects and rendered frames are called by.
    const std::string stem = kind == Kind::SequenceFrame ? "frames" : file.stem().string();
    Path shelf = kind == Kind::SequenceFrame || !sideFiles.empty() ? Path("assets") / stem : Path("assets");
    for (int number = 2; !fits(bundle, shelf); ++number) {
        shelf = Path("assets") / (stem + '-' + std::to_string(number));
    }
    for (const auto& [relative, source] : bundle) {
        if (const Path target = folder_ / shelf / relative; !isTaken(target)) {
            copy(source, target);
        }
    }
    return shelf / nesting / file.filename();
}

bool AssetStore::holds(const Path& file) const {
    return liesWithin(resolved(file), folder_);
}

bool AssetStore::fits(const Bundle& bundle, const Path& shelf) const {
    return std::ranges::all_of(bundle, [&](const auto& entry) {
        const Path target = folder_ / shelf / entry.first;
        return !isTaken(target) || (holds(target) && sameContent(target, entry.second));
    });
}

bool AssetStore::sameContent(const Path& first, const Path& second) const {
    QFile a(toQString(first));
    QFile b(toQString(second));
    std::error_code error;
    if (!fs::is_regular_file(first, error) || a.size() != b.size() || !a.open(QIODevice::ReadOnly) ||
        !b.open(QIODevice::ReadOnly)) {
        return false;
    }
    while (!a.atEnd()) {
        progress_.throwIfCancelled();
        if (const QByteArray chunk = a.read(chunkBytes); chunk.isEmpty() || chunk != b.read(chunkBytes)) {
            return false;
        }
    }
    return true;
}

void AssetStore::copy(const Path& from, const Path& to) const {
    if (!holds(to)) {
        throw InputError(to, ProjectText::tr("A link leads from here out of the project's folder."),
                         ProjectText::tr("Remove the link, or save into another folder."));
    }
    PendingFile pending(to);
    QFile input(toQString(from));
    QFile output(toQString(pending.path()));
    bool sound = input.open(QIODevice::ReadOnly) && output.open(QIODevice::WriteOnly | QIODevice::Unbuffered);
    while (sound && !input.atEnd()) {
        progress_.report(ProjectText::tr("Copying %1").arg(toQString(from.filename())),
                         static_cast<double>(input.pos()) / input.size());
        const QByteArray chunk = input.read(chunkBytes);
        sound = !chunk.isEmpty() && output.write(chunk) == chunk.size();
    }
    if (!sound) {
        throw input.error() != QFile::NoError ? damagedFile(from, input.errorString())
                                              : unwritableFile(to, qt_error_string(errno));
    }
    output.close();
    pending.commit();
}

} // namespace penumbra
