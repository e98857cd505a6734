#pragma once

#include "render/scene/scene.h"

namespace penumbra {

/// Makes scenes from projects, and keeps what the next one may use again.
class SceneBuilder {
public:
    SceneBuilder();
    ~SceneBuilder();
    SceneBuilder(const SceneBuilder&) = delete;
    SceneBuilder& operator=(const SceneBuilder&) = delete;

    /// Throws InputError and Cancelled.
    Scene build(const Project& project, Warnings& warnings, const Progress& progress);

private:
    class Work;
    struct Memos;
    std::unique_ptr<Memos> memos_;
};

} // namespace penumbra
