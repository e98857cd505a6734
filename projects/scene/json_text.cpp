#include "projects/scene/json_text.h"

#include "core/io/text_file.h"
#include "projects/project_text.h"

#include <set>

namespace penumbra {
namespace {

constexpr std::size_t deepestNesting = 64;
constexpr std::size_t mostKeys = 1000;

/// A first pass that builds nothing, and finds what the parser would let through or explain badly.
class Checker : public nlohmann::json_sax<Json> {
public:
    Checker(const Path& file, const QByteArray& text) : file_(file), text_(text) {}

    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(number_integer_t /*value*/) override { return true; }
    bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
    bool string(string_t& /*value*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool start_object(std::size_t /*size*/) override { return enter(); }
    bool start_array(std::size_t /*size*/) override { return enter(); }
    bool end_object() override { return leave(); }
    bool end_array() override { return leave(); }

    bool key(string_t& name) override {
        if (!keys_.back().insert(name).second) {
            throw InputError(
                file_, ProjectText::tr("The key \"%1\" stands twice in one object.").arg(QString::fromStdString(name)),
                ProjectText::tr("Remove one of them."));
        }
        return requireWithinLimits();
    }

    bool parse_error(std::size_t position, const std::string& token, const Json::exception& /*error*/) override {
        if (position > static_cast<std::size_t>(text_.size())) {
            throw InputError(file_, ProjectText::tr("The text ends before its JSON is complete."),
                             ProjectText::tr("Close every bracket and quotation mark, or copy the file again."));
        }
        const QByteArray before = text_.left(static_cast<qsizetype>(position) - 1);
        const qsizetype lineStart = before.lastIndexOf('\n') + 1;
        const qsizetype from = std::max(lineStart, before.size() - 30);
        const QString near = QString::fromUtf8(text_.mid(from, 50)).section('\n', 0, 0).simplified();
        throw InputError(
            file_, ProjectText::tr("Line %1 is not valid JSON, near '%2'.").arg(before.count('\n') + 1).arg(near),
            token.find('\\') != std::string::npos
                ? ProjectText::tr("Write paths with / or with doubled backslashes.")
                : ProjectText::tr("Use straight double quotation marks, a point in numbers, and a comma between "
                                  "items but none after the last."));
    }

private:
    bool enter() {
        keys_.emplace_back();
        return requireWithinLimits();
    }

    bool leave() {
        keys_.pop_back();
        return true;
    }

    [[nodiscard]] bool requireWithinLimits() const {
        if (keys_.size() > deepestNesting || keys_.back().size() > mostKeys) {
            throw InputError(file_,
                             ProjectText::tr("The JSON is nested more than %1 deep, or has an object of over %2 keys.")
                                 .arg(deepestNesting)
                                 .arg(mostKeys),
                             ProjectText::tr("Check that it is the right file."));
        }
        return true;
    }

    const Path& file_;
    const QByteArray& text_;
    std::vector<std::set<std::string>> keys_;
};

std::string format(const Json& json, const std::string& indent) {
    if (!json.is_structured()) {
        return json.dump();
    }
    const std::string deeper = indent + "  ";
    std::string oneLine;
    std::string manyLines;
    for (const auto& [key, value] : json.items()) {
        const std::string item = (json.is_object() ? Json(key).dump() + ": " : "") + format(value, deeper);
        oneLine.append(oneLine.empty() ? "" : ", ").append(item);
        manyLines.append(manyLines.empty() ? "\n" : ",\n").append(deeper).append(item);
    }
    constexpr std::size_t longestLine = 90;
    const std::string inside = oneLine.size() <= longestLine ? oneLine : manyLines + '\n' + indent;
    return json.is_object() ? '{' + inside + '}' : '[' + inside + ']';
}

} // namespace

Json readJson(const Path& file) {
    const QByteArray text = readText(file).toUtf8();
    Checker checker(file, text);
    constexpr bool allowComments = true;
    Json::sax_parse(text.begin(), text.end(), &checker, Json::input_format_t::json, true, allowComments);
    return Json::parse(text.begin(), text.end(), nullptr, true, allowComments);
}

std::string formatJson(const Json& json) {
    return format(json, "") + '\n';
}

} // namespace penumbra
