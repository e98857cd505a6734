#include "render/passes/gpu_bake.h"

#include <numeric>

namespace penumbra {
namespace {

/// Short rows keep a small model's passes small; long ones let a large model's tables fit a texture.
int rowLengthFor(const BakedModel& baked) {
    return baked.transfers.size() < 200000 ? 256 : gl::largestTexture / VertexTransfer::tableSide;
}

int rowsFor(const BakedModel& baked) {
    const int length = rowLengthFor(baked);
    return (static_cast<int>(baked.transfers.size()) + GpuBake::groundSide * GpuBake::groundSide + length - 1) / length;
}

gl::Texture uploadLayers(GLenum format, int width, int height, const std::vector<Vec4>& texels) {
    gl::Texture texture =
        gl::Texture::layers(format, width, height, static_cast<int>(texels.size()) / (width * height));
    texture.upload(GL_RGBA, GL_FLOAT, texels.data());
    return texture;
}

gl::Texture uploadPoints(const BakedModel& baked) {
    const int layerSize = rowsFor(baked) * rowLengthFor(baked);
    std::vector<Vec4> texels(7 * layerSize, Vec4::Zero());
    std::fill_n(texels.begin(), 2 * layerSize, Vec4(0, 0, 1, 1)); // the rest of the last row needs a normal too
    int index = 0;
    for (const Mesh& mesh : baked.surface.meshes) {
        for (const Vertex& vertex : mesh.vertices) {
            const VertexTransfer& transfer = baked.transfers[index];
            const auto layer = [&](int number) -> Vec4& { return texels[number * layerSize + index]; };
            layer(0) = vertex.position.homogeneous();
            layer(1) = vertex.normal.homogeneous();
            for (int i = 0; i < Moments::texelCount; ++i) {
                layer(2 + i) = transfer.blocked.texels().at(i);
            }
            const float total = std::accumulate(transfer.shares.begin(), transfer.shares.end(), 1e-6F);
            for (int i = 0; i < VertexTransfer::patchesKept; ++i) {
                layer(5 + i / 4)[i % 4] = transfer.patches.at(i) + 0.5F * transfer.shares.at(i) / total;
            }
            ++index;
        }
    }
    return uploadLayers(GL_RGBA32F, rowLengthFor(baked), rowsFor(baked), texels);
}

gl::Texture uploadTables(const BakedModel& baked) {
    constexpr int side = VertexTransfer::tableSide;
    Image<std::uint8_t> tables(rowLengthFor(baked) * side, rowsFor(baked) * side, 255);
    for (int i = 0; i < std::ssize(baked.transfers); ++i) {
        for (int row = 0; row < side; ++row) {
            std::copy_n(&baked.transfers[i].table.at(row * side), side,
                        &tables.at(i % rowLengthFor(baked) * side, i / rowLengthFor(baked) * side + row));
        }
    }
    gl::Texture texture = gl::Texture::plane(GL_R8, tables.width, tables.height);
    texture.upload(GL_RED, GL_UNSIGNED_BYTE, tables.pixels.data());
    return texture;
}

gl::Texture uploadMembers(const std::vector<Patches::Member>& members) {
    std::vector<Vec4> texels(2 * members.size());
    for (std::size_t i = 0; i < members.size(); ++i) {
        const std::size_t at = i % Patches::membersEach * Patches::count + i / Patches::membersEach;
        texels[at] << members[i].albedo, static_cast<float>(members[i].vertex);
        texels[members.size() + at] = members[i].emission.homogeneous();
    }
    return uploadLayers(GL_RGBA32F, Patches::count, Patches::membersEach, texels);
}

gl::Texture uploadField(const OcclusionField& field) {
    std::vector<Vec4> texels;
    for (int slab = 0; slab < Moments::texelCount; ++slab) {
        for (const Moments& hidden : field.hidden) {
            texels.push_back(hidden.texels().at(slab));
        }
    }
    const int side = field.grid.side;
    gl::Texture texture = gl::Texture::volume(GL_RGBA16F, side, side, side * Moments::texelCount);
    texture.upload(GL_RGBA, GL_FLOAT, texels.data());
    return texture;
}

gl::Texture uploadPatchShares(const OcclusionField& field) {
    constexpr int side = OcclusionField::patchGridSide;
    std::vector<Vec4> texels;
    for (int patch = 0; patch < Patches::count; patch += 4) {
        for (int y = 0; y < side; ++y) {
            for (int column = 0; column < side * side; ++column) {
                texels.emplace_back(&field.patchShares[column % side + side * (y + column / side * side)].at(patch));
            }
        }
    }
    return uploadLayers(GL_RGBA16F, side * side, side, texels);
}

} // namespace

GpuBake::GpuBake(const Shared<BakedModel>& model, GpuModels& models)
    : baked(model), surface(models.get({model, &model->surface})), fineCaster(models.get({model, &model->fineCaster})),
      coarseCaster(models.get({model, &model->coarseCaster})), points(uploadPoints(*model)),
      tables(uploadTables(*model)), members(uploadMembers(model->patchMembers)), field(uploadField(model->field)),
      patchShares(uploadPatchShares(model->field)) {}

void GpuBake::followPose() {
    surface->setVertices(baked->surface);
    fineCaster->setVertices(baked->fineCaster);
    coarseCaster->setVertices(baked->coarseCaster);
    points = uploadPoints(*baked);
    tables = uploadTables(*baked);
    field = uploadField(baked->field);
    patchShares = uploadPatchShares(baked->field);
}

} // namespace penumbra
