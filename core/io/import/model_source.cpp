#include "core/io/import/model_source.h"

#include "core/io/files.h"
#include "core/io/import/gltf_document.h"
#include "core/io/import/model_checks.h"
#include "core/io/import/model_nesting.h"
#include "core/io/import/obj_text.h"

#include <QDir>
#include <QUrl>
#include <assimp/DefaultIOSystem.h>
#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

namespace penumbra {
namespace {

ModelSource::Format formatOf(const Path& file) {
    using enum ModelSource::Format;
    static const std::map<std::string, ModelSource::Format> formats{
        {".gltf", Gltf}, {".glb", Gltf}, {".obj", Obj}, {".fbx", Fbx}, {".ply", Ply}, {".stl", Stl}, {".x", DirectX}};
    requireFile(file);
    const auto found = formats.find(extensionOf(file));
    if (found == formats.end()) {
        throw InputError(file, FileText::tr("This is not a model of a known kind."),
                         FileText::tr("Use a .gltf, .glb, .obj, .fbx, .ply, .stl or .x file."));
    }
    return found->second;
}

std::optional<Path> findIgnoringCase(Path place, const Path& relative) {
    std::error_code ignored;
    for (const Path& part : relative) {
        Path next = place / part;
        if (!std::filesystem::exists(next, ignored)) {
            const QStringList names = QDir(toQString(place)).entryList();
            const auto match = std::ranges::find_if(
                names, [&](const QString& name) { return name.compare(toQString(part), Qt::CaseInsensitive) == 0; });
            if (match == names.end()) {
                return std::nullopt;
            }
            next = place / toPath(*match);
        }
        place = next;
    }
    return std::filesystem::is_regular_file(place, ignored) ? std::optional(place.lexically_normal()) : std::nullopt;
}

} // namespace

/// Gives Assimp the model's prepared bytes under a plain name, and finds what else it asks for.
class ModelSource::Files : public Assimp::DefaultIOSystem {
public:
    Files(ModelSource& source, std::string name, QByteArray bytes)
        : source_(source), name_(std::move(name)), bytes_(std::move(bytes)) {}

    bool Exists(const char* name) const override { return name == name_ || source_.findSideFile(name); }

    Assimp::IOStream* Open(const char* name, const char* /*mode*/) override {
        if (name == name_) {
            return streamOf(bytes_);
        }
        const auto found = source_.findSideFile(name);
        if (!found) {
            source_.missing_.emplace_back(name);
            return nullptr;
        }
        return source_.format_ == Format::Obj ? openMaterials(*found) : DefaultIOSystem::Open(found->c_str(), "rb");
    }

private:
    using Stream = Assimp::IOStream;

    static Stream* streamOf(const QByteArray& bytes) {
        return new Assimp::MemoryIOStream(reinterpret_cast<const std::uint8_t*>(bytes.constData()), bytes.size());
    }

    Stream* openMaterials(const Path& file) {
        try {
            return streamOf(materials_.emplace_back(tidiedObjText(readBytes(file))));
        } catch (const InputError& error) {
            source_.unreadMaterials_ = Problem{file, error.problem().cause, FileText::tr("The model is plain grey.")};
            return nullptr;
        }
    }

    ModelSource& source_;
    std::string name_;
    QByteArray bytes_;
    std::vector<QByteArray> materials_;
};

ModelSource::ModelSource(const Path& file, Warnings& warnings)
    : file_(file), format_(formatOf(file)), importer_(std::make_unique<Assimp::Importer>()) {
    QByteArray bytes = readBytes(file);
    std::string extension = extensionOf(file);
    if (bytes.startsWith("\xEF\xBB\xBF")) {
        bytes.remove(0, 3);
    }
    if (format_ == Format::Ply) {
        requireWholePly(bytes, file);
    } else if (format_ == Format::Stl) {
        requireWholeStl(bytes, file);
    } else if (format_ == Format::Obj) {
        bytes = tidiedObjText(std::move(bytes));
        warnOfUnfinishedObj(bytes, file, warnings);
    } else if (format_ == Format::Gltf) {
        GltfDocument document = GltfDocument::parse(bytes, file);
        gltfMaterials_ = document.numberMaterials();
        gltfAnimations_ = document.json.value("animations").toArray();
        document.numberNodes();
        bytes = document.binary.isEmpty() ? document.asText() : document.asBinary();
        extension = document.binary.isEmpty() ? ".gltf" : ".glb";
    } else if (format_ == Format::Fbx) {
        requireShallowFbx(bytes, file);
    } else {
        requireShallowDirectX(bytes, file);
    }
    const std::string name = file.stem().string() + extension;
    importer_->SetIOHandler(std::make_unique<Files>(*this, name, std::move(bytes)).release());
    const aiScene* read = importer_->ReadFile(name, aiProcess_ValidateDataStructure | aiProcess_Triangulate);
    const QString firstMissing = missing_.empty() ? QString() : QString::fromStdString(missing_.front());
    if (read == nullptr && format_ == Format::Gltf && !missing_.empty()) {
        throw InputError(file, FileText::tr("The model needs the file \"%1\", which is missing.").arg(firstMissing),
                         FileText::tr("Put it beside the model."));
    }
    if (read == nullptr || read->mRootNode == nullptr) {
        throw InputError(file,
                         FileText::tr("The model is empty, cut off or not what its name says (%1).")
                             .arg(QString::fromUtf8(importer_->GetErrorString()).simplified().left(300)),
                         FileText::tr("Copy or export it again."));
    }
    if (unreadMaterials_) {
        warnings.push_back(*unreadMaterials_);
    } else if (!missing_.empty() && sideFiles_.empty()) {
        warnings.push_back({file, FileText::tr("The material file \"%1\" is missing.").arg(firstMissing),
                            FileText::tr("The model is plain grey.")});
    }
}

ModelSource::~ModelSource() = default;

const aiScene& ModelSource::scene() const {
    return *importer_->GetScene();
}

std::optional<Path> ModelSource::findSideFile(const std::string& reference) {
    const Path folder = std::filesystem::absolute(file_).lexically_normal().parent_path();
    const QString written = QString::fromStdString(reference).trimmed().remove('"').replace('\\', '/');
    for (const QString& spelling : {written, QUrl::fromPercentEncoding(written.toUtf8())}) {
        const Path path = toPath(spelling);
        // A copy beside the model comes before an absolute path, so that a project's folder stands alone.
        const Path inPlace = path.is_absolute() ? path.filename() : path;
        for (const Path& candidate : {inPlace, path.filename(), "textures" / path.filename(), path}) {
            if (auto found = findIgnoringCase(folder, candidate)) {
                sideFiles_.emplace(candidate.is_absolute() ? inPlace : found->lexically_relative(folder), *found);
                return found;
            }
        }
    }
    return std::nullopt;
}

} // namespace penumbra
