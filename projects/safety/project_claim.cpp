#include "projects/safety/project_claim.h"

#include "projects/project_files.h"
#include "projects/project_text.h"

#include <QCryptographicHash>
#include <QFile>

namespace penumbra {
namespace {

/// Empty if there is no manifest to lose.
QString manifestStamp(const Path& folder) {
    QFile manifest(toQString(folder / manifestName));
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const bool read = !folder.empty() && manifest.open(QIODevice::ReadOnly) && hash.addData(&manifest);
    return read ? QString::fromLatin1(hash.result().toHex()) : QString();
}

} // namespace

ProjectClaim::ProjectClaim(const Path& folder, const QString& stamp)
    : folder_(folder), lock_(folder.empty() ? nullptr : FolderLock::shared(folder)),
      stamp_(stamp.isEmpty() ? manifestStamp(folder) : stamp) {}

Warnings ProjectClaim::warnings() const {
    if (folder_.empty() || lock_) {
        return {};
    }
    return {{folder_, ProjectText::tr("Another Penumbra had this project open first."),
             ProjectText::tr("It cannot be saved here until that one closes it; use Save As.")}};
}

bool ProjectClaim::overtaken() const {
    const QString now = manifestStamp(folder_);
    return !now.isEmpty() && now != stamp_;
}

} // namespace penumbra
