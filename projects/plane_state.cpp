#include "projects/plane_state.h"

#include "projects/records/plane_setup.h"
#include "projects/value_checker.h"

#include <QCryptographicHash>

namespace penumbra {

std::string planeBakeStamp(const Project& project) {
    QByteArray text;
    const auto addPlace = [&](char kind, const Placement& placement) {
        text += kind;
        for (const Vec3d& vector : {placement.position, placement.rotationDeg, placement.scale}) {
            for (const double value : vector) {
                text += QByteArray::number(value + 0.0, 'g', 9) + ' ';
            }
        }
    };
    // Files are left out: saving renames them, and one that changes is baked again when it is loaded.
    const auto addModel = [&](char kind, const PlacedModel& model) {
        if (model.visible) {
            addPlace(kind, model.placement);
            text += QByteArray::number(model.metresPerUnit, 'g', 9) + ' ' +
                    QByteArray::number(static_cast<int>(model.up)) + QByteArray::number(static_cast<int>(model.shape));
        }
    };
    for (const PlacedModel& model : project.realModels) {
        addModel(static_cast<char>('a' + (model.role.casts ? 1 : 0) + (model.role.receives ? 2 : 0)), model);
    }
    for (const VirtualObject& object : project.virtualObjects) {
        if (object.animation.empty()) {
            addModel('v', object.model);
        }
    }
    for (std::size_t i = 0; project.planes && i < project.planes->planes.size(); ++i) {
        addPlace('p', project.planes->planes[i].placement);
    }
    return QCryptographicHash::hash(text, QCryptographicHash::Sha1).toHex().toStdString();
}

bool planesOutOfDate(const Project& project) {
    return project.planes && !project.planes->bakedFor.empty() && project.planes->bakedFor != planeBakeStamp(project);
}

void validatePlanes(const Project& project, const Path& source, Warnings& warnings) {
    if (!project.planes) {
        return;
    }
    const std::vector<ShadowPlane>& planes = project.planes->planes;
    if (planes.size() > PlaneSetup::mostPlanes) {
        throw InputError(source, ProjectText::tr("There are %1 shadowing planes.").arg(planes.size()),
                         ProjectText::tr("Use at most %1.").arg(PlaneSetup::mostPlanes));
    }
    const ValueChecker checker(source, warnings);
    for (std::size_t i = 0; i < planes.size(); ++i) {
        const QString place = QString("shadowing.planes[%1]").arg(i);
        const Placement& placement = planes[i].placement;
        checker.require(place + ".position", placement.position, ValueChecker::farthestMetres);
        checker.require(place + ".rotation", placement.rotationDeg, ValueChecker::largestAngleDeg);
        for (const double side : placement.scale) {
            checker.require(place + ".scale", side, 1e-6, ValueChecker::farthestMetres);
        }
    }
}

} // namespace penumbra
