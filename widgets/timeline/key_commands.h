#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"

namespace penumbra {

/// What the timeline does to the selected object. The *current key* is its key under the paused playhead.
class KeyCommands : public QObject {
    Q_OBJECT

public:
    KeyCommands(Document& document, LiveLoop& live, QObject* parent);

    [[nodiscard]] Document& document() const { return document_; }
    [[nodiscard]] double playhead() const { return live_.seconds(); }
    [[nodiscard]] bool playing() const { return live_.controls().playing && live_.status().loaded.changesWithTime; }

    /// Of the selected object or light; null and -1 if there is none.
    [[nodiscard]] const Animation* animation() const;
    [[nodiscard]] int track() const;

    [[nodiscard]] std::optional<std::size_t> currentIndex() const;
    [[nodiscard]] const Keyframe* current() const;

    void goTo(double seconds);
    /// To the next key, or with a negative `direction` to the one before.
    void goToKey(int direction);

    // Each is one step of the history, and does nothing without the object or the key that it needs.
    void add();
    void remove();
    void setEasing(Easing easing);
    void edit(const QString& name, const std::function<void(VirtualObject&)>& change);

    /// Takes the playhead along. It is part of a gesture, which the caller ends.
    void move(double seconds);

Q_SIGNALS:
    /// The playhead, the selection or the project has changed.
    void changed();

private:
    Document& document_;
    LiveLoop& live_;
};

} // namespace penumbra
