#pragma once

#include "core/motion/clip_list.h"
#include "projects/project.h"

#include <QThreadPool>

#include <map>

namespace penumbra {

class Document;

/// The clips of the models in a document, read on another thread when they are first asked for.
class ClipCatalogue : public QObject {
    Q_OBJECT

public:
    /// The document's own, which is made on first use.
    static ClipCatalogue& of(Document& document);
    ~ClipCatalogue() override;

    /// Empty until the file has been read, and if it cannot be.
    const std::vector<ListedClip>& clipsIn(const PlacedModel& model);

    /// The one that an object plays.
    std::optional<ListedClip> playedBy(const VirtualObject& object);

Q_SIGNALS:
    void changed();

private:
    struct Entry {
        std::optional<std::filesystem::file_time_type> written;
        std::vector<ListedClip> clips;
    };

    explicit ClipCatalogue(QObject* parent);

    std::map<Path, Entry> entries_;
    QThreadPool reader_;
};

} // namespace penumbra
