#include "widgets/forms/file_chooser.h"

#include "projects/project_files.h"

#include <QCollator>
#include <QFileDialog>
#include <QSettings>

namespace penumbra {
namespace {

constexpr const char* lastFolderKey = "files/lastFolder";

QString lastFolder() {
    return QSettings().value(lastFolderKey, QDir::currentPath()).toString();
}

std::vector<Path> chosenFiles(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) {
        return {};
    }
    QStringList names = dialog.selectedFiles();
    QSettings().setValue(lastFolderKey, QFileInfo(names.constFirst()).absolutePath());
    // The C locale's collator ignores the numeric mode.
    QCollator collator(QLocale{QLocale::English});
    collator.setNumericMode(true);
    std::ranges::sort(names, collator);
    std::vector<Path> files(names.size());
    std::ranges::transform(names, files.begin(), toPath);
    return files;
}

Path chosenFile(QFileDialog& dialog) {
    const std::vector<Path> files = chosenFiles(dialog);
    return files.empty() ? Path() : files.front();
}

} // namespace

QStringList FileChooser::filters(FileKind kind) {
    const QString pictures = "*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.pgm *.ppm *.exr";
    const QString all = tr("All files (*)");
    switch (kind) {
    case FileKind::ProjectOrScene:
        return {tr("Projects and scene files (%1 *.json)").arg(manifestName), all};
    case FileKind::Scene:
        return {tr("Scene file (*.json)")};
    case FileKind::Footage:
        return {tr("Stills and videos (%1 *.mp4 *.mkv *.mov *.avi *.webm)").arg(pictures), all};
    case FileKind::Pictures:
        return {tr("Pictures (%1)").arg(pictures), all};
    case FileKind::Probe:
        return {tr("HDR maps (*.exr *.hdr)"), all};
    case FileKind::Model:
        return {tr("Models (*.glb *.gltf *.obj *.fbx *.ply *.stl *.x)"), all};
    case FileKind::PictureOutput:
        return {tr("PNG picture (*.png)"), tr("OpenEXR, linear (*.exr)")};
    case FileKind::VideoOutput:
        return {tr("H.264 video (*.mp4)"), tr("Lossless video (*.mkv)")};
    }
    return {all};
}

Path FileChooser::open(QWidget* parent, const QString& title, FileKind kind) {
    return open(parent, title, filters(kind).constFirst());
}

Path FileChooser::open(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setNameFilters({filter, tr("All files (*)")});
    return chosenFile(dialog);
}

std::vector<Path> FileChooser::openSeveral(QWidget* parent, const QString& title, FileKind kind) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::ExistingFiles);
    dialog.setNameFilters(filters(kind));
    return chosenFiles(dialog);
}

Path FileChooser::save(QWidget* parent, const QString& title, FileKind kind, const QString& suggestedName) {
    return save(parent, title, filters(kind), suggestedName).first;
}

std::pair<Path, int> FileChooser::save(QWidget* parent, const QString& title, const QStringList& kinds,
                                       const QString& suggestedName) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(kinds);
    const auto followFilter = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section('.', -1).chopped(1));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, followFilter);
    followFilter(dialog.nameFilters().constFirst());
    dialog.selectFile(suggestedName + '.' + dialog.defaultSuffix());
    const Path file = chosenFile(dialog);
    return {file, static_cast<int>(kinds.indexOf(dialog.selectedNameFilter()))};
}

Path FileChooser::saveFolder(QWidget* parent, const QString& title, const QString& suggestedName) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    dialog.setNameFilter(tr("Folder"));
    dialog.setLabelText(QFileDialog::FileName, tr("New folder:"));
    dialog.selectFile(suggestedName);
    return chosenFile(dialog);
}

} // namespace penumbra
