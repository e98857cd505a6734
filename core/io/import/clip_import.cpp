#include "core/io/import/clip_import.h"

#include "core/io/files.h"

#include <QJsonObject>
#include <assimp/scene.h>

#include <set>
#include <span>

namespace penumbra {
namespace {

Affine affineOf(const aiMatrix4x4& matrix) {
    return Affine(Mat4(Eigen::Map<const Mat4>(matrix[0]).transpose()));
}

Vec3 keyValue(const aiVector3D& v) {
    return {v.x, v.y, v.z};
}

Eigen::Quaternionf keyValue(const aiQuaternion& q) {
    return Eigen::Quaternionf(q.w, q.x, q.y, q.z).normalized();
}

/// Keys that do not follow their forerunner in time are left out.
template <class Value>
void addKey(ClipCurve<Value>& curve, double seconds, const Value& value) {
    if (std::isfinite(seconds) && (curve.seconds.empty() || seconds > curve.seconds.back())) {
        curve.seconds.push_back(seconds);
        curve.values.push_back(value);
    }
}

template <class Key>
auto curveOf(std::span<Key> keys, double ticksPerSecond, const decltype(Key::mValue)& resting, bool stepped) {
    ClipCurve<decltype(keyValue(resting))> curve{.stepped = stepped};
    for (const Key& key : keys) {
        addKey(curve, key.mTime / ticksPerSecond, keyValue(key.mValue));
    }
    if (curve.values.empty()) {
        addKey(curve, 0, keyValue(resting));
    }
    return curve;
}

/// The channels of a glTF animation that are interpolated in one way, each as its node's name and its path.
/// Assimp does not pass that on.
std::set<std::string> channelsThatAre(const char* interpolation, const QJsonObject& animation) {
    std::set<std::string> found;
    const QJsonArray samplers = animation["samplers"].toArray();
    for (const auto& entry : animation["channels"].toArray()) {
        const QJsonObject channel = entry.toObject();
        const QJsonObject target = channel["target"].toObject();
        if (samplers.at(channel["sampler"].toInt())["interpolation"].toString() == interpolation) {
            found.insert(std::to_string(target["node"].toInt()) + target["path"].toString().toStdString());
        }
    }
    return found;
}

bool finite(const ModelClip& clip) {
    const auto sound = [](const auto& curve, const auto& test) { return std::ranges::all_of(curve.values, test); };
    const auto vector = [](const Vec3& value) { return value.allFinite(); };
    const auto turn = [](const Eigen::Quaternionf& value) { return value.coeffs().allFinite(); };
    const auto number = [](float value) { return std::isfinite(value); };
    return std::isfinite(clip.seconds) &&
           std::ranges::all_of(clip.channels,
                               [&](const ModelClip::Channel& each) {
                                   return sound(each.position, vector) && sound(each.rotation, turn) &&
                                          sound(each.scale, vector);
                               }) &&
           std::ranges::all_of(clip.morphs, [&](const ModelClip::Morph& each) { return sound(each.weight, number); });
}

} // namespace

SkeletonImport::SkeletonImport(const ModelSource& source, const Affine& modelFromFile) : source_(source) {
    // The file's frame is a node of its own, since a clip may move the root.
    skeleton_.nodes.push_back({-1, modelFromFile});
    std::vector<std::pair<const aiNode*, int>> pending{{source.scene().mRootNode, 0}};
    for (std::size_t next = 0; next < pending.size(); ++next) {
        const auto [node, parent] = pending[next];
        const int number = static_cast<int>(skeleton_.nodes.size());
        skeleton_.nodes.push_back({parent, affineOf(node->mTransformation)});
        numbers_[node] = number;
        named_.emplace(node->mName.C_Str(), number);
        for (const aiNode* child : std::span(node->mChildren, node->mNumChildren)) {
            pending.emplace_back(child, number);
        }
    }
}

int SkeletonImport::addJoint(int node, const Affine& nodeFromBound) {
    skeleton_.joints.push_back({node, nodeFromBound});
    return static_cast<int>(skeleton_.joints.size()) - 1;
}

std::vector<Influence> SkeletonImport::bind(const aiMesh& mesh, const aiNode& node) {
    std::vector<Influence> influences(mesh.mNumVertices);
    for (const aiBone* bone : std::span(mesh.mBones, mesh.mNumBones)) {
        const auto found = named_.find(bone->mName.C_Str());
        const Affine nodeFromBound = affineOf(bone->mOffsetMatrix);
        if (found == named_.end() || !nodeFromBound.matrix().allFinite()) {
            continue;
        }
        const int joint = addJoint(found->second, nodeFromBound);
        for (const aiVertexWeight& pull : std::span(bone->mWeights, bone->mNumWeights)) {
            if (pull.mWeight > 0 && std::isfinite(pull.mWeight) && pull.mVertexId < influences.size()) {
                influences[pull.mVertexId].pulls.push_back({joint, pull.mWeight});
            }
        }
    }
    const int own = addJoint(numbers_.at(&node), Affine::Identity());
    for (Influence& influence : influences) {
        if (influence.pulls.empty()) {
            influence.pulls.push_back({own, 1});
        }
        float total = 0;
        for (const Influence::Pull& pull : influence.pulls) {
            total += pull.weight;
        }
        for (Influence::Pull& pull : influence.pulls) {
            pull.weight /= total;
        }
    }
    addTargets(mesh, node, influences);
    return influences;
}

void SkeletonImport::addTargets(const aiMesh& mesh, const aiNode& node, std::vector<Influence>& influences) {
    std::vector<float>& weights = skeleton_.restingMorphWeights;
    targets_.push_back({node.mName.C_Str(), mesh.mName.C_Str(), static_cast<int>(weights.size()), mesh.mNumAnimMeshes});
    for (const aiAnimMesh* target : std::span(mesh.mAnimMeshes, mesh.mNumAnimMeshes)) {
        // For FBX, Assimp gives the weight at which a target is whole instead of the one at rest.
        const bool stated = source_.format() == ModelSource::Format::Gltf && std::isfinite(target->mWeight);
        weights.push_back(stated ? target->mWeight : 0);
        for (unsigned i = 0; i < std::min(mesh.mNumVertices, target->mNumVertices) && target->HasPositions(); ++i) {
            const Vec3 way = keyValue(target->mVertices[i] - mesh.mVertices[i]);
            const Vec3 turn = keyValue(
                target->HasNormals() && mesh.HasNormals() ? target->mNormals[i] - mesh.mNormals[i] : aiVector3D());
            if (way.allFinite() && turn.allFinite() && way.squaredNorm() + turn.squaredNorm() > 0) {
                influences[i].offsets.push_back({static_cast<int>(weights.size()) - 1,
                                                 {way.x(), way.y(), way.z()},
                                                 {turn.x(), turn.y(), turn.z()}});
            }
        }
    }
}

ModelClip SkeletonImport::clipAt(unsigned index) const {
    const aiAnimation& from = *source_.scene().mAnimations[index];
    const double rate = from.mTicksPerSecond > 0 ? from.mTicksPerSecond : 25;
    const std::set<std::string> stepped = channelsThatAre("STEP", source_.gltfAnimations().at(index).toObject());
    ModelClip clip{from.mName.C_Str(), std::max(from.mDuration / rate, 0.0)};
    for (const aiNodeAnim* channel : std::span(from.mChannels, from.mNumChannels)) {
        const std::string name = channel->mNodeName.C_Str();
        const aiNode* node = source_.scene().mRootNode->FindNode(channel->mNodeName);
        if (node == nullptr) {
            continue;
        }
        aiVector3D scale;
        aiQuaternion rotation;
        aiVector3D position;
        node->mTransformation.Decompose(scale, rotation, position);
        clip.channels.push_back({numbers_.at(node),
                                 curveOf(std::span(channel->mPositionKeys, channel->mNumPositionKeys), rate, position,
                                         stepped.contains(name + "translation")),
                                 curveOf(std::span(channel->mRotationKeys, channel->mNumRotationKeys), rate, rotation,
                                         stepped.contains(name + "rotation")),
                                 curveOf(std::span(channel->mScalingKeys, channel->mNumScalingKeys), rate, scale,
                                         stepped.contains(name + "scale"))});
    }
    for (const aiMeshMorphAnim* channel : std::span(from.mMorphMeshChannels, from.mNumMorphMeshChannels)) {
        // For FBX, Assimp adds a star and a number.
        const std::string whole = channel->mName.C_Str();
        const std::string name = whole.substr(0, whole.rfind('*'));
        for (const Targets& of : targets_) {
            const bool meant = of.node == name || (name != whole && of.mesh == name);
            for (unsigned target = 0; meant && target < of.count; ++target) {
                ModelClip::Morph morph{of.first + static_cast<int>(target),
                                       {.stepped = stepped.contains(name + "weights")}};
                for (const aiMeshMorphKey& key : std::span(channel->mKeys, channel->mNumKeys)) {
                    const std::span listed(key.mValues, key.mNumValuesAndWeights);
                    if (const auto at = std::ranges::find(listed, target); at != listed.end()) {
                        addKey(morph.weight, key.mTime / rate, static_cast<float>(key.mWeights[at - listed.begin()]));
                    }
                }
                if (!morph.weight.values.empty()) {
                    clip.morphs.push_back(std::move(morph));
                }
            }
        }
    }
    return clip;
}

std::vector<ModelClip> SkeletonImport::clips(Warnings& warnings) const {
    std::vector<ModelClip> all;
    std::set<std::string> names;
    for (unsigned index = 0; index < source_.scene().mNumAnimations; ++index) {
        ModelClip& clip = all.emplace_back(clipAt(index));
        const std::string given = clip.name;
        for (unsigned number = index + 1; clip.name.empty() || !names.insert(clip.name).second; ++number) {
            clip.name = given + (given.empty() ? "" : " ") + std::to_string(number);
        }
        const QString name = QString::fromStdString(clip.name);
        if (!finite(clip)) {
            throw damagedFile(source_.file(), FileText::tr("the clip \"%1\" has a value that is not finite").arg(name));
        }
        if (!channelsThatAre("CUBICSPLINE", source_.gltfAnimations().at(index).toObject()).empty()) {
            warnings.push_back(
                {source_.file(),
                 FileText::tr("The clip \"%1\" has splines, which are played as straight lines.").arg(name),
                 FileText::tr("Export it sampled, with a key in every frame.")});
        }
    }
    return all;
}

} // namespace penumbra
