#include "render/passes/gpu_model.h"

#include <bit>

namespace penumbra {
namespace {

struct TextureSlot {
    Texture Material::* member;
    bool srgb;
    const char* uniform;
    const char* define;
};

constexpr std::array<TextureSlot, 4> textureSlots{{
    {&Material::baseColourTexture, true, "baseColourTexture", "BASE_TEXTURE"},
    {&Material::metallicRoughnessTexture, false, "metallicRoughnessTexture", "METALLIC_ROUGHNESS_TEXTURE"},
    {&Material::normalTexture, false, "normalTexture", "NORMAL_TEXTURE"},
    {&Material::emissionTexture, true, "emissionTexture", "EMISSION_TEXTURE"},
}};

gl::Texture uploadPicture(const Rgba8Image& image, Texture::Wrap wrap, bool srgb) {
    const auto levels = static_cast<int>(std::bit_width(static_cast<unsigned>(std::max(image.width, image.height))));
    gl::Texture texture = gl::Texture::plane(srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8, image.width, image.height, levels);
    texture.upload(GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data());
    glGenerateTextureMipmap(texture.name());
    const GLint mode = wrap == Texture::Wrap::Repeat  ? GL_REPEAT
                       : wrap == Texture::Wrap::Clamp ? GL_CLAMP_TO_EDGE
                                                      : GL_MIRRORED_REPEAT;
    texture.set(GL_TEXTURE_WRAP_S, mode);
    texture.set(GL_TEXTURE_WRAP_T, mode);
    return texture;
}

} // namespace

GpuModel::GpuModel(const Model& model, GpuModels& cache) : array_(gl::makeVertexArray()) {
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;
    for (const Mesh& mesh : model.meshes) {
        Part& part =
            parts_.emplace_back(Part{static_cast<GLsizei>(mesh.indices.size()), indices.size(), mesh.material});
        for (std::size_t i = 0; i < textureSlots.size(); ++i) {
            part.textures.at(i) = cache.get(mesh.material.*textureSlots.at(i).member, textureSlots.at(i).srgb);
        }
        for (const std::uint32_t index : mesh.indices) {
            indices.push_back(index + static_cast<std::uint32_t>(vertices.size()));
        }
        vertices.insert(vertices.end(), mesh.vertices.begin(), mesh.vertices.end());
    }
    indexCount_ = static_cast<GLsizei>(indices.size());
    vertices_ = gl::makeBuffer(vertices);
    indices_ = gl::makeBuffer(indices);
    static_assert(sizeof(Vertex) == 11 * sizeof(float));
    glVertexArrayVertexBuffer(array_.name(), 0, vertices_.name(), 0, sizeof(Vertex));
    glVertexArrayElementBuffer(array_.name(), indices_.name());
    GLuint location = 0;
    GLuint offset = 0;
    for (const int size : {3, 3, 2, 3}) {
        gl::addAttribute(array_, location++, size, offset);
        offset += size * sizeof(float);
    }
}

void GpuModel::setVertices(const Model& model) const {
    GLintptr offset = 0;
    for (const Mesh& mesh : model.meshes) {
        const auto bytes = static_cast<GLsizeiptr>(mesh.vertices.size() * sizeof(Vertex));
        glNamedBufferSubData(vertices_.name(), offset, bytes, mesh.vertices.data());
        offset += bytes;
    }
}

void GpuModel::draw(gl::Device& device, const std::string& vertex, const std::string& fragment,
                    const std::vector<std::string>& defines, const Material* replacement,
                    const std::function<void(gl::Program&)>& prepare) const {
    glBindVertexArray(array_.name());
    for (const Part& part : parts_) {
        const Material& material = replacement != nullptr ? *replacement : part.material;
        std::vector<std::string> variant = defines;
        for (const TextureSlot& slot : textureSlots) {
            if ((material.*slot.member).image) {
                variant.emplace_back(slot.define);
            }
        }
        if (material.alphaCutoff > 0) {
            variant.emplace_back("CUT_OUT");
        }
        gl::Program& program = device.use(vertex, fragment, variant);
        for (std::size_t i = 0; i < textureSlots.size(); ++i) {
            if (part.textures.at(i)) {
                program.set(textureSlots.at(i).uniform, *part.textures.at(i));
            }
        }
        program.set("baseColour", (Vec4() << material.baseColour, material.alpha).finished())
            .set("alphaCutoff", material.alphaCutoff)
            .set("finish", Vec4(material.metallic, material.roughness, material.dielectricSpecular, material.mirror))
            .set("emission", material.emission)
            .set("normalScale", material.normalScale);
        prepare(program);
        glDrawElements(GL_TRIANGLES, part.count, GL_UNSIGNED_INT,
                       reinterpret_cast<const void*>(part.first * sizeof(std::uint32_t)));
    }
}

void GpuModel::drawShape() const {
    if (indexCount_ > 0) {
        glBindVertexArray(array_.name());
        glDrawElements(GL_TRIANGLES, indexCount_, GL_UNSIGNED_INT, nullptr);
    }
}

void GpuModel::drawDepth(gl::Device& device, const Mat4& clipFromWorld, const Affine& worldFromModel) const {
    const auto prepare = [&](gl::Program& program) { setTransforms(program, clipFromWorld, worldFromModel); };
    if (std::ranges::any_of(parts_, [](const Part& part) { return part.material.alphaCutoff > 0; })) {
        draw(device, "mesh.vert", "shadows/cut_out.frag", {}, nullptr, prepare);
    } else {
        prepare(device.use("mesh.vert", "", {"SHAPE_ONLY"}));
        drawShape();
    }
}

Shared<GpuModel> GpuModels::get(const Shared<Model>& model) {
    return models_.get(model, [&] { return GpuModel(*model, *this); });
}

Shared<gl::Texture> GpuModels::get(const Texture& texture, bool srgb) {
    if (!texture.image) {
        return nullptr;
    }
    return textures_.get({texture.image, texture.wrap, srgb},
                         [&] { return uploadPicture(*texture.image, texture.wrap, srgb); });
}

void GpuModels::sweep() {
    models_.sweep();
    textures_.sweep();
}

gl::Program& setTransforms(gl::Program& program, const Mat4& clipFromWorld, const Affine& worldFromModel) {
    return program.set("clipFromWorld", clipFromWorld)
        .set("worldFromModel", worldFromModel.matrix())
        .set("normalFromModel", Mat3(worldFromModel.linear().inverse().transpose()));
}

} // namespace penumbra
