#include "capture/demo/demo.h"

#include "capture/footage.h"
#include "core/io/files.h"
#include "projects/project_files.h"

namespace penumbra {
namespace {

bool demoIsComplete(const Path& scene, const Path& stampFile, const QByteArray& stamp) {
    try {
        Warnings warnings;
        Project project = openProject(scene, warnings).project;
        for (const Path* asset : assetPaths(project)) {
            requireFile(*asset);
        }
        return readBytes(stampFile) == stamp;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

Path Demo::scene(const Progress& progress) const {
    const Path root = std::filesystem::absolute(folder);
    Path file = root / sceneName;
    const Path stampFile = root / "edition";
    // The title stands for the language, which the names of the objects and the cues are in.
    const QByteArray stamp = QByteArray::number(edition) + ' ' + title.toUtf8();
    if (!demoIsComplete(file, stampFile, stamp)) {
        progress.report(CaptureText::tr("Building the demo"), 0);
        exportScene(build(root, progress), file);
        writeBytes(stampFile, stamp);
    }
    return file;
}

} // namespace penumbra
