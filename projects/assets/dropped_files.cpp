#include "projects/assets/dropped_files.h"

#include "core/io/files.h"
#include "core/io/picture_file.h"
#include "core/io/probe_file.h"
#include "projects/assets/model_import.h"
#include "projects/project_files.h"
#include "projects/project_text.h"

#include <QCollator>
#include <QDir>

#include <set>

namespace penumbra {
namespace {

bool isVideoName(const Path& file) {
    return QString(".mp4 .mkv .mov .avi .webm .m4v .mpg .mpeg .mxf .ts .mts")
        .split(' ')
        .contains(QString::fromStdString(extensionOf(file)));
}

/// In a folder, what is of no known kind is passed over: a licence, say.
std::vector<Path> withFoldersOpened(const std::vector<Path>& paths) {
    QStringList names;
    for (const Path& path : paths) {
        const QDir folder(toQString(path));
        if (!folder.exists()) {
            names << toQString(path);
            continue;
        }
        for (const QFileInfo& entry : folder.entryInfoList(QDir::Files | QDir::Readable)) {
            const Path file = toPath(entry.filePath());
            if (entry.size() > 0 && (isModelFile(file) || isVideoName(file) || isPictureFile(file))) {
                names << entry.filePath();
            }
        }
    }
    QCollator byValueOfNumbers(QLocale{QLocale::English});
    byValueOfNumbers.setNumericMode(true);
    std::ranges::sort(names, byValueOfNumbers);
    std::vector<Path> files;
    for (const QString& name : std::as_const(names)) {
        files.push_back(toPath(name).lexically_normal());
    }
    return files;
}

/// An OpenEXR file may be a plate too, and only its shape tells.
bool isProbeFile(const Path& file) {
    Warnings reportedOnLoading;
    try {
        readProbe(file, reportedOnLoading);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

Video footageFrom(const std::vector<Path>& files) {
    Video footage;
    for (const Path& file : files) {
        if (!isVideoName(file) && !isPictureFile(file)) {
            throw InputError(file, ProjectText::tr("This is not a model, a light probe, footage or a project."),
                             ProjectText::tr("Models are glTF, FBX, OBJ, PLY, STL or DirectX files; "
                                             "probes are OpenEXR or Radiance files."));
        }
        if (files.size() == 1) {
            footage.file = file;
        } else if (isVideoName(file)) {
            throw InputError(file,
                             ProjectText::tr("A project has one video, but there is other footage with this one."),
                             ProjectText::tr("Drop it alone."));
        } else {
            footage.frames.push_back({file});
        }
    }
    return footage;
}

} // namespace

DroppedFiles sortDroppedFiles(const std::vector<Path>& paths, const Progress& progress) {
    std::error_code unreadable;
    for (const Path& path : paths) {
        if (extensionOf(path) == ".json" || extensionOf(path) == extensionOf(manifestName) ||
            std::filesystem::exists(path / manifestName, unreadable)) {
            return {.project = path};
        }
    }
    std::vector<Path> files = withFoldersOpened(paths);
    if (files.empty()) {
        throw InputError(paths.empty() ? Path() : paths.front(),
                         ProjectText::tr("There is no project, model or footage in this folder."),
                         ProjectText::tr("Drop the files themselves."));
    }
    DroppedFiles dropped;
    std::set<Path> used;
    for (const Path& file : files) {
        if (isModelFile(file)) {
            progress.report(ProjectText::tr("Reading %1").arg(toQString(file.filename())), 0);
            dropped.models.push_back(file);
            used.insert(file);
            for (const auto& [name, side] : files.size() > 1 ? modelSideFiles(file) : std::map<Path, Path>()) {
                used.insert(side);
            }
        }
    }
    std::erase_if(files, [&](const Path& file) { return used.contains(file); });
    // Several maps are a sequence of plates.
    const auto isHdr = [](const Path& file) { return extensionOf(file) == ".exr" || extensionOf(file) == ".hdr"; };
    if (const auto map = std::ranges::find_if(files, isHdr);
        std::ranges::count_if(files, isHdr) == 1 && isProbeFile(*map)) {
        dropped.probe = *map;
        files.erase(map);
    }
    dropped.footage = footageFrom(files);
    return dropped;
}

} // namespace penumbra
