#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "calibration/rig/rig_file.h"
#include "calibration/rig/rig_tables.h"
#include "core/io/table_file.h"

namespace penumbra {

void runLocate(const QStringList& words) {
    CommandLine line("locate", "locate --rig FILE POINTS.csv",
                     CommandText::tr("For rows name,x,y,z,pan,tilt, prints name,u,v: where each point appears in the "
                                     "video.\nA fixed camera needs no pan and tilt."),
                     "penumbra locate --rig rig.json points.csv");
    line.addOption({"rig"}, "FILE", CommandText::tr("The calibration, from calibrate-rig or the wizard."));
    if (!line.parse(words, 1)) {
        return;
    }
    line.require("rig");
    if (!line.hasScene()) {
        throw line.misuse(CommandText::tr("No table of points is named."));
    }
    const Path points = line.scene();
    Console console;
    const RigFile rig = readRigFile(toPath(line.text("rig")), console.warnings());
    const auto& observed = rig.session.observations;
    QStringList rows{"name,u,v"};
    for (const RigObservation& row :
         readRigTable(points, rig.camera.head ? RigTable::Sightings : RigTable::Survey, console.warnings())) {
        if (rig.camera.head && !observed.empty() &&
            observed.front().reading.position.value_or(Vec3d::Zero()) != Vec3d::Zero() && !row.reading.position) {
            throw InputError(
                points, CommandText::tr("The rig was calibrated with the tracker's position, which the table lacks."),
                CommandText::tr("Add the columns tracker_x, tracker_y and tracker_z."));
        }
        const QString name = QString::fromStdString(row.point.name);
        if (const std::optional<Vec2d> pixel = rig.locate(row.point.position, row.reading)) {
            rows << csvCell(name) + QString(",%1,%2").arg(pixel->x(), 0, 'f', 3).arg(pixel->y(), 0, 'f', 3);
        } else {
            rows << csvCell(name) + ",,";
            console.warnings().push_back({points,
                                          CommandText::tr("\"%1\" is behind the camera or far out of view.").arg(name),
                                          CommandText::tr("Its u and v are left empty.")});
        }
    }
    console.flush();
    printResult(rows.join('\n'));
}

} // namespace penumbra
