#include "render/show/show_log.h"

#include <QDateTime>
#include <QFile>
#include <QStandardPaths>

namespace penumbra {

Path ShowLog::defaultFile() {
    return toPath(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)) / "show.log";
}

bool ShowLog::write(const QString& event) {
    constexpr int keptLines = 50;
    const QDateTime local = QDateTime::currentDateTime();
    const QDateTime now = local.toOffsetFromUtc(local.offsetFromUtc());
    const QString line = event.simplified();
    recent_ << now.toString("HH:mm:ss ") + line;
    if (recent_.size() > keptLines) {
        recent_.removeFirst();
    }

    std::error_code ignored;
    std::filesystem::create_directories(file_.parent_path(), ignored);
    QFile file(toQString(file_));
    if (std::filesystem::is_regular_file(file_, ignored) && file.size() > mostBytes) {
        std::filesystem::rename(file_, Path(file_) += ".1", ignored);
    }
    const QByteArray bytes = (now.toString(Qt::ISODateWithMs) + ' ' + line + '\n').toUtf8();
    const bool kept = file.open(QIODevice::Append | QIODevice::Unbuffered) && file.write(bytes) == bytes.size();
    Q_EMIT written(line);
    return kept;
}

} // namespace penumbra
