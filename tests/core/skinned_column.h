#pragma once

#include "core/model.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <functional>

namespace penumbra::test {

/// A square column, a metre high, on two joints: a foot, and a knee half way up. It writes itself as glTF, and works
/// out its own poses. Its clips last 2 s:
/// "bend" turns the knee by 90 degrees; "leap" carries the foot 3 m and turns it; "swell" plays a morph target; and
/// "snap" is "bend" in one step.
class SkinnedColumn {
public:
    static constexpr int rings = 9;

    /// In the file's frame, with Y up.
    static Vec3 corner(int index) {
        const int ring = index / 4;
        return {(index + 1) % 4 < 2 ? -0.1F : 0.1F, ring / (rings - 1.0F), index % 4 < 2 ? 0.1F : -0.1F};
    }

    static float kneeWeight(int index) { return std::clamp(2 * corner(index).y() - 0.5F, 0.0F, 1.0F); }

    static std::vector<std::uint32_t> indices() {
        constexpr std::uint32_t top = 4 * (rings - 1);
        std::vector<std::uint32_t> all{0, 2, 1, 0, 3, 2, top, top + 1, top + 2, top, top + 2, top + 3};
        for (std::uint32_t i = 0; i < top; ++i) {
            const std::uint32_t next = i / 4 * 4 + (i + 1) % 4;
            all.insert(all.end(), {i, next, next + 4, i, next + 4, i + 4});
        }
        return all;
    }

    /// With Z up.
    static Mesh posed(const std::string& clip, float seconds) {
        const float share = clip == "snap" ? std::floor(seconds / 2) : seconds / 2;
        const float cosine = std::cos(share * pi / 2);
        const float sine = std::sin(share * pi / 2);
        Mesh mesh{.indices = indices()};
        for (int i = 0; i < 4 * rings; ++i) {
            const auto move = [&](const Vec3& v, float isPoint) -> Vec3 {
                if (clip == "leap") {
                    return {cosine * v.x() + sine * v.z() + 3 * share * isPoint, v.y(), cosine * v.z() - sine * v.x()};
                }
                if (clip == "swell") {
                    return v + share * isPoint * swelling(i);
                }
                const float above = v.y() - 0.5F * isPoint;
                const Vec3 turned(cosine * v.x() - sine * above, sine * v.x() + cosine * above + 0.5F * isPoint, v.z());
                return v + kneeWeight(i) * (turned - v);
            };
            const Vec3 at = move(corner(i), 1);
            const Vec3 facing = move(normal(i), 0).normalized();
            mesh.vertices.push_back({{at.x(), -at.z(), at.y()}, {facing.x(), -facing.z(), facing.y()}});
        }
        return mesh;
    }

    static void write(const QString& file, const std::function<void(QJsonObject&)>& alter = {}) {
        SkinnedColumn column;
        QJsonObject json = column.describe();
        if (alter) {
            alter(json);
        }
        QFile out(file);
        if (!out.open(QIODevice::WriteOnly) || out.write(QJsonDocument(json).toJson()) < 0) {
            throw std::runtime_error("cannot write the column");
        }
    }

private:
    static Vec3 normal(int index) { return Vec3(corner(index).x(), 0, corner(index).z()).normalized(); }
    static Vec3 swelling(int index) { return index / 4 == 4 ? Vec3(0.2F * normal(index)) : Vec3::Zero(); }

    template <class T>
    int add(const std::vector<T>& values, int width) {
        const int component = std::is_same_v<T, float> ? 5126 : sizeof(T) == 2 ? 5123 : 5125;
        const qsizetype size = std::ssize(values) * qsizetype{sizeof(T)};
        views_.append(QJsonObject{{"buffer", 0}, {"byteOffset", bytes_.size()}, {"byteLength", size}});
        bytes_.append(reinterpret_cast<const char*>(values.data()), size);
        const QString type = width == 1 ? "SCALAR" : width == 16 ? "MAT4" : "VEC" + QString::number(width);
        accessors_.append(QJsonObject{{"bufferView", views_.size() - 1},
                                      {"componentType", component},
                                      {"count", static_cast<int>(values.size()) / width},
                                      {"type", type}});
        return static_cast<int>(accessors_.size()) - 1;
    }

