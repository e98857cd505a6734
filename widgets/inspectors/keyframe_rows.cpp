#include "render/session/project_edits.h"
#include "widgets/inspectors/pages.h"
#include "widgets/timeline/motion_lanes.h"
#include "widgets/timeline/playhead.h"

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

    /// It follows the playhead from key to key.
    void list(Project& project, double playhead) const {
        const int chosen = static_cast<int>(keyAt(keys(project), playhead).value_or(std::max(box->currentIndex(), 0)));
        box->clear();
        for (const Keyframe& each : keys(project)) {
            box->addItem(Pages::tr("%1, at %2 s").arg(box->count() + 1).arg(each.seconds));
        }
        box->setCurrentIndex(std::clamp(chosen, 0, box->count() - 1));
    }

    /// A key stays between its neighbours, so the keys stay in order.
    [[nodiscard]] Binding<double> seconds(LiveLoop& live) const {
        return {[*this](Project& project) { return key(project).seconds; },
                [*this, &live](Project& project, double wanted) {
                    const std::vector<Keyframe>& all = keys(project);
                    const auto index = static_cast<std::size_t>(box->currentIndex());
                    if (index + 1 < all.size()) {
                        wanted = std::min(wanted, all[index + 1].seconds - closestKeysSeconds);
                    }
                    if (index > 0) {
                        wanted = std::max(wanted, all[index - 1].seconds + closestKeysSeconds);
                    }
                    key(project).seconds = wanted;
                    holdAt(live, wanted);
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
    Project scratch = form.document().project();
    holdAt(live, choice.key(scratch).seconds);
    form.refresh();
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
            removeKey(choice.object.in(project), choice.box->currentIndex());
        });
    });
    QObject::connect(choice.box, &QComboBox::activated, &form, [&form, &live, choice] { showKey(form, choice, live); });
    choice.box->setObjectName("keys");
    choice.box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    form.addRow({"key", tr("Key")}, inRow({choice.box, remove}), [choice, &live](Project& project) {
        choice.list(project, live.controls().playing ? -1 : live.seconds());
    });
    form.addNumber({"keySeconds", tr("Time"), tr("Between the keys before and after it")}, choice.seconds(live),
                   {0, 86'400, 0.1, 3, tr(" s")});
    form.addChoice({"keyEasing", tr("Easing"), tr("The pace from this key to the next")},
                   Field<Easing>{[choice](Project& project) -> Easing& { return choice.key(project).easing; }},
                   MotionLane::easingNames());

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
