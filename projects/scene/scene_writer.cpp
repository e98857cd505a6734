#include "core/io/files.h"
#include "projects/project_files.h"
#include "projects/project_text.h"
#include "projects/scene/json_text.h"
#include "projects/scene/scene_keys.h"

namespace penumbra {
namespace {

/// Gathers the keys of one object. A value that is absent or empty becomes null, and is left out.
class ObjectWriter {
public:
    explicit ObjectWriter(const Path& folder) : folder_(folder) {}

    void optional(const char* key, auto& value) {
        if (Json json = toJson(value);
            json.is_string() ? !json.get_ref<const std::string&>().empty() : !json.is_null()) {
            object_[key] = std::move(json);
        }
    }
    void required(const char* key, auto& value) { object_[key] = toJson(value); }
    void expected(const char* key, auto& value) { required(key, value); }
    void ignored(const char* /*key*/) {}
    void optionalIf(bool written, const char* key, auto& value) {
        if (written) {
            optional(key, value);
        }
    }

    template <class Value>
    Json toJson(Value& value) const {
        if constexpr (std::is_enum_v<Value>) {
            return scene::wordsFor(value).at(static_cast<std::size_t>(value));
        } else if constexpr (std::is_constructible_v<Json, Value>) {
            return value;
        } else {
            ObjectWriter inner(folder_);
            scene::describe(inner, value);
            return std::move(inner.object_);
        }
    }

private:
    Json toJson(Path& path) const {
        if (path.empty()) {
            return "";
        }
        // What shares only the root with the scene file is unlikely to be moved together with it.
        const Path relative = path.lexically_relative(folder_);
        const bool related =
            std::mismatch(path.begin(), path.end(), folder_.begin(), folder_.end()).first != std::next(path.begin());
        return toQString(related && !relative.empty() ? relative : path).toStdString();
    }

    Json toJson(Vec3d& value) const { return {value.x(), value.y(), value.z()}; }

    Json toJson(scene::Uniform& uniform) const {
        return uniform.value.minCoeff() == uniform.value.maxCoeff() ? Json(uniform.value.x()) : toJson(uniform.value);
    }

    Json toJson(scene::OptionalUniform& optional) const { return toJson(optional.value); }

    template <class Value>
    Json toJson(std::optional<Value>& value) const {
        return value ? toJson(*value) : Json();
    }

    template <class Value>
    Json toJson(Record<Value>& record) const {
        return record ? toJson(record.edit()) : Json();
    }

    template <class Value>
    Json toJson(std::vector<Value>& values) const {
        Json list;
        for (Value& value : values) {
            list.push_back(toJson(value));
        }
        return list;
    }

    const Path& folder_;
    Json object_ = Json::object();
};

} // namespace

void exportScene(const Project& project, const Path& file, bool withCamera) {
    if (extensionOf(file) == extensionOf(manifestName)) {
        throw InputError(file, ProjectText::tr("This is no name for a scene file."),
                         ProjectText::tr("End it with .json."));
    }
    Project checked = project;
    Warnings repairs;
    validate(checked, file, repairs);
    const Path folder = std::filesystem::absolute(file).parent_path();
    makeFolder(folder);
    const Path resolved = std::filesystem::canonical(folder);
    // A path that climbs out of the folder is read from where the folder really is, and one inside from its name.
    for (Path* path : assetPaths(checked)) {
        if (liesWithin(*path, folder)) {
            *path = resolved / path->lexically_relative(folder.lexically_normal());
        }
    }
    try {
        Json json = ObjectWriter(resolved).toJson(checked);
        if (!withCamera) {
            json.erase("camera");
        }
        writeBytes(file, QByteArray::fromStdString(formatJson(json)));
    } catch (const Json::type_error&) {
        throw InputError(file, ProjectText::tr("A name in the project is not valid Unicode."),
                         ProjectText::tr("Type it again."));
    }
}

} // namespace penumbra
