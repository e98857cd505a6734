#include "core/io/model_file.h"

#include "core/io/files.h"
#include "core/io/import/clip_import.h"
#include "core/io/import/material_import.h"
#include "core/io/puppet_file.h"
#include "core/mesh_repair.h"
#include "core/response.h"

#include <assimp/scene.h>

#include <span>

namespace penumbra {
namespace {

using Format = ModelSource::Format;

constexpr float creaseDeg = 40;
constexpr std::size_t mostTriangles = 20'000'000;
constexpr float farthestMetres = 1e9F;

Vec3 toVec3(const aiVector3D& v) {
    return {v.x, v.y, v.z};
}

Mat3 zUpFromYUp() {
    return (Mat3() << 1, 0, 0, 0, 0, -1, 0, 1, 0).finished();
}

/// FBX names the file's axes that point right, up and to the front, and its unit in centimetres.
Mat3 worldFromFbx(const aiMetadata& settings) {
    const auto axis = [&](const std::string& name, int index) -> Vec3 {
        int sign = 1;
        settings.Get(name, index);
        settings.Get(name + "Sign", sign);
        return Vec3::Unit(std::clamp(index, 0, 2)) * (sign < 0 ? -1 : 1);
    };
    Mat3 yUpFromFile;
    yUpFromFile << axis("CoordAxis", 0).transpose(), axis("UpAxis", 1).transpose(), axis("FrontAxis", 2).transpose();
    float unitCm = 1;
    if (double precise = 1; !settings.Get("UnitScaleFactor", unitCm) && settings.Get("UnitScaleFactor", precise)) {
        unitCm = static_cast<float>(precise);
    }
    return zUpFromYUp() * yUpFromFile * (unitCm / 100);
}

Affine worldFromFile(const ModelSource& source, UpAxis up) {
    if (source.format() == Format::Fbx && source.scene().mMetaData != nullptr) {
        return Affine(worldFromFbx(*source.scene().mMetaData));
    }
    return source.format() == Format::Gltf || up == UpAxis::Y ? Affine(zUpFromYUp()) : Affine::Identity();
}

Vertex vertexOf(const aiMesh& from, unsigned index, const ImportedMaterial& imported, Format format) {
    Vertex vertex{toVec3(from.mVertices[index]), Vec3::Zero()};
    // STL has only face normals, and those are often zero or wrong.
    if (from.HasNormals() && format != Format::Stl) {
        vertex.normal = toVec3(from.mNormals[index]);
    }
    if (const unsigned set = from.HasTextureCoords(imported.uvSet) ? imported.uvSet : 0; from.HasTextureCoords(set)) {
        // Assimp counts v from the bottom.
        const aiVector3D& stored = from.mTextureCoords[set][index];
        const Vec2 uv = imported.textureFromUv * Vec2(stored.x, 1 - stored.y);
        vertex.uv = uv.allFinite() ? uv : Vec2::Zero();
    }
    if (from.HasVertexColors(0)) {
        const aiColor4D& stored = from.mColors[0][index];
        vertex.colour = Rgb(stored.r, stored.g, stored.b).unaryExpr([&](float value) {
            const float bounded = value > 0 ? std::min(value, 1.0F) : 0;
            return format == Format::Gltf ? bounded : Response().decode(bounded);
        });
    }
    return vertex;
}

Mesh meshOf(const aiMesh& from, const ImportedMaterial& imported, Format format) {
    Mesh mesh{from.mName.C_Str(), {}, {}, imported.material};
    // Where there are colours in the vertices but no materials in the format, Assimp makes a colour up.
    if (format == Format::Ply || format == Format::Stl || (format == Format::Obj && from.HasVertexColors(0))) {
        const bool coloured = from.HasVertexColors(0) || mesh.material.baseColourTexture.image;
        mesh.material.baseColour = coloured ? Rgb::Ones() : Material().baseColour;
    }
    mesh.vertices.reserve(from.mNumVertices);
    for (unsigned index = 0; index < from.mNumVertices; ++index) {
        mesh.vertices.push_back(vertexOf(from, index, imported, format));
    }
    for (const aiFace& face : std::span(from.mFaces, from.mNumFaces)) {
        if (face.mNumIndices == 3) {
            mesh.indices.insert(mesh.indices.end(), face.mIndices, face.mIndices + 3);
        }
    }
    return mesh;
}

/// Returns the number of triangles that were dropped for not being finite.
std::size_t repair(Mesh& mesh) {
    const std::size_t dropped = dropUnsoundTriangles(mesh);
    bool lacksNormals = false;
    for (Vertex& vertex : mesh.vertices) {
        if (!(std::abs(vertex.normal.squaredNorm() - 1) < 0.01F)) {
            vertex.normal = Vec3::Zero();
            lacksNormals = true;
        }
    }
    if (lacksNormals) {
        fillMissingNormals(mesh, creaseDeg);
    }
    joinIdenticalVertices(mesh);
    return dropped;
}

struct Instance {
    const aiMesh* mesh = nullptr;
    const aiNode* node = nullptr;
    Affine worldFromMesh;
};

std::vector<Instance> instancesIn(const ModelSource& source, UpAxis up) {
    const aiScene& scene = source.scene();
    std::vector<Instance> instances;
    std::size_t triangles = 0;
    std::vector<std::pair<const aiNode*, Affine>> pending{{scene.mRootNode, worldFromFile(source, up)}};
    for (std::size_t next = 0; next < pending.size(); ++next) {
        const aiNode& node = *pending[next].first;
        const Affine parentFromNode(Mat4(Eigen::Map<const Mat4>(node.mTransformation[0]).transpose()));
        const Affine worldFromNode = pending[next].second * parentFromNode;
        for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes)) {
            instances.push_back({scene.mMeshes[index], &node, worldFromNode});
            triangles += scene.mMeshes[index]->mNumFaces;
        }
        for (const aiNode* child : std::span(node.mChildren, node.mNumChildren)) {
            pending.emplace_back(child, worldFromNode);
        }
    }
    if (triangles > mostTriangles) {
        throw InputError(source.file(), FileText::tr("The model has %1 triangles.").arg(triangles),
                         FileText::tr("Simplify it to at most %1.").arg(mostTriangles));
    }
    return instances;
}

