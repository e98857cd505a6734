#include "projects/scene/scene_reader.h"

#include "projects/project_text.h"
#include "projects/scene/json_text.h"
#include "projects/scene/scene_keys.h"
#include "projects/scene/spelling.h"

#include <span>

namespace penumbra {
namespace {

/// One value of the file, and the way to it, such as "virtual[0].position".
class Node {
public:
    Node(const Json& json, QString place, const Path& file, Warnings& warnings)
        : json_(json), place_(std::move(place)), file_(file), warnings_(warnings) {}

    void optional(const char* key, auto& value) {
        if (has(key)) {
            Node(json_[key], placeOf(key), file_, warnings_).read(value);
        }
        known_ << key;
    }

    void required(const char* key, auto& value) {
        if (!has(key)) {
            missing_ << placeOf(key);
        }
        optional(key, value);
    }

    void expected(const char* key, auto& value) {
        if (!has(key)) {
            warnings_.push_back({file_, ProjectText::tr("The key \"%1\" is missing.").arg(placeOf(key)),
                                 ProjectText::tr("Its default is used.")});
        }
        optional(key, value);
    }

    void ignored(const char* key) {
        if (has(key)) {
            warnings_.push_back({file_, ProjectText::tr("This version has no use for \"%1\".").arg(placeOf(key)),
                                 ProjectText::tr("It is ignored.")});
        }
        known_ << key;
    }

    void optionalIf(bool /*written*/, const char* key, auto& value) { optional(key, value); }

    template <class Value>
    void read(Value& value) {
        if constexpr (std::is_enum_v<Value>) {
            value = static_cast<Value>(indexAmong(scene::wordsFor(value)));
        } else {
            require(json_.is_object(), ProjectText::tr("an object in { }"));
            scene::describe(*this, value);
            checkKeys();
        }
    }

private:
    [[nodiscard]] bool has(const char* key) const { return json_.contains(key) && !json_[key].is_null(); }
    [[nodiscard]] QString placeOf(const QString& key) const { return place_.isEmpty() ? key : place_ + '.' + key; }
    [[nodiscard]] Node item(std::size_t index) const {
        return {json_[index], place_ + '[' + QString::number(index) + ']', file_, warnings_};
    }

    void require(bool met, const QString& wanted) const {
        if (!met) {
            const QString found = QString::fromStdString(json_.dump());
            throw InputError(
                file_,
                ProjectText::tr("\"%1\" cannot be %2.").arg(place_, found.size() > 60 ? found.left(57) + "..." : found),
                ProjectText::tr("Give %1.").arg(wanted));
        }
    }

    /// An unknown key comes first, since it is often the missing one misspelt.
    void checkKeys() const {
        for (const auto& entry : json_.items()) {
            const QString key = QString::fromStdString(entry.key());
            if (known_.contains(key) || key == "comment" || key.startsWith('_') || key == "$schema") {
                continue;
            }
            const QString meant = nearestSpelling(key, known_);
            throw InputError(file_, ProjectText::tr("The key \"%1\" is unknown.").arg(placeOf(key)),
                             meant.isEmpty() ? ProjectText::tr("The keys here are: %1.").arg(known_.join(", "))
                                             : ProjectText::tr("Did you mean \"%1\"?").arg(meant));
        }
        if (!missing_.isEmpty()) {
            throw InputError(file_, ProjectText::tr("The key \"%1\" is missing.").arg(missing_.front()),
                             ProjectText::tr("Add it."));
        }
    }

    [[nodiscard]] qsizetype indexAmong(std::span<const std::string_view> words) const {
        const QString typed =
            json_.is_string() ? QString::fromStdString(json_.get<std::string>()).trimmed() : QString();
        QStringList choices;
        for (const std::string_view word : words) {
            choices << QString::fromStdString(std::string(word));
            if (choices.back().compare(typed, Qt::CaseInsensitive) == 0) {
                break;
            }
        }
        require(choices.contains(typed, Qt::CaseInsensitive), ProjectText::tr("one of: %1").arg(choices.join(", ")));
        return choices.size() - 1;
    }

    void read(double& value) {
        require(json_.is_number(), ProjectText::tr("a number, without quotation marks"));
        value = json_.get<double>();
    }

