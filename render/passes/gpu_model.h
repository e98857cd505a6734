#pragma once

#include "core/model.h"
#include "render/gl/device.h"
#include "render/scene/memo.h"

namespace penumbra {

class GpuModels;

/// A model on the device. Its vertices are numbered through all of its meshes.
class GpuModel {
public:
    struct Part {
        GLsizei count;
        std::size_t first;
        Material material;
        std::array<Shared<gl::Texture>, 4> textures;
    };

    GpuModel(const Model& model, GpuModels& cache);

    /// Takes the vertices of the same model in another pose.
    void setVertices(const Model& model) const;

    /// Draws each part with a variant of the shaders for its material, or for `replacement` if there is one.
    /// `prepare` sets the pass's own uniforms.
    void draw(gl::Device& device, const std::string& vertex, const std::string& fragment,
              const std::vector<std::string>& defines, const Material* replacement,
              const std::function<void(gl::Program&)>& prepare) const;

    /// Draws every triangle with the current program, which needs no material.
    void drawShape() const;

    /// Draws depth alone, with the cut-outs.
    void drawDepth(gl::Device& device, const Mat4& clipFromWorld, const Affine& worldFromModel) const;

private:
    gl::Handle vertices_;
    gl::Handle indices_;
    gl::Handle array_;
    std::vector<Part> parts_;
    GLsizei indexCount_ = 0;
};

/// Uploads each model and each picture once, however many objects show it.
class GpuModels {
public:
    Shared<GpuModel> get(const Shared<Model>& model);
    Shared<gl::Texture> get(const Texture& texture, bool srgb);
    void sweep();

private:
    Memo<Shared<Model>, GpuModel> models_;
    Memo<std::tuple<Shared<Rgba8Image>, Texture::Wrap, bool>, gl::Texture> textures_;
};

/// Sets the uniforms that carry a model to the screen.
gl::Program& setTransforms(gl::Program& program, const Mat4& clipFromWorld, const Affine& worldFromModel);

} // namespace penumbra
