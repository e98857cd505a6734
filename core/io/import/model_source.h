#pragma once

#include "core/error.h"

#include <QJsonArray>

#include <map>
#include <memory>
#include <optional>

struct aiScene; // NOLINT(readability-identifier-naming): Assimp's name
namespace Assimp {
class Importer;
}

namespace penumbra {

/// A model file as Assimp reads it, and the files beside it that it refers to.
class ModelSource {
public:
    enum class Format { Gltf, Obj, Fbx, Ply, Stl, DirectX };

    /// Throws InputError.
    ModelSource(const Path& file, Warnings& warnings);
    ~ModelSource();
    ModelSource(const ModelSource&) = delete;
    ModelSource& operator=(const ModelSource&) = delete;

    [[nodiscard]] const Path& file() const { return file_; }
    [[nodiscard]] Format format() const { return format_; }
    [[nodiscard]] const aiScene& scene() const;

    /// A glTF file's own description of its materials. Assimp's materials are named by their index in it.
    [[nodiscard]] const QJsonArray& gltfMaterials() const { return gltfMaterials_; }
    /// The same of its animations, which keep their order. Its nodes are named by their index.
    [[nodiscard]] const QJsonArray& gltfAnimations() const { return gltfAnimations_; }

    /// Finds a file that the model names, forgiving another machine's folders, separators and letter case.
    std::optional<Path> findSideFile(const std::string& reference);

    /// Every file that has been found so far, as `modelSideFiles` lists them.
    [[nodiscard]] const std::map<Path, Path>& sideFiles() const { return sideFiles_; }

private:
    class Files;

    Path file_;
    Format format_;
    QJsonArray gltfMaterials_;
    QJsonArray gltfAnimations_;
    std::map<Path, Path> sideFiles_;
    std::vector<std::string> missing_; ///< in the order in which Assimp asked
    std::optional<Problem> unreadMaterials_;
    std::unique_ptr<Assimp::Importer> importer_;
};

} // namespace penumbra
