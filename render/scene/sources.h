#pragma once

#include "projects/assets/revisions.h"
#include "projects/project.h"
#include "render/scene/memo.h"

namespace penumbra {

/// A file as it is now, so that one that was saved again is read again.
struct FileState {
    Path path;
    std::filesystem::file_time_type changed;
    std::uintmax_t bytes;
    int revision;

    static FileState of(const Path& file) {
        std::error_code readerWillSay;
        return {file, std::filesystem::last_write_time(file, readerWillSay),
                std::filesystem::file_size(file, readerWillSay), assetRevision(file)};
    }
    bool operator==(const FileState&) const = default;
};

/// A value, with what was repaired in making it.
template <class T>
struct Read {
    T value;
    Warnings warnings;
};

inline Material materialOf(const PlainMaterial& plain) {
    const bool lambertian = plain.roughness >= 1 && plain.metallic <= 0;
    return {.baseColour = plain.albedo.cast<float>(),
            .metallic = static_cast<float>(plain.metallic),
            .roughness = static_cast<float>(plain.roughness),
            .dielectricSpecular = lambertian ? 0.0F : 1.0F,
            .mirror = static_cast<float>(plain.specular),
            .emission = plain.emission.cast<float>()};
}

/// Adds those of its warnings that are not yet among `warnings`.
template <class T>
Shared<T> valueOf(const Shared<Read<T>>& read, Warnings& warnings) {
    for (const Problem& problem : read->warnings) {
        if (std::ranges::find(warnings, problem) == warnings.end()) {
            warnings.push_back(problem);
        }
    }
    return {read, &read->value};
}

} // namespace penumbra
