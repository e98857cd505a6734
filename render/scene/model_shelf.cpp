#include "render/scene/model_shelf.h"

#include "core/io/files.h"
#include "core/io/puppet_file.h"
#include "projects/placed_model.h"

#include <QCoreApplication>

namespace penumbra {
namespace {

void announceReading(const Path& file, const ModelShelf::Reader& reader) {
    reader.progress.report(QCoreApplication::translate("Render", "Reading %1").arg(toQString(file.filename())),
                           reader.done);
}

} // namespace

Shared<Model> ModelShelf::model(const PlacedModel& placed, const Reader& reader) {
    const auto make = [&] {
        announceReading(placed.file, reader);
        Read<Model> read;
        read.value = readPlacedModel(placed, read.warnings);
        return read;
    };
    return valueOf(models_.get({FileState::of(placed.file), placed.up, placed.metresPerUnit, placed.shape}, make),
                   reader.warnings);
}

Shared<MovingModel> ModelShelf::moving(const PlacedModel& placed, const Clip& playing, const Vec3& scale, bool bare,
                                       const Reader& reader) {
    const auto make = [&] {
        announceReading(placed.file, reader);
        Read<Puppet> read;
        read.value = placed.shape == Shape::File ? readPuppet(placed.file, placed.up, read.warnings) : Puppet();
        return read;
    };
    const Shared<Puppet> puppet =
        valueOf(puppets_.get({FileState::of(placed.file), placed.up, placed.shape}, make), reader.warnings);
    const std::size_t clip = findClip(*puppet, playing, placed.file);
    const Vec3 inMetres = static_cast<float>(placed.metresPerUnit) * scale;
    Shared<MovingModel> made =
        movingModels_.get({puppet, clip, inMetres, bare}, [&] { return MovingModel(puppet, clip, inMetres, bare); });
    if (!(made->bounds().max().maxCoeff() < MovingModel::farthestMetres / 2)) {
        throw damagedFile(placed.file, QCoreApplication::translate("Render", "its clip sends a vertex to no place"));
    }
    return made;
}

void ModelShelf::sweep() {
    models_.sweep();
    puppets_.sweep();
    movingModels_.sweep();
}

} // namespace penumbra
