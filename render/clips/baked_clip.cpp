#include "render/clips/baked_clip.h"

#include "render/objects/bake_steps.h"

#include <numeric>

namespace penumbra {
namespace {

/// Each takes 300 bytes and a few hundred rays.
constexpr std::size_t mostPosedVertices = 500000;

std::vector<Vertex> verticesIn(const Model& model) {
    std::vector<Vertex> vertices;
    for (const Mesh& mesh : model.meshes) {
        vertices.insert(vertices.end(), mesh.vertices.begin(), mesh.vertices.end());
    }
    return vertices;
}

/// Keeps the numbers in its normals.
Model movedTo(Model numbered, const std::vector<Vertex>& source) {
    Model placed = numbered;
    MeshRecipe(numbered).apply(source, placed);
    for (std::size_t mesh = 0; mesh < placed.meshes.size(); ++mesh) {
        for (std::size_t i = 0; i < placed.meshes[mesh].vertices.size(); ++i) {
            numbered.meshes[mesh].vertices[i].position = placed.meshes[mesh].vertices[i].position;
        }
    }
    return numbered;
}

/// Makes the surface and the casters. Returns the simplified model that rays are cast at, still numbered.
Model prepareMeshes(BakedClip& clip) {
    BakedModel& baked = clip.model;
    const std::vector<Vertex> largest = verticesIn(clip.moving->model());
    const BakeDetail detail(baked.ball, clip.sizePx);
    Model rough = simplifiedModel(MeshRecipe::numbered(clip.moving->contorted()), detail.shapeError);
    const Solid solid(movedTo(rough, largest));
    baked.closed = solid.closed();
    baked.longestEdge = detail.longestEdge;
    baked.surface = visibleSides(solid);
    clip.surface = MeshRecipe(baked.surface);
    // This trial settles the length of the edges.
    requireFewEnoughVertices(subdividedModel(baked.surface, baked.longestEdge));
    clip.surface.subdivide(baked.surface, baked.longestEdge);
    clip.surface.apply(largest, baked.surface);

    baked.casterError = detail.fineError;
    baked.fineCaster = shadowCaster(rough, detail.fineError);
    baked.coarseCaster = shadowCaster(baked.fineCaster, detail.coarseError);
    clip.fineCaster = MeshRecipe(baked.fineCaster);
    clip.coarseCaster = MeshRecipe(baked.coarseCaster);
    return rough;
}

/// A vertex keeps the patches that it sees most of over the whole clip, so that none comes or goes with a jump.
void settlePatches(const std::vector<BakedClip::Tables>& poses, std::size_t vertex, VertexTransfer& settled) {
    std::array<float, Patches::count> filled{};
    for (const BakedClip::Tables& pose : poses) {
        const VertexTransfer& seen = pose.transfers[vertex];
        const float total = std::accumulate(seen.shares.begin(), seen.shares.end(), 1e-6F);
        for (int i = 0; i < VertexTransfer::patchesKept; ++i) {
            filled.at(seen.patches.at(i)) += seen.blocked.low.w() * seen.shares.at(i) / total;
        }
    }
    keepLargestPatches(settled, filled);
}

void addShare(Moments& sum, const Moments& part, float weight) {
    sum.low += weight * part.low;
    sum.squares += weight * part.squares;
    sum.products += weight * part.products;
}

void mixTransfers(const std::vector<BakedClip::Tables>& poses, const std::vector<KeyPoses::Share>& mix,
                  std::vector<VertexTransfer>& mixed) {

    for (std::size_t vertex = 0; vertex < mixed.size(); ++vertex) {
        std::array<std::uint16_t, sizeof(VertexTransfer::table)> sums{};
        mixed[vertex].blocked = {};
        float given = 0;
        for (const auto& [pose, weight] : mix) {
            const VertexTransfer& from = poses[pose].transfers[vertex];
            addShare(mixed[vertex].blocked, from.blocked, weight);
            // Rounded so that the parts add up to 256.
            const auto part =
                static_cast<std::uint16_t>(std::lround(256 * (given + weight)) - std::lround(256 * given));
            given += weight;
            for (std::size_t cell = 0; cell < sums.size(); ++cell) {
                sums[cell] += part * from.table[cell];
            }
        }
        for (std::size_t cell = 0; cell < sums.size(); ++cell) {
            mixed[vertex].table[cell] = (sums[cell] + 128U) >> 8U;
        }
    }
}

void mixFields(const std::vector<BakedClip::Tables>& poses, const std::vector<KeyPoses::Share>& mix,
               OcclusionField& mixed) {
    std::ranges::fill(mixed.hidden, Moments());
    std::ranges::fill(mixed.patchShares, std::array<float, Patches::count>{});
    for (const auto& [pose, weight] : mix) {
        const OcclusionField& from = poses[pose].field;
        for (std::size_t node = 0; node < mixed.hidden.size(); ++node) {
            addShare(mixed.hidden[node], from.hidden[node], weight);
        }
        for (std::size_t node = 0; node < mixed.patchShares.size(); ++node) {
            for (std::size_t patch = 0; patch < Patches::count; ++patch) {
                mixed.patchShares[node][patch] += weight * from.patchShares[node][patch];
            }
        }
    }
}

} // namespace

void BakedClip::pose(const std::vector<Vertex>& vertices, BakedModel& posed) const {
    surface.apply(vertices, posed.surface);
    fineCaster.apply(vertices, posed.fineCaster);
    coarseCaster.apply(vertices, posed.coarseCaster);
    // The finest outline would cost more in each frame than it saves.
    findOutline(posed, std::min(sizePx, 200));
    posed.ball = moving->bodyBall();
    for (const Vertex& vertex : vertices) {
        posed.ball.radius = std::max(posed.ball.radius, (vertex.position - posed.ball.centre).norm());
    }
    const std::vector<KeyPoses::Share> mix = keys.mixFor(vertices);
    mixTransfers(tables, mix, posed.transfers);
    mixFields(tables, mix, posed.field);
}

BakedClip bakeClip(const Shared<MovingModel>& moving, int sizePx, const Progress& progress) {
    BakedClip clip{moving, {moving->bodyBall()}, sizePx};
    BakedModel& baked = clip.model;
    const BakeDetail detail(baked.ball, sizePx);
    const Model rough = prepareMeshes(clip);
    progress.throwIfCancelled();

    const std::vector<char> exposed =
        exposedVertices(baked.surface, Solid(movedTo(rough, verticesIn(moving->model()))), detail.lift);
    Patches patches(baked.surface, exposed);
    baked.patchMembers = patches.members();
    clip.keys = KeyPoses(*moving, std::clamp<std::size_t>(mostPosedVertices / exposed.size(), 2, 24));
    for (const double seconds : clip.keys.seconds()) {
        const std::vector<Vertex> vertices = moving->shapeAt(seconds).vertices;
        const Solid solid(movedTo(rough, vertices));
        clip.surface.apply(vertices, baked.surface);
        patches.follow(verticesIn(baked.surface));
        clip.tables.push_back(
            {bakeVertexTransfer(baked.surface, solid, patches, exposedVertices(baked.surface, solid, detail.lift),
                                detail.lift, progress),
             bakeOcclusionField(solid, patches, baked.ball, std::min(detail.fieldSide, 20), progress,
                                moving->bodyBounds())});
    }
    baked.field = clip.tables.front().field;
    baked.transfers.resize(exposed.size());
    for (std::size_t vertex = 0; vertex < exposed.size(); ++vertex) {
        settlePatches(clip.tables, vertex, baked.transfers[vertex]);
    }
    clip.pose(verticesIn(moving->model()), baked);
    return clip;
}

} // namespace penumbra