    int addForCorners(Vec3 (*value)(int)) {
        std::vector<float> all;
        for (int i = 0; i < 4 * rings; ++i) {
            all.insert(all.end(), {value(i).x(), value(i).y(), value(i).z()});
        }
        return add(all, 3);
    }

    struct Track {
        int node;
        QString path;
        std::vector<float> ends;
    };

    QJsonObject clip(const QString& name, const std::vector<Track>& tracks, const QString& interpolation = "LINEAR") {
        QJsonArray samplers;
        QJsonArray channels;
        for (const Track& track : tracks) {
            channels.append(QJsonObject{{"sampler", samplers.size()},
                                        {"target", QJsonObject{{"node", track.node}, {"path", track.path}}}});
            samplers.append(QJsonObject{{"input", add(std::vector<float>{0, 2}, 1)},
                                        {"output", add(track.ends, static_cast<int>(track.ends.size()) / 2)},
                                        {"interpolation", interpolation}});
        }
        return {{"name", name}, {"samplers", samplers}, {"channels", channels}};
    }

    QJsonObject describe() {
        std::vector<std::uint16_t> joints;
        std::vector<float> weights;
        for (int i = 0; i < 4 * rings; ++i) {
            joints.insert(joints.end(), {0, 1, 0, 0});
            weights.insert(weights.end(), {1 - kneeWeight(i), kneeWeight(i), 0, 0});
        }
        const std::vector<float> inverseBinds{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0,     0, 1,
                                              1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -0.5F, 0, 1};
        const QJsonObject primitive{{"attributes", QJsonObject{{"POSITION", addForCorners(corner)},
                                                               {"NORMAL", addForCorners(normal)},
                                                               {"JOINTS_0", add(joints, 4)},
                                                               {"WEIGHTS_0", add(weights, 4)}}},
                                    {"targets", QJsonArray{QJsonObject{{"POSITION", addForCorners(swelling)}}}},
                                    {"indices", add(indices(), 1)}};
        const float half = std::sqrt(0.5F);
        const Track bend{2, "rotation", {0, 0, 0, 1, 0, 0, half, half}};
        // Both joints have one name, and the mesh's node has a place that a skin must ignore, as glTF allows.
        QJsonObject json = QJsonDocument::fromJson(R"({"asset": {"version": "2.0"}, "scene": 0,
            "scenes": [{"nodes": [0, 1]}],
            "nodes": [{"mesh": 0, "skin": 0, "translation": [7, 0, 0]}, {"name": "joint", "children": [2]},
                      {"name": "joint", "translation": [0, 0.5, 0]}]})")
                               .object();
        json["meshes"] = QJsonArray{QJsonObject{{"primitives", QJsonArray{primitive}}}};
        json["skins"] =
            QJsonArray{QJsonObject{{"joints", QJsonArray{1, 2}}, {"inverseBindMatrices", add(inverseBinds, 16)}}};
        json["animations"] = QJsonArray{
            clip("bend", {bend}),
            clip("leap", {{1, "translation", {0, 0, 0, 3, 0, 0}}, {1, "rotation", {0, 0, 0, 1, 0, half, 0, half}}}),
            clip("swell", {{0, "weights", {0, 1}}}), clip("snap", {bend}, "STEP")};
        json["bufferViews"] = views_;
        json["accessors"] = accessors_;
        json["buffers"] =
            QJsonArray{QJsonObject{{"byteLength", bytes_.size()},
                                   {"uri", QString("data:application/octet-stream;base64," + bytes_.toBase64())}}};
        return json;
    }

    QByteArray bytes_;
    QJsonArray views_;
    QJsonArray accessors_;
};

} // namespace penumbra::test