    void read(int& value) {
        const double number = json_.is_number() ? json_.get<double>() : 0.5;
        require(number == std::round(number) && std::abs(number) <= 1e9,
                ProjectText::tr("a whole number of up to nine digits"));
        value = static_cast<int>(number);
    }

    void read(bool& value) {
        require(json_.is_boolean(), ProjectText::tr("true or false"));
        value = json_.get<bool>();
    }

    void read(std::string& value) {
        require(json_.is_string(), ProjectText::tr("text in quotation marks"));
        value = json_.get<std::string>();
    }

    void read(Path& value) {
        std::string stored;
        read(stored);
        const QString text = QString::fromStdString(stored).trimmed().replace('\\', '/');
        require(!text.isEmpty(), ProjectText::tr("the name of a file"));
        // JSON reads the single backslash of "models\table.glb" as the start of a tab.
        require(std::ranges::none_of(text, [](QChar letter) { return letter.unicode() < ' '; }),
                ProjectText::tr("a path with / or with doubled backslashes"));
        require(text.mid(1, 2) != ":/", ProjectText::tr("a path relative to the scene file, without a drive letter"));
        // The system resolves ".." after a link to a folder in a way that mere text cannot.
        const Path folder = std::filesystem::absolute(file_).parent_path();
        std::error_code error;
        const Path resolved = text.contains("..") ? std::filesystem::canonical(folder, error) : folder;
        value = ((error ? folder : resolved) / toPath(text)).lexically_normal();
    }

    template <class Number>
    void readNumbers(std::span<Number> numbers) {
        require(json_.is_array() && json_.size() == numbers.size(),
                ProjectText::tr("a list of %1 numbers").arg(numbers.size()));
        for (std::size_t index = 0; index < numbers.size(); ++index) {
            item(index).read(numbers[index]);
        }
    }

    void read(Vec3d& value) { readNumbers<double>({value.data(), 3}); }

    template <class Number, std::size_t Count>
    void read(std::array<Number, Count>& value) {
        readNumbers<Number>(value);
    }

    void read(scene::Uniform& uniform) {
        if (json_.is_number()) {
            uniform.value.setConstant(json_.get<double>());
        } else {
            require(json_.is_array(), ProjectText::tr("a number or a list of 3 numbers"));
            read(uniform.value);
        }
    }

    void read(scene::OptionalUniform& optional) {
        scene::Uniform uniform{optional.value.emplace()};
        read(uniform);
    }

    template <class Value>
    void read(std::optional<Value>& value) {
        read(value.emplace());
    }

    template <class Value>
    void read(Record<Value>& record) {
        read(record.edit());
    }

    template <class Value>
    void read(std::vector<Value>& values) {
        require(json_.is_array(), ProjectText::tr("a list in [ ]"));
        for (std::size_t index = 0; index < json_.size(); ++index) {
            item(index).read(values.emplace_back());
        }
    }

    const Json& json_;
    QString place_;
    const Path& file_;
    Warnings& warnings_;
    QStringList known_;
    QStringList missing_;
};

} // namespace

OpenedProject readScene(const Path& file, Warnings& warnings) {
    const Json json = readJson(file);
    if (!json.is_object() || json.contains("asset")) {
        throw InputError(file, ProjectText::tr("This is JSON, but not a scene file."),
                         ProjectText::tr("Open a scene file or a project's folder."));
    }
    // Before any key, since another format may have other keys.
    int format = scene::formatNumber;
    Node(json, {}, file, warnings).optional("format", format);
    if (format != scene::formatNumber) {
        throw InputError(file,
                         ProjectText::tr("The scene file has format %1, and this version reads format %2.")
                             .arg(format)
                             .arg(scene::formatNumber),
                         format > scene::formatNumber ? ProjectText::tr("Open it with a newer Penumbra.")
                                                      : ProjectText::tr("Correct the key \"format\"."));
    }
    OpenedProject opened;
    Node(json, {}, file, warnings).read(opened.project);
    opened.hasCamera = json.contains("camera") && !json["camera"].is_null();
    return opened;
}

} // namespace penumbra
