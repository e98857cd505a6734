#include "core/io/import/material_import.h"

#include "core/io/files.h"
#include "core/io/picture_codec.h"

#include <QJsonObject>
#include <assimp/scene.h>

namespace penumbra {
namespace {

/// Assimp 5.2 files glTF's packed metallic-roughness texture as "unknown".
constexpr aiTextureType metallicRoughnessSlot = aiTextureType_UNKNOWN;
constexpr std::array usedSlots{aiTextureType_DIFFUSE, metallicRoughnessSlot, aiTextureType_NORMALS,
                               aiTextureType_EMISSIVE, aiTextureType_OPACITY};

std::string textureName(const aiMaterial& material, aiTextureType slot) {
    aiString name;
    material.GetTexture(slot, 0, &name);
    return name.C_Str();
}

/// Decodes each picture once, however many materials use it.
class TextureLoader {
public:
    TextureLoader(ModelSource& source, Warnings& warnings) : source_(source), warnings_(warnings) {}

    Texture load(const aiMaterial& material, aiTextureType slot) {
        const std::string name = textureName(material, slot);
        if (name.empty()) {
            return {};
        }
        if (!images_.contains(name)) {
            images_[name] = decode(name);
        }
        int mode = aiTextureMapMode_Wrap;
        material.Get(AI_MATKEY_MAPPINGMODE_U(slot, 0), mode);
        return {images_[name], mode == aiTextureMapMode_Wrap     ? Texture::Wrap::Repeat
                               : mode == aiTextureMapMode_Mirror ? Texture::Wrap::Mirror
                                                                 : Texture::Wrap::Clamp};
    }

private:
    QImage picture(const std::string& name) {
        const aiTexture* embedded = source_.scene().GetEmbeddedTexture(name.c_str());
        if (embedded == nullptr) {
            const Path file = source_.findSideFile(name).value_or(source_.file().parent_path() / name);
            return decodePicture(readBytes(file), file);
        }
        // In the formats that we read, an embedded texture is a whole file, and its "width" is that file's length.
        return decodePicture({reinterpret_cast<const char*>(embedded->pcData), embedded->mWidth}, source_.file());
    }

    std::shared_ptr<const Rgba8Image> decode(const std::string& name) {
        try {
            return std::make_shared<Rgba8Image>(toRgba8(picture(name)));
        } catch (const InputError& error) {
            warnings_.push_back({source_.file(),
                                 FileText::tr("The texture \"%1\" cannot be used: %2")
                                     .arg(QString::fromStdString(name), error.problem().cause),
                                 FileText::tr("The model is drawn without it.")});
            return nullptr;
        }
    }

