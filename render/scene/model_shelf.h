#pragma once

#include "core/progress.h"
#include "render/clips/moving_model.h"
#include "render/scene/sources.h"

namespace penumbra {

/// Reads a project's models, and keeps each until its file changes or a sweep finds it unused.
class ModelShelf {
public:
    /// Where a reading reports, and how far the work that needs it has come.
    struct Reader {
        Warnings& warnings;
        const Progress& progress;
        double done = 0;
    };

    // Both throw InputError and Cancelled.

    /// In its own frame, in metres.
    Shared<Model> model(const PlacedModel& placed, const Reader& reader);

    /// `scale` applies on top of the model's unit. A `bare` one has no materials or colours of its own.
    Shared<MovingModel> moving(const PlacedModel& placed, const Clip& playing, const Vec3& scale, bool bare,
                               const Reader& reader);

    void sweep();

private:
    Memo<std::tuple<FileState, UpAxis, double, Shape>, Read<Model>> models_;
    Memo<std::tuple<FileState, UpAxis, Shape>, Read<Puppet>> puppets_;
    Memo<std::tuple<Shared<Puppet>, std::size_t, Vec3, bool>, MovingModel> movingModels_;
};

} // namespace penumbra