/// Repairs a mesh and adds it to a puppet. Returns what `repair` does.
std::size_t addBound(Puppet& puppet, Mesh mesh, const std::vector<Influence>& influences) {
    // Through the repair, which moves and joins vertices, the colour's place holds a number for it and the influence.
    std::map<Influence, std::uint32_t> known;
    std::map<std::pair<std::uint32_t, std::array<float, 3>>, int> numbers;
    std::vector<std::pair<std::uint32_t, Rgb>> numbered;
    constexpr int base = 4096;
    for (std::size_t i = 0; i < mesh.vertices.size(); ++i) {
        const auto [influence, isNew] = known.try_emplace(influences[i], puppet.influences.size());
        if (isNew) {
            puppet.influences.push_back(influences[i]);
        }
        Rgb& colour = mesh.vertices[i].colour;
        const auto [entry, added] =
            numbers.try_emplace({influence->second, {colour.x(), colour.y(), colour.z()}}, numbered.size());
        if (added) {
            numbered.emplace_back(influence->second, colour);
        }
        colour = Eigen::Vector3i(entry->second / base, entry->second % base, 0).cast<float>();
    }
    // A normal that is not of unit length would be taken for a missing one.
    for (Vertex& vertex : mesh.vertices) {
        vertex.normal.normalize();
    }
    const std::size_t dropped = repair(mesh);
    for (Vertex& vertex : mesh.vertices) {
        const Eigen::Vector3i digits = vertex.colour.cast<int>();
        const auto& [influence, colour] = numbered[digits.x() * base + digits.y()];
        puppet.influenceOfVertex.push_back(influence);
        vertex.colour = colour;
    }
    if (!mesh.indices.empty()) {
        puppet.bound.meshes.push_back(std::move(mesh));
    }
    return dropped;
}

