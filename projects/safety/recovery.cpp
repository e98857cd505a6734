#include "projects/safety/recovery.h"

#include "core/io/files.h"
#include "projects/project_files.h"
#include "projects/project_text.h"
#include "projects/store/manifest.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QUuid>

namespace penumbra {
namespace {

constexpr const char* originName = "origin.json";

Path recoveryRoot() {
    return toPath(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)) / "penumbra/recovery";
}

/// Named after its wizard, so that no wizard is ever given another's.
Path draftFile(const Path& folder, const QString& wizard) {
    static const QRegularExpression unusual(R"(\W)");
    return folder / toPath(QString(wizard).remove(unusual) + ".draft");
}

} // namespace

RecoveryFolder::RecoveryFolder() : path_(recoveryRoot() / toPath(QUuid::createUuid().toString(QUuid::Id128))) {}

RecoveryFolder::RecoveryFolder(Path path) : path_(std::move(path)), lock_(std::make_unique<FolderLock>(path_)) {}

std::vector<RecoveryFolder> RecoveryFolder::abandoned() {
    std::vector<RecoveryFolder> found;
    for (const QString& name : QDir(toQString(recoveryRoot())).entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        const Path path = recoveryRoot() / toPath(name);
        // Its owner has the lock before it writes this file.
        if (!QFile::exists(toQString(path / originName))) {
            continue;
        }
        if (RecoveryFolder folder(path); !folder.lock_->refused()) {
            found.push_back(std::move(folder));
        }
    }
    std::ranges::sort(found, [](const RecoveryFolder& a, const RecoveryFolder& b) { return a.keptAt() > b.keptAt(); });
    return found;
}

void RecoveryFolder::keep(const UnsavedWork& work) {
    makeFolder(path_);
    if (!lock_) {
        lock_ = std::make_unique<FolderLock>(path_);
    }
    writeManifest(path_ / manifestName, work.project);
    if (!work.wizard.isEmpty()) {
        writeManifest(draftFile(path_, work.wizard), work.draft);
    }
    const QJsonObject origin{{"source", toQString(work.source)},
                             {"folder", toQString(work.folder)},
                             {"stamp", work.stamp},
                             {"modified", work.modified},
                             {"wizard", work.wizard}};
    writeBytes(path_ / originName, QJsonDocument(origin).toJson());
}

UnsavedWork RecoveryFolder::read(Warnings& warnings) const {
    const QJsonObject origin = QJsonDocument::fromJson(readBytes(path_ / originName)).object();
    UnsavedWork work{.source = toPath(origin["source"].toString()),
                     .folder = toPath(origin["folder"].toString()),
                     .stamp = origin["stamp"].toString(),
                     .modified = origin["modified"].toBool(true),
                     .project = readManifest(path_ / manifestName)};
    validate(work.project, path_ / manifestName, warnings);
    if (const QString wizard = origin["wizard"].toString(); !wizard.isEmpty()) {
        try {
            work.draft = readManifest(draftFile(path_, wizard));
            work.wizard = wizard;
        } catch (const InputError& error) {
            warnings.push_back({error.problem().file, error.problem().cause,
                                ProjectText::tr("The project is recovered without its unfinished wizard.")});
        }
    }
    return work;
}

void RecoveryFolder::discard() {
    // The origin goes first, so that half a folder is never offered.
    std::error_code ignored;
    std::filesystem::remove(path_ / originName, ignored);
    std::filesystem::remove_all(path_, ignored);
    lock_.reset();
}

QDateTime RecoveryFolder::keptAt() const {
    return QFileInfo(toQString(path_ / originName)).lastModified();
}

} // namespace penumbra
