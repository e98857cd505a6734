#include "widgets/timeline/key_commands.h"

#include "projects/showcase/animated.h"
#include "widgets/timeline/clip_catalogue.h"
#include "widgets/timeline/clip_chooser.h"
#include "widgets/timeline/playhead.h"

namespace penumbra {

KeyCommands::KeyCommands(Document& document, LiveLoop& live, QObject* parent)
    : QObject(parent), document_(document), live_(live) {
    connect(&document, &Document::changed, this, &KeyCommands::changed);
    connect(&document, &Document::selectionChanged, this, &KeyCommands::changed);
    connect(&live, &LiveLoop::pictureChanged, this, &KeyCommands::changed);
    connect(&live, &LiveLoop::controlsChanged, this, &KeyCommands::changed);
    connect(&ClipCatalogue::of(document), &ClipCatalogue::changed, this, &KeyCommands::changed);
}

const Animation* KeyCommands::animation() const {
    if (const Selection& selection = document_.selection(); selection.part == Part::Light && selection.index >= 0) {
        return &showcaseOf(document_.project()).lights.at(selection.index).animation;
    }
    const VirtualObject* object = selectedVirtualObject(document_);
    return object != nullptr ? &object->animation : nullptr;
}

int KeyCommands::track() const {
    return animatedIndexOf(document_.project(), document_.selection());
}

std::optional<std::size_t> KeyCommands::currentIndex() const {
    return animation() != nullptr && !playing() ? keyAt(animation()->keyframes, playhead()) : std::nullopt;
}

const Keyframe* KeyCommands::current() const {
    const auto index = currentIndex();
    return index ? &animation()->keyframes[*index] : nullptr;
}

void KeyCommands::goTo(double seconds) {
    holdAt(live_, std::max(seconds, 0.0));
    Q_EMIT changed();
}

void KeyCommands::goToKey(int direction) {
    if (animation() == nullptr) {
        return;
    }
    const double now = playhead();
    std::optional<double> nearest;
    for (const Keyframe& key : animation()->keyframes) {
        const double ahead = direction * (key.seconds - now);
        if (ahead > closestKeysSeconds / 2 && (!nearest || ahead < direction * (*nearest - now))) {
            nearest = key.seconds;
        }
    }
    if (nearest) {
        goTo(*nearest);
    }
}

void KeyCommands::edit(const QString& name, const std::function<void(VirtualObject&)>& change) {
    if (animation() != nullptr) {
        document_.edit(name, [&](Project& project) { changeAnimated(project, track(), change); });
    }
}

void KeyCommands::add() {
    edit(tr("Add a Key"), [seconds = holdPlayhead(live_)](VirtualObject& object) { ensureKey(object, seconds); });
}

void KeyCommands::remove() {
    if (const auto index = currentIndex()) {
        edit(tr("Remove a Key"), [&](VirtualObject& object) { removeKey(object, *index); });
    }
}

void KeyCommands::setEasing(Easing easing) {
    if (const auto index = currentIndex()) {
        edit(tr("Change the Easing"),
             [&](VirtualObject& object) { object.animation.keyframes[*index].easing = easing; });
    }
}

void KeyCommands::move(double seconds) {
    if (auto index = currentIndex()) {
        document_.continueGesture(tr("Move a Key"), [&](Project& project) {
            changeAnimated(project, track(), [&](VirtualObject& object) {
                index = moveKey(object.animation.keyframes, *index, seconds);
            });
        });
        // The key may have been held back by another, or refused.
        const std::vector<Keyframe>& keys = animation()->keyframes;
        if (const auto arrived = keyAt(keys, std::max(seconds, 0.0)); arrived == index) {
            goTo(keys[*index].seconds);
        }
    }
}

} // namespace penumbra
