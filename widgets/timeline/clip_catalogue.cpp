#include "widgets/timeline/clip_catalogue.h"

#include "widgets/document/document.h"

namespace penumbra {
namespace {

/// What is wrong with a file is reported when the model is drawn.
std::vector<ListedClip> clipsOrNone(const Path& file) {
    try {
        return listClips(file);
    } catch (const std::exception&) {
        return {};
    }
}

} // namespace

ClipCatalogue::ClipCatalogue(QObject* parent) : QObject(parent) {
    reader_.setMaxThreadCount(1);
}

ClipCatalogue::~ClipCatalogue() {
    reader_.clear();
    reader_.waitForDone();
}

ClipCatalogue& ClipCatalogue::of(Document& document) {
    auto* found = document.findChild<ClipCatalogue*>();
    return found != nullptr ? *found : *new ClipCatalogue(&document);
}

const std::vector<ListedClip>& ClipCatalogue::clipsIn(const PlacedModel& model) {
    const Path file = model.shape == Shape::File ? model.file : Path();
    Entry& entry = entries_[file];
    std::error_code missing;
    const auto written = std::filesystem::last_write_time(file, missing);
    if (!missing && entry.written != written) {
        entry.written = written;
        reader_.start([this, file] {
            QMetaObject::invokeMethod(this, [this, file, clips = clipsOrNone(file)] {
                entries_[file].clips = clips;
                Q_EMIT changed();
            });
        });
    }
    return entry.clips;
}

std::optional<ListedClip> ClipCatalogue::playedBy(const VirtualObject& object) {
    if (const auto& wanted = object.animation.clip) {
        for (const ListedClip& clip : clipsIn(object.model)) {
            if (wanted->name.empty() || clip.name == wanted->name) {
                return clip;
            }
        }
    }
    return std::nullopt;
}

} // namespace penumbra
