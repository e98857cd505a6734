#include "projects/keyframes.h"
#include "render/session/project_edits.h"
#include "widgets/inspectors/pages.h"

#include <QComboBox>
#include <QPushButton>

namespace penumbra {
namespace {

/// The selected object's keys, and the one of them that a combo box has chosen.
struct KeyChoice {
    Field<VirtualObject> object;
    QComboBox* box;

    [[nodiscard]] std::vector<Keyframe>& keys(Project& project) const { return object.in(project).animation.keyframes; }
    [[nodiscard]] Keyframe& key(Project& project) const { return keys(project).at(box->currentIndex()); }

    void list(Project& project) const {
        const int chosen = box->currentIndex();
        box->clear();
        for (const Keyframe& each : keys(project)) {
            box->addItem(Pages::tr("%1, at %2 s").arg(box->count() + 1).arg(each.seconds));
        }
        box->setCurrentIndex(std::clamp(chosen, 0, box->count() - 1));
    }

    /// A key stays between its neighbours, so the keys stay in order.
    [[nodiscard]] Binding<double> seconds() const {
        return {[*this](Project& project) { return key(project).seconds; },
                [*this](Project& project, double wanted) {
                    const std::vector<Keyframe>& all = keys(project);
                    const auto index = static_cast<std::size_t>(box->currentIndex());
                    if (index + 1 < all.size()) {
                        wanted = std::min(wanted, all[index + 1].seconds - closestKeysSeconds);
                    }
                    if (index > 0) {
                        wanted = std::max(wanted, all[index - 1].seconds + closestKeysSeconds);
                    }
                    key(project).seconds = wanted;
                }};
    }

    /// A part that is switched on starts as the object's own.
    void addPart(Form& form, const Caption& tick, const Caption& values, std::optional<Vec3d> Keyframe::* part,
                 Vec3d Placement::* own, const Range& range) const {
        const auto has = [*this, part](Project& project) {
            return !keys(project).empty() && (key(project).*part).has_value();
        };
        form.showWhile([*this](Project& project) { return !keys(project).empty(); });
        form.addFlag(tick, {has, [*this, part, own](Project& project, bool keyed) {
                                const Vec3d start = object.in(project).model.placement.*own;
                                key(project).*part = keyed ? std::optional(start) : std::nullopt;
                            }});
        form.showWhile(has);
        form.addVector(values, {[*this, part](Project& project) -> Vec3d& { return *(key(project).*part); }}, range);
    }
};

/// Holds the picture at a key, so that its edits can be seen.
void showKey(Form& form, const KeyChoice& choice, LiveLoop& live) {
    form.refresh();
    Project scratch = form.document().project();
    // At the very time of the last key, a loop is back at its first.
    constexpr double justBeforeSeconds = 1e-4;
    live.changeControls([](LiveControls& controls) { controls.playing = false; });
    live.seek(std::max(0.0, choice.key(scratch).seconds - justBeforeSeconds));
}

} // namespace

void Pages::addKeyframeRows(Form& form, const Field<VirtualObject>& object, LiveLoop& live) {
    const KeyChoice choice{object, new QComboBox};
    const auto anyKeys = [choice](Project& project) { return !choice.keys(project).empty(); };
    form.addHeading(tr("Keyframes"));
    form.addButton(
        {"addKey", tr("Add a Key"), tr("A second after the last. Keys replace the placement")}, [&form, &live, choice] {
            form.document().edit(tr("Add a Key"), [&](Project& project) { appendKeyframe(choice.object.in(project)); });
            choice.box->setCurrentIndex(choice.box->count() - 1);
            showKey(form, choice, live);
        });

    form.showWhile(anyKeys);
    auto* remove = new QPushButton(tr("Remove"));
    remove->setObjectName("removeKey");
    QObject::connect(remove, &QPushButton::clicked, &form, [&form, choice] {
        form.document().edit(tr("Remove a Key"), [&](Project& project) {
            choice.keys(project).erase(choice.keys(project).begin() + choice.box->currentIndex());
        });
    });
    QObject::connect(choice.box, &QComboBox::activated, &form, [&form, &live, choice] { showKey(form, choice, live); });
    choice.box->setObjectName("keys");
    choice.box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    form.addRow({"key", tr("Key")}, inRow({choice.box, remove}), [choice](Project& project) { choice.list(project); });
    form.addNumber({"keySeconds", tr("Time"), tr("Between the keys before and after it")}, choice.seconds(),
                   {0, 86'400, 0.1, 3, tr(" s")});

    choice.addPart(form, {"keysPosition", tr("This key sets the position")}, {"keyPosition", tr("Position")},
                   &Keyframe::position, &Placement::position, metres());
    choice.addPart(form, {"keysRotation", tr("This key sets the rotation")}, {"keyRotation", tr("Rotation")},
                   &Keyframe::rotationDeg, &Placement::rotationDeg, angles());
    choice.addPart(form, {"keysScale", tr("This key sets the scale")}, {"keyScale", tr("Scale")}, &Keyframe::scale,
                   &Placement::scale, scales());
    form.showWhile(anyKeys);
    form.addFlag({"loop", tr("Start again after the last key")}, object / &VirtualObject::animation / &Animation::loop);
}

} // namespace penumbra
