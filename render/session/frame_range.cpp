#include "render/session/frame_range.h"

#include <QRegularExpression>

#include <algorithm>

namespace penumbra {

std::optional<FrameRange> FrameRange::parse(const QString& text) {
    static const QRegularExpression form(R"(\A([0-9]{1,8})(-([0-9]{1,8})?)?\z)");
    const QRegularExpressionMatch match = form.match(text.trimmed());
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    FrameRange range{.first = match.captured(1).toInt()};
    if (match.captured(2) != "-") {
        range.last = match.captured(3).isEmpty() ? range.first : match.captured(3).toInt();
    }
    return range.last.value_or(range.first) >= range.first ? std::optional(range) : std::nullopt;
}

std::optional<NumberedName> NumberedName::of(const Path& pattern) {
    // The last place counts, so that "take #2 ####.png" is read as it was meant.
    static const QRegularExpression form(R"(\A(.*)((?<!#)#+|%(?:0([1-9]))?d)(.*)\z)");
    const QRegularExpressionMatch match = form.match(toQString(pattern.filename()));
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    NumberedName name;
    name.folder_ = pattern.parent_path();
    name.before_ = match.captured(1);
    name.after_ = match.captured(4);
    name.digits_ = match.captured(2).startsWith('#') ? static_cast<int>(match.capturedLength(2))
                                                     : std::max(match.captured(3).toInt(), 1);
    return name;
}

Path NumberedName::file(int number) const {
    return folder_ / toPath(before_ + QString::number(number).rightJustified(digits_, '0') + after_);
}

bool NumberedName::gives(const Path& name) const {
    const QString text = toQString(name.filename());
    const int number = text.mid(before_.size(), text.size() - before_.size() - after_.size()).toInt();
    return file(number).filename() == name.filename();
}

} // namespace penumbra
