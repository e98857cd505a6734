#include "core/io/files.h"
#include "core/io/import/gltf_document.h"
#include "core/io/model_file.h"
#include "core/io/picture_codec.h"

namespace penumbra {
namespace {

constexpr int glFloat = 5126;
constexpr int glUnsignedInt = 5125;
constexpr int glArrayBuffer = 34962;
constexpr int glElementArrayBuffer = 34963;
/// In the order of Texture::Wrap.
constexpr std::array glWrapModes{10497, 33071, 33648};

QJsonArray listOf(const Vec3& v) {
    return {v.x(), v.y(), v.z()};
}

template <class Element>
QByteArray bytesOf(const std::vector<Element>& elements) {
    return {reinterpret_cast<const char*>(elements.data()), std::ssize(elements) * qsizetype{sizeof(Element)}};
}

class GlbBuilder {
public:
    void addMesh(Mesh mesh) {
        Box bounds;
        for (Vertex& vertex : mesh.vertices) {
            for (Vec3* v : {&vertex.position, &vertex.normal}) {
                *v = Vec3(v->x(), v->z(), -v->y());
            }
            bounds.extend(vertex.position);
        }
        const int view =
            addView(bytesOf(mesh.vertices), {{"byteStride", int{sizeof(Vertex)}}, {"target", glArrayBuffer}});
        const auto attribute = [&](std::size_t offset, const char* type, QJsonObject accessor = {}) {
            accessor["byteOffset"] = static_cast<int>(offset);
            return addAccessor(view, glFloat, mesh.vertices.size(), type, std::move(accessor));
        };
        const QJsonObject attributes{
            {"POSITION", attribute(offsetof(Vertex, position), "VEC3",
                                   {{"min", listOf(bounds.min())}, {"max", listOf(bounds.max())}})},
            {"NORMAL", attribute(offsetof(Vertex, normal), "VEC3")},
            {"TEXCOORD_0", attribute(offsetof(Vertex, uv), "VEC2")},
            {"COLOR_0", attribute(offsetof(Vertex, colour), "VEC3")}};
        const int indexView = addView(bytesOf(mesh.indices), {{"target", glElementArrayBuffer}});
        const QJsonObject primitive{
            {"attributes", attributes},
            {"indices", addAccessor(indexView, glUnsignedInt, mesh.indices.size(), "SCALAR", {})},
            {"material", addMaterial(mesh.material)}};
        const QString name = QString::fromStdString(mesh.name);
        const int index = add("meshes", {{"name", name}, {"primitives", QJsonArray{primitive}}});
        roots_.append(add("nodes", {{"name", name}, {"mesh", index}}));
    }

    QByteArray finish() {
        add("buffers", {{"byteLength", binary_.size()}});
        QJsonObject json{{"asset", QJsonObject{{"version", "2.0"}, {"generator", "Penumbra"}}},
                         {"extensionsUsed", QJsonArray{"KHR_materials_emissive_strength", "KHR_materials_specular"}},
                         {"scene", add("scenes", {{"nodes", roots_}})}};
        for (const auto& [name, list] : lists_) {
            json[name] = list;
        }
        return GltfDocument{json, binary_}.asBinary();
    }

private:
    int add(const QString& list, const QJsonObject& entry) {
        lists_[list].append(entry);
        return static_cast<int>(lists_[list].size()) - 1;
    }

    int addView(const QByteArray& bytes, QJsonObject view) {
        view["buffer"] = 0;
        view["byteOffset"] = binary_.size();
        view["byteLength"] = bytes.size();
        binary_.append(bytes).append((4 - bytes.size() % 4) % 4, '\0');
        return add("bufferViews", view);
    }

    int addAccessor(int view, int componentType, std::size_t count, const char* type, QJsonObject accessor) {
        accessor["bufferView"] = view;
        accessor["componentType"] = componentType;
        accessor["count"] = static_cast<qint64>(count);
        accessor["type"] = type;
        return add("accessors", accessor);
    }

    void addTexture(QJsonObject& owner, const char* key, const Texture& texture, QJsonObject info = {}) {
        const Rgba8Image* image = texture.image.get();
        if (image == nullptr) {
            return;
        }
        if (!images_.contains(image)) {
            const QImage picture(image->pixels.front().data(), image->width, image->height, QImage::Format_RGBA8888);
            images_[image] =
                add("images", {{"mimeType", "image/png"}, {"bufferView", addView(encodePng(picture), {})}});
        }
        const int mode = glWrapModes.at(static_cast<std::size_t>(texture.wrap));
        info["index"] = add(
            "textures", {{"source", images_[image]}, {"sampler", add("samplers", {{"wrapS", mode}, {"wrapT", mode}})}});
        owner[key] = info;
    }

    int addMaterial(const Material& material) {
        QJsonObject pbr{{"baseColorFactor", listOf(material.baseColour) + material.alpha},
                        {"metallicFactor", material.metallic},
                        {"roughnessFactor", material.roughness}};
        addTexture(pbr, "baseColorTexture", material.baseColourTexture);
        addTexture(pbr, "metallicRoughnessTexture", material.metallicRoughnessTexture);
        const float strength = std::max(material.emission.maxCoeff(), 1.0F);
        const QJsonObject extensions{
            {"KHR_materials_emissive_strength", QJsonObject{{"emissiveStrength", strength}}},
            {"KHR_materials_specular", QJsonObject{{"specularFactor", material.dielectricSpecular}}}};
        QJsonObject json{{"pbrMetallicRoughness", pbr},
                         {"emissiveFactor", listOf(material.emission / strength)},
                         {"extensions", extensions},
                         {"extras", QJsonObject{{"mirror", material.mirror}}}};
        addTexture(json, "normalTexture", material.normalTexture, {{"scale", material.normalScale}});
        addTexture(json, "emissiveTexture", material.emissionTexture);
        if (material.alphaCutoff > 0) {
            json["alphaMode"] = "MASK";
            json["alphaCutoff"] = material.alphaCutoff;
        }
        return add("materials", json);
    }

    std::map<QString, QJsonArray> lists_;
    std::map<const Rgba8Image*, int> images_;
    QJsonArray roots_;
    QByteArray binary_;
};

} // namespace

void writeModel(const Path& file, const Model& model) {
    GlbBuilder builder;
    for (const Mesh& mesh : model.meshes) {
        if (!mesh.indices.empty()) {
            builder.addMesh(mesh);
        }
    }
    writeBytes(file, builder.finish());
}

} // namespace penumbra