/// Without its clips.
Puppet puppetIn(ModelSource& source, UpAxis up, SkeletonImport& skeleton, std::size_t& dropped, Warnings& warnings) {
    const std::vector<ImportedMaterial> materials = importMaterials(source, warnings);
    Puppet puppet;
    std::vector<int> firstJoints;
    for (const Instance& instance : instancesIn(source, up)) {
        const std::vector<Influence> influences = skeleton.bind(*instance.mesh, *instance.node);
        dropped += addBound(
            puppet, meshOf(*instance.mesh, materials.at(instance.mesh->mMaterialIndex), source.format()), influences);
        if (firstJoints.size() < puppet.bound.meshes.size()) {
            firstJoints.push_back(influences.front().pulls.front().joint);
        }
    }
    puppet.skeleton = skeleton.skeleton();
    const Posture rest = puppet.skeleton.posture();
    for (std::size_t i = 0; i < firstJoints.size(); ++i) {
        if (rest.modelFromBound[firstJoints[i]].linear().determinant() < 0) {
            std::ranges::reverse(puppet.bound.meshes[i].indices);
        }
    }
    return puppet;
}

/// Its meshes as they stand in the file, not yet repaired.
Model restingModel(ModelSource& source, UpAxis up, std::size_t& dropped, Warnings& warnings) {
    const std::span meshes(source.scene().mMeshes, source.scene().mNumMeshes);
    if (std::ranges::any_of(meshes, [](const aiMesh* mesh) { return mesh->HasBones() || mesh->mNumAnimMeshes > 0; })) {
        SkeletonImport skeleton(source, worldFromFile(source, up));
        const Puppet puppet = puppetIn(source, up, skeleton, dropped, warnings);
        return puppet.posed(puppet.skeleton.posture());
    }
    const std::vector<ImportedMaterial> materials = importMaterials(source, warnings);
    Model model;
    for (const Instance& instance : instancesIn(source, up)) {
        model.meshes.push_back(meshOf(*instance.mesh, materials.at(instance.mesh->mMaterialIndex), source.format()));
        transform(model.meshes.back(), instance.worldFromMesh);
    }
    return model;
}

void requireSoundModel(const Model& model, std::size_t dropped, const Path& file, Warnings& warnings) {
    if (model.meshes.empty()) {
        throw InputError(file, FileText::tr("The model is empty: it has no triangles."),
                         FileText::tr("Export its surfaces; points and lines cannot be drawn."));
    }
    const Box bounds = model.bounds();
    const float farthest = std::max(-bounds.min().minCoeff(), bounds.max().maxCoeff());
    if (farthest > farthestMetres) {
        throw damagedFile(file, FileText::tr("a vertex lies more than a million kilometres away"));
    }
    // By its own size, since its unit is not known here.
    if (const float step = std::nextafter(farthest, 2 * farthestMetres) - farthest;
        step > 1e-4F * bounds.diagonal().norm()) {
        warnings.push_back(
            {file,
             FileText::tr("The model lies so far from its origin that its corners are rounded to steps of %L1.")
                 .arg(step, 0, 'g', 2),
             FileText::tr("Export it about a point of the site, not in map coordinates.")});
    }
    if (dropped > 0) {
        warnings.push_back({file, FileText::tr("Triangles with a corner that is NaN or infinite: %1.").arg(dropped),
                            FileText::tr("They are left out.")});
    }
}

} // namespace

Model readModel(const Path& file, UpAxis up, Warnings& warnings) {
    ModelSource source(file, warnings);
    std::size_t dropped = 0;
    Model model = restingModel(source, up, dropped, warnings);
    for (Mesh& mesh : model.meshes) {
        dropped += repair(mesh);
    }
    std::erase_if(model.meshes, [](const Mesh& mesh) { return mesh.indices.empty(); });
    requireSoundModel(model, dropped, file, warnings);
    return model;
}

Puppet readPuppet(const Path& file, UpAxis up, Warnings& warnings) {
    ModelSource source(file, warnings);
    SkeletonImport skeleton(source, worldFromFile(source, up));
    std::size_t dropped = 0;
    Puppet puppet = puppetIn(source, up, skeleton, dropped, warnings);
    requireSoundModel(puppet.bound, dropped, file, warnings);
    puppet.clips = skeleton.clips(warnings);
    return puppet;
}

std::map<Path, Path> modelSideFiles(const Path& file) {
    Warnings reportedOnReading;
    ModelSource source(file, reportedOnReading);
    findTextures(source);
    return source.sideFiles();
}

} // namespace penumbra
