#include "core/error.h"

#include <QFile>

namespace penumbra {

QString toQString(const Path& path) {
    return QFile::decodeName(path.c_str());
}

Path toPath(const QString& text) {
    return QFile::encodeName(text).toStdString();
}

QString Problem::text() const {
    const QString words = remedy.isEmpty() ? cause : cause + ' ' + remedy;
    return file.empty() ? words : toQString(file) + ": " + words;
}

InputError::InputError(const Path& file, const QString& cause, const QString& remedy)
    : std::runtime_error(Problem{file, cause, remedy}.text().toStdString()), problem_{file, cause, remedy} {}

} // namespace penumbra
