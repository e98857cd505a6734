#include "widgets/stage/stage_models.h"

#include "projects/placed_model.h"

namespace penumbra {
namespace {

std::filesystem::file_time_type writtenAt(const Path& file) {
    std::error_code missing;
    return std::filesystem::last_write_time(file, missing);
}

std::shared_ptr<const StageModel> readStageModel(const PlacedModel& source, bool outlined) {
    try {
        Warnings listedByTheWindow;
        return std::make_shared<const StageModel>(readPlacedModel(source, listedByTheWindow), outlined);
    } catch (const std::exception&) {
        // The live loop reads the same file, and says what is wrong with it.
        return nullptr;
    }
}

} // namespace

StageModel::StageModel(Model read, bool outlined)
    : model(std::move(read)), bounds(model.bounds()), caster(model),
      outline(outlined ? outlineOf(model) : SiteOutline()) {}

StageModels::StageModels(QObject* parent) : QObject(parent) {
    reader_.setMaxThreadCount(1);
}

StageModels::~StageModels() {
    reader_.clear();
    reader_.waitForDone();
}

void StageModels::attach(StageThings& things) {
    std::vector<std::shared_ptr<Entry>> used;
    for (StageThing& thing : things) {
        if (!thing.hasModel()) {
            continue;
        }
        const bool outlined = thing.look == StageThing::Look::Real || thing.source.shape != Shape::File;
        auto entry = std::ranges::find_if(entries_, [&](const std::shared_ptr<Entry>& known) {
            return known->source == thing.source && known->outlined == outlined;
        });
        if (entry == entries_.end()) {
            entry = entries_.insert(entry, std::make_shared<Entry>());
            **entry = {.source = thing.source, .outlined = outlined, .written = writtenAt(thing.source.file)};
            read(*entry);
        }
        thing.model = (*entry)->model;
        used.push_back(*entry);
    }
    std::erase_if(entries_, [&](const auto& entry) { return std::ranges::find(used, entry) == used.end(); });
}

void StageModels::read(const std::shared_ptr<Entry>& entry) {
    if (entry->source.shape != Shape::File) {
        entry->model = readStageModel(entry->source, entry->outlined);
        return;
    }
    entry->reading = true;
    reader_.start([this, wanted = std::weak_ptr(entry), source = entry->source, outlined = entry->outlined] {
        if (wanted.expired()) {
            return;
        }
        QMetaObject::invokeMethod(
            this,
            [this, wanted, model = readStageModel(source, outlined)] {
                if (const std::shared_ptr<Entry> waiting = wanted.lock()) {
                    waiting->model = model;
                    waiting->reading = false;
                    Q_EMIT modelRead();
                }
            },
            Qt::QueuedConnection);
    });
}

bool StageModels::forgetChanged() {
    return std::erase_if(entries_, [](const auto& entry) { return entry->written != writtenAt(entry->source.file); }) >
           0;
}

bool StageModels::busy() const {
    return std::ranges::any_of(entries_, [](const auto& entry) { return entry->reading; });
}

} // namespace penumbra
