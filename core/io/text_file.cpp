#include "core/io/text_file.h"

#include "core/io/files.h"

#include <QStringDecoder>

namespace penumbra {
namespace {

QStringConverter::Encoding encodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked;
    }
    // Our files start with an ASCII character, whose other byte is zero in UTF-16.
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return QStringConverter::Utf8;
}

} // namespace

QString readText(const Path& file) {
    constexpr qint64 mostBytes = 64 << 20;
    const QByteArray bytes = readBytes(file, mostBytes + 1);
    QStringDecoder decoder(encodingOf(bytes), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    while (text.endsWith(QChar(0)) || text.endsWith(QChar(0x1A))) {
        text.chop(1);
    }
    if (text.contains(QChar(0))) {
        throw InputError(file, FileText::tr("This is not a text file."),
                         FileText::tr("Check that it is the right file."));
    }
    if (bytes.size() > mostBytes) {
        throw InputError(file, FileText::tr("The text is larger than 64 MB."),
                         FileText::tr("Check that it is the right file."));
    }
    text.replace("\r\n", "\n").replace('\r', '\n');
    if (decoder.hasError()) {
        const qsizetype line = text.left(text.indexOf(QChar::ReplacementCharacter)).count('\n') + 1;
        throw InputError(file, FileText::tr("Line %1 has a character in an unknown encoding.").arg(line),
                         FileText::tr("Save the file as UTF-8."));
    }
    return text;
}

} // namespace penumbra
