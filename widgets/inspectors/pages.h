#pragma once

#include "render/session/live_loop.h"
#include "widgets/forms/form.h"

namespace penumbra {

struct PlacementAccess;

/// The rows of each of the inspector's pages.
class Pages {
    Q_DECLARE_TR_FUNCTIONS(Pages)

public:
    static void fillCamera(Form& form);
    static void fillVideo(Form& form);
    static void fillProbe(Form& form);
    static void fillFinish(Form& form);

    /// For a project that has none of that part yet.
    static void fillNoRealModel(Form& form);
    static void fillNoVirtualObject(Form& form);

    /// For the one that is selected.
    static void fillRealModel(Form& form);
    static void fillVirtualObject(Form& form, LiveLoop& live);

    static void addKindRow(Form& form);

    /// Spin, orbit, bob and pulse. The first and the last are offered only while `hasSize` holds.
    static void addSteadyMotionRows(Form& form, const Field<Animation>& animation, const Form::Condition& hasSize);

private:
    static void addModelRows(Form& form, const Field<PlacedModel>& model);
    static void addPlacementRows(Form& form, const PlacementAccess& placement);
    static void addMaterialRows(Form& form, const Field<std::optional<PlainMaterial>>& optional);
    static void addMotionRows(Form& form, const Field<Animation>& animation);
    static void addKeyframeRows(Form& form, const Field<VirtualObject>& object, LiveLoop& live);
    static void chooseFootage(Form& form, const QString& name, const Video& footage);

    static Range metres() { return {-100'000, 100'000, 0.05, 3}; }
    static Range angles() { return {-36'000, 36'000, 5, 2}; }
    static Range scales() { return {-10'000, 10'000, 0.05, 4}; }
    static Range period() { return {0.05, 3600, 0.5, 2, tr(" s")}; }
};

} // namespace penumbra
