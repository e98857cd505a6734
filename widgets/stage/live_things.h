#pragma once

#include "projects/placing/placement_change.h"
#include "widgets/stage/stage_models.h"

namespace penumbra {

class LiveLoop;
struct ShowcasePictures;

/// A document's things as they stand in the live picture, and their edits. The stage and the viewport share one. It
/// reads and computes nothing until it is asked.
class LiveThings : public QObject {
    Q_OBJECT

public:
    /// Without a live loop the things stand as at time 0, and there are no lights.
    LiveThings(Document& document, LiveLoop* live, QObject* parent = nullptr);

    const StageThings& things();
    [[nodiscard]] bool loading() const { return models_.busy(); }

    /// Of the picture that is on screen.
    [[nodiscard]] Pose cameraFromWorld() const;

    /// Likewise. Nothing for a showcase's mirrored or stereo picture.
    [[nodiscard]] std::optional<Lens> lens() const;

    /// Each change counts from the start of the drag, and the whole drag is one step of the history.
    void drag(const Selection& part, const PlacementChange& change);
    void endDrag(bool keep);

    [[nodiscard]] Document& document() const { return document_; }

Q_SIGNALS:
    /// The things may differ.
    void changed();

    /// Something else has edited the project, so a drag cannot go on from where it began.
    void dragInterrupted();

private:
    struct DragStart {
        Project project;
        QString name;
        std::optional<double> keySeconds;
    };

    void invalidate();
    [[nodiscard]] const ShowcasePictures* showcasePictures() const;
    [[nodiscard]] double seconds() const;
    [[nodiscard]] bool playing() const;

    Document& document_;
    LiveLoop* live_;
    StageModels models_;
    std::optional<StageThings> things_;
    std::optional<DragStart> start_;
    bool editing_ = false;
};

} // namespace penumbra
