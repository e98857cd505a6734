#include "widgets/inspectors/plane_page.h"

#include "projects/records/plane_setup.h"

namespace penumbra {

void PlanePage::fill(Form& form) {
    const Document& document = form.document();
    const auto chosen = [&document] {
        return document.selection().part == Part::Plane && document.selection().index >= 0;
    };
    const Field<ShadowPlane> plane{[&document](Project& project) -> ShadowPlane& {
        return project.planes.edit().planes.at(document.selection().index);
    }};
    const auto placement = plane / &ShadowPlane::placement;
    const auto side = [placement](int axis) {
        return Field<double>{
            [placement, axis](Project& project) -> double& { return placement.in(project).scale[axis]; }};
    };

    form.addHeading(tr("Shadowing plane"));
    form.showWhile([chosen](Project&) { return !chosen(); });
    form.addNote(tr("No plane is selected."));
    form.showWhile([chosen](Project&) { return chosen(); });
    form.addText({"planeName", tr("Name")},
                 {[plane](Project& project) { return QString::fromStdString(plane.in(project).name); },
                  [plane](Project& project, const QString& name) { plane.in(project).name = name.toStdString(); }});
    form.addVector({"planePosition", tr("Centre"), tr("X east, Y north and Z up, in metres")},
                   placement / &Placement::position, {-100'000, 100'000, 0.05, 3});
    form.addVector({"planeRotation", tr("Rotation"), tr("Degrees about X, then Y, then Z; at 0 it faces up")},
                   placement / &Placement::rotationDeg, {-36'000, 36'000, 5, 2});
    form.addNumbers({"planeSize", tr("Size"), tr("Width and length, in metres")}, {side(0), side(1)},
                    {0.01, 10'000, 0.1, 3});
    form.showWhile({});
}

} // namespace penumbra