    ModelSource& source_;
    Warnings& warnings_;
    std::map<std::string, std::shared_ptr<const Rgba8Image>> images_;
};

float within(double value, double most) {
    return std::isfinite(value) ? static_cast<float>(std::clamp(value, 0.0, most)) : 0;
}

constexpr double brightest = 1e9;

Rgb colourOf(const aiMaterial& from, const char* key, unsigned type, unsigned index, float fallback, double most) {
    aiColor3D colour(fallback);
    from.Get(key, type, index, colour);
    return {within(colour.r, most), within(colour.g, most), within(colour.b, most)};
}

void applyTextureTransform(const QJsonValue& textureInfo, ImportedMaterial& imported) {
    const QJsonValue transform = textureInfo["extensions"]["KHR_texture_transform"];
    const auto pair = [&](const char* key, double fallback) {
        return Vec2(transform[key][0].toDouble(fallback), transform[key][1].toDouble(fallback));
    };
    imported.uvSet = transform["texCoord"].toInt(textureInfo["texCoord"].toInt());
    imported.textureFromUv.translate(pair("offset", 0))
        .rotate(static_cast<float>(-transform["rotation"].toDouble()))
        .scale(pair("scale", 1));
}

void applyGltf(const QJsonValue& json, ImportedMaterial& imported) {
    Material& material = imported.material;
    const QJsonValue pbr = json["pbrMetallicRoughness"];
    const QJsonValue extensions = json["extensions"];
    const QJsonValue glossy = extensions["KHR_materials_pbrSpecularGlossiness"];
    if (json.isUndefined()) {
        // The specification's default is a rough metal, which nobody who exports a bare mesh means.
        material = {};
        return;
    }
    material.metallic = glossy.isObject() ? 0 : within(pbr["metallicFactor"].toDouble(1), 1);
    material.roughness =
        within(glossy.isObject() ? 1 - glossy["glossinessFactor"].toDouble(1) : pbr["roughnessFactor"].toDouble(1), 1);
    material.dielectricSpecular = within(extensions["KHR_materials_specular"]["specularFactor"].toDouble(1), 1);
    material.normalScale = within(json["normalTexture"]["scale"].toDouble(1), 100);
    material.emission *=
        within(extensions["KHR_materials_emissive_strength"]["emissiveStrength"].toDouble(1), brightest);
    material.mirror = within(json["extras"]["mirror"].toDouble(), 1);
    material.alpha = within(pbr["baseColorFactor"][3].toDouble(1), 1);
    const QString mode = json["alphaMode"].toString();
    material.alphaCutoff = mode == "MASK" ? within(json["alphaCutoff"].toDouble(0.5), 1) : (mode == "BLEND" ? 0.5F : 0);
    // A vertex has one pair of coordinates, so the most visible texture decides.
    for (const QJsonValue& info :
         {pbr["baseColorTexture"], json["emissiveTexture"], json["normalTexture"], pbr["metallicRoughnessTexture"]}) {
        if (info.isObject()) {
            applyTextureTransform(info, imported);
            break;
        }
    }
}

bool hasHoles(const Texture& texture) {
    return texture.image &&
           std::ranges::any_of(texture.image->pixels, [](const Rgba8& texel) { return texel[3] < 128; });
}

/// Moves a separate opacity map, which is either its own alpha or a grey picture, into the base colour's alpha.
void mergeOpacity(const Texture& opacity, Texture& base) {
    Rgba8Image merged =
        base.image ? *base.image : Rgba8Image(opacity.image->width, opacity.image->height, {255, 255, 255, 255});
    const int channel = hasHoles(opacity) || opacity.image == base.image ? 3 : 1;
    for (int y = 0; y < merged.height; ++y) {
        for (int x = 0; x < merged.width; ++x) {
            const Vec2 uv((x + 0.5F) / merged.width, (y + 0.5F) / merged.height);
            merged.at(x, y)[3] = static_cast<std::uint8_t>(std::lround(255 * texelAt(opacity, uv)[channel]));
        }
    }
    base.image = std::make_shared<Rgba8Image>(std::move(merged));
}

/// The older formats describe a Phong material.
void applyPhong(const aiMaterial& from, TextureLoader& textures, Material& material) {
    float exponent = 0;
    from.Get(AI_MATKEY_SHININESS, exponent);
    material.roughness = std::pow(2 / (within(exponent, 1e4) + 2), 0.25F);
    material.dielectricSpecular =
        exponent > 0 ? within(2 * colourOf(from, AI_MATKEY_COLOR_SPECULAR, 0, 1).maxCoeff(), 1) : 0;
    // Exporters write a colour beside a texture as its stand-in, not as its factor.
    if (material.baseColourTexture.image) {
        material.baseColour = Rgb::Ones();
    }
    if (material.emissionTexture.image && material.emission.isZero()) {
        material.emission = Rgb::Ones();
    }
    if (const Texture opacity = textures.load(from, aiTextureType_OPACITY); opacity.image) {
        mergeOpacity(opacity, material.baseColourTexture);
    }
    material.alphaCutoff = hasHoles(material.baseColourTexture) ? 0.5F : 0;
}

} // namespace

std::vector<ImportedMaterial> importMaterials(ModelSource& source, Warnings& warnings) {
    TextureLoader textures(source, warnings);
    std::vector<ImportedMaterial> materials(source.scene().mNumMaterials);
    for (std::size_t index = 0; index < materials.size(); ++index) {
        const aiMaterial& from = *source.scene().mMaterials[index];
        Material& material = materials[index].material;
        material.baseColour = colourOf(from, AI_MATKEY_COLOR_DIFFUSE, 0.8F, 1);
        material.emission = colourOf(from, AI_MATKEY_COLOR_EMISSIVE, 0, brightest);
        material.baseColourTexture = textures.load(from, aiTextureType_DIFFUSE);
        material.normalTexture = textures.load(from, aiTextureType_NORMALS);
        material.emissionTexture = textures.load(from, aiTextureType_EMISSIVE);
        if (source.format() == ModelSource::Format::Gltf) {
            material.metallicRoughnessTexture = textures.load(from, metallicRoughnessSlot);
            bool numbered = false;
            const int number = QByteArray(from.GetName().C_Str()).toInt(&numbered);
            applyGltf(source.gltfMaterials().at(numbered ? number : -1), materials[index]);
        } else {
            applyPhong(from, textures, material);
        }
    }
    return materials;
}

void findTextures(ModelSource& source) {
    const aiScene& scene = source.scene();
    for (unsigned index = 0; index < scene.mNumMaterials; ++index) {
        for (const aiTextureType slot : usedSlots) {
            const std::string name = textureName(*scene.mMaterials[index], slot);
            if (!name.empty() && scene.GetEmbeddedTexture(name.c_str()) == nullptr) {
                source.findSideFile(name);
            }
        }
    }
}

} // namespace penumbra
