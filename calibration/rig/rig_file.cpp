#include "calibration/rig/rig_file.h"

#include "calibration/rig/rig_edits.h"
#include "calibration/rig/rig_text.h"
#include "core/io/files.h"
#include "projects/project_files.h"
#include "projects/scene/json_text.h"
#include "projects/scene/scene_keys.h"

/// The keys of a rig.json. Its camera is a scene file's, so that it can be pasted into one.
namespace penumbra::rigKeys {
namespace {

constexpr int rigFormat = 1;

using scene::describe;

void describe(auto& keys, Fixpoint& point) {
    keys.required("name", point.name);
    keys.required("position", point.position);
}

void describe(auto& keys, RigObservation& seen) {
    describe(keys, seen.point);
    keys.required("pan", seen.reading.panDeg);
    keys.required("tilt", seen.reading.tiltDeg);
    keys.optional("roll", seen.reading.rollDeg);
    keys.optional("tracker", seen.reading.position);
    keys.required("pixel", seen.pixel);
    keys.required("frame", seen.frame);
}

void describe(auto& keys, RigFile& rig) {
    int format = rigFormat;
    keys.optional("format", format);
    keys.required("camera", rig.camera);
    keys.optional("video_delay_ms", rig.videoDelayMs);
    keys.optional("fixpoints", rig.session.fixpoints);
    keys.optional("observations", rig.session.observations);
}

template <class Value>
concept Numbers =
    std::is_same_v<Value, Vec2d> || std::is_same_v<Value, Vec3d> || requires { std::tuple_size<Value>::value; };

template <class Value>
concept Plain = std::is_arithmetic_v<Value> || std::is_same_v<Value, std::string>;

struct RigJsonWriter {
    Json object = Json::object();

    void required(const char* key, auto& value) {
        if (Json json = of(value); !json.is_null()) {
            object[key] = std::move(json);
        }
    }
    void optional(const char* key, auto& value) { required(key, value); }

    template <class Value>
    static Json of(Value& value) {
        if constexpr (std::is_enum_v<Value>) {
            return scene::wordsFor(value).at(static_cast<std::size_t>(value));
        } else if constexpr (Plain<Value>) {
            return value;
        } else if constexpr (requires { value.has_value(); }) {
            return value ? of(*value) : Json();
        } else if constexpr (Numbers<Value> || requires { value.emplace_back(); }) {
            Json list = Json::array();
            for (auto& item : value) {
                list.push_back(of(item));
            }
            return list;
        } else {
            RigJsonWriter inner;
            describe(inner, value);
            return std::move(inner.object);
        }
    }
};

/// Takes the keys out of its object as it reads them, so that an unknown one is left over.
struct RigJsonReader {
    Json object;
    QString place;
    const Path& file;

    void optional(const char* key, auto& value) {
        if (object.contains(key)) {
            read(object[key], place + key, value);
            object.erase(key);
        }
    }

    void required(const char* key, auto& value) {
        check(object.contains(key), RigText::tr("The key \"%1\" is missing."), place + key);
        optional(key, value);
    }

    void check(bool met, const QString& cause, const QString& key) const {
        if (!met) {
            throw InputError(file, cause.arg(key),
                             RigText::tr("Correct it, or write the file again with calibrate-rig."));
        }
    }

    template <class Value>
    void read(const Json& json, const QString& key, Value& value) const {
        const auto expect = [&](bool met) {
            check(met, RigText::tr("The value of \"%1\" is of the wrong kind."), key);
        };
        if constexpr (std::is_enum_v<Value>) {
            const auto words = scene::wordsFor(value);
            const auto word = std::ranges::find(words, json.is_string() ? json.get<std::string>() : "");
            expect(word != words.end());
            value = static_cast<Value>(word - words.begin());
        } else if constexpr (Plain<Value>) {
            expect(std::is_arithmetic_v<Value> ? json.is_number() && std::abs(json.get<double>()) < 1e9
                                               : json.is_string());
            json.get_to(value);
        } else if constexpr (requires { value.has_value(); }) {
            read(json, key, value.emplace());
        } else if constexpr (Numbers<Value> || requires { value.emplace_back(); }) {
            if constexpr (!Numbers<Value>) {
                value.resize(json.size());
            }
            expect(json.is_array() && std::cmp_equal(json.size(), value.size()));
            for (std::size_t i = 0; i < json.size(); ++i) {
                read(json[i], key + QString("[%1]").arg(i), value[i]);
            }
        } else {
            expect(json.is_object());
            RigJsonReader inner{json, key.isEmpty() ? key : key + '.', file};
            describe(inner, value);
            for (const auto& entry : inner.object.items()) {
                check(entry.key() == "comment" || entry.key().starts_with('_'),
                      RigText::tr("The key \"%1\" is unknown."), inner.place + QString::fromStdString(entry.key()));
            }
        }
    }
};

/// For people and their scripts. It is not read back: an import solves again.
Json qualityOf(const RigCalibration& rig) {
    Head sigma = rig.sigma;
    Json misfits = Json::array();
    for (std::size_t i = 0; i < rig.checks.size(); ++i) {
        if (rig.checks[i].misfit()) {
            misfits.push_back(i);
        }
    }
    return {{"solved_at", rig.session.solvedAt},           {"grade", gradeKeyword(rig.verdict.grade)},
            {"verdict", rig.verdict.text().toStdString()}, {"residual_px", rig.residualPx},
            {"left_out_px", rig.session.errorPx},          {"uncertainty_px", rig.uncertaintyPx},
            {"sigma", RigJsonWriter::of(sigma)},           {"misfits", misfits}};
}

} // namespace
} // namespace penumbra::rigKeys

namespace penumbra {

std::optional<Vec2d> RigFile::locate(const Vec3d& point, const HeadReading& reading) const {
    return camera.lens.pixelOf((camera.head ? cameraFromWorld(camera, reading) : cameraFromWorld(camera, 0.0)) * point);
}

RigFile readRigFile(const Path& file, Warnings& warnings) {
    Json json = readJson(file);
    if (!json.is_object() || !json.contains("camera")) {
        throw InputError(file, RigText::tr("This is JSON, but not a rig's calibration."),
                         RigText::tr("Give a file that calibrate-rig or the wizard wrote."));
    }
    if (json.value("format", Json(rigKeys::rigFormat)) != rigKeys::rigFormat) {
        throw InputError(file, RigText::tr("The file's format is not 1, which is what this version reads."),
                         RigText::tr("Open it with a newer Penumbra."));
    }
    json.erase("quality");
    RigFile rig;
    rigKeys::RigJsonReader{{}, {}, file}.read(json, {}, rig);
    Project checked{.camera = rig.camera, .videoDelayMs = rig.videoDelayMs.value_or(0)};
    validate(checked, file, warnings);
    rig.session.lens = rig.camera.lens;
    rig.session.fixedCamera = !rig.camera.head;
    mend(rig.session);
    return rig;
}

void writeRigFile(const Path& file, const RigCalibration& rig, std::optional<double> videoDelayMs) {
    Project project;
    applyRig(rig, rig.session.observations.front().reading, project);
    Warnings repairs;
    validate(project, file, repairs);
    RigFile content{project.camera, videoDelayMs, rig.session};
    Json json = rigKeys::RigJsonWriter::of(content);
    json["camera"].erase("sweep");
    json["quality"] = rigKeys::qualityOf(rig);
    writeBytes(file, QByteArray::fromStdString(formatJson(json)));
}

} // namespace penumbra
