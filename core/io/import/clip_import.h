#pragma once

#include "core/io/import/model_source.h"
#include "core/motion/puppet.h"

struct aiMesh; // NOLINT(readability-identifier-naming): Assimp's name
struct aiNode; // NOLINT(readability-identifier-naming)

namespace penumbra {

/// Builds a skeleton from a file's nodes, binds meshes to it, and reads the clips that move it.
class SkeletonImport {
public:
    /// `source` must outlive it.
    SkeletonImport(const ModelSource& source, const Affine& modelFromFile);

    /// Adds the joints and morph targets of a mesh that a node shows. Returns what moves each of its vertices.
    std::vector<Influence> bind(const aiMesh& mesh, const aiNode& node);

    /// Comes after the meshes are bound. Throws InputError.
    [[nodiscard]] std::vector<ModelClip> clips(Warnings& warnings) const;

    [[nodiscard]] const Skeleton& skeleton() const { return skeleton_; }

private:
    /// The morph targets of one mesh.
    struct Targets {
        std::string node;
        std::string mesh;
        int first;
        unsigned count;
    };

    int addJoint(int node, const Affine& nodeFromBound);
    void addTargets(const aiMesh& mesh, const aiNode& node, std::vector<Influence>& influences);
    [[nodiscard]] ModelClip clipAt(unsigned index) const;

    const ModelSource& source_;
    Skeleton skeleton_;
    std::map<const aiNode*, int> numbers_;
    std::map<std::string, int> named_;
    std::vector<Targets> targets_;
};

} // namespace penumbra
