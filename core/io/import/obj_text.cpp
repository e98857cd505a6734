#include "core/io/import/obj_text.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

namespace penumbra {
namespace {

/// A keyword as the format spells it, whatever its letters' case.
std::string_view properlySpelt(std::string_view word) {
    constexpr std::array<std::string_view, 17> keywords{"v",  "f",      "vt",     "vn",     "o",    "g",
                                                        "s",  "mtllib", "usemtl", "newmtl", "Kd",   "Ks",
                                                        "Ke", "Ns",     "d",      "map_Kd", "map_d"};
    const auto* const found = std::ranges::find_if(keywords, [&](std::string_view keyword) {
        return keyword.size() == word.size() &&
               QByteArrayView(keyword).compare(QByteArrayView(word), Qt::CaseInsensitive) == 0;
    });
    return found == keywords.end() ? word : *found;
}

/// Other lines hold names, in which a point or a # means nothing.
bool takesOnlyNumbers(std::string_view keyword) {
    constexpr std::array<std::string_view, 8> keywords{"v", "vt", "vn", "f", "Kd", "Ks", "Ke", "Ns"};
    return std::ranges::find(keywords, keyword) != keywords.end();
}

void appendNumbers(std::string& text, std::string_view line) {
    char before = ' ';
    for (const char letter : line) {
        // Within a word it is no remark: Windows prints NaN as 1.#QNAN.
        if (letter == '#' && (before == ' ' || before == '\t')) {
            return;
        }
        if (letter == '.' && (before < '0' || before > '9')) {
            text += '0';
        }
        text += letter;
        before = letter;
    }
}

} // namespace

QByteArray tidiedObjText(QByteArray bytes) {
    if (bytes.startsWith("\xEF\xBB\xBF")) {
        bytes.remove(0, 3);
    } else if (const auto encoding = QStringConverter::encodingForData(bytes)) {
        QStringDecoder decoder(*encoding);
        bytes = QString(decoder(bytes)).toUtf8();
    }
    std::string text;
    text.reserve(bytes.size());
    bool continued = false;
    bool numbers = false;
    for (std::string_view rest(bytes.constData(), bytes.size()); !rest.empty();) {
        const auto end = std::ranges::find_if(rest, [](char letter) { return letter == '\n' || letter == '\r'; });
        std::string_view line(rest.begin(), end);
        const std::string_view ending = rest.substr(line.size(), rest.substr(line.size()).starts_with("\r\n") ? 2 : 1);
        rest.remove_prefix(line.size() + ending.size());
        if (!continued) {
            line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
            const std::string_view keyword = properlySpelt(line.substr(0, line.find_first_of(" \t")));
            numbers = takesOnlyNumbers(keyword);
            text += keyword;
            line.remove_prefix(keyword.size());
        }
        if (numbers) {
            appendNumbers(text, line);
        } else {
            text += line;
        }
        continued = text.ends_with('\\');
        text += ending;
    }
    return QByteArray::fromStdString(text);
}

} // namespace penumbra
