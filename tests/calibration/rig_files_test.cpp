#include "calibration/rig/rig_edits.h"
#include "calibration/rig/rig_file.h"
#include "calibration/rig/rig_tables.h"
#include "projects/project_files.h"
#include "tests/calibration/synthetic_rig.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

class RigFilesTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    Warnings warnings_;

    std::vector<RigObservation> rowsOf(const QByteArray& text, RigTable kind) {
        return readRigTable(scratch_.write("table.csv", text), kind, warnings_);
    }

private Q_SLOTS:
    void tablesHeedTheirUnits() {
        const auto rows = rowsOf("Survey of the hall\nNorthing (cm);Easting [mm];Z (ft);ID;Pan (gon);Tilt (rad)\n"
                                 "250,5;1500;10;door;100;0,5\n",
                                 RigTable::Sightings);
        QCOMPARE(rows.at(0).point.name, std::string("door"));
        QVERIFY(rows[0].point.position.isApprox(Vec3d(1.5, 2.505, 3.048)));
        QCOMPARE(rows[0].reading.panDeg, 90.0);
        QCOMPARE(rows[0].reading.tiltDeg, degrees(0.5));
        QVERIFY(!rows[0].reading.position);
        const auto tracked =
            rowsOf("x,y,z,pan,tilt,roll,tracker_x,tracker_y,tracker_z\n1,2,3,4,5,6,7,8,9\n", RigTable::Sightings);
        QVERIFY(tracked.at(0).reading == (HeadReading{4, 5, 6, Vec3d(7, 8, 9)}));
    }

    void tablesAreNotGuessedAt() {
        VERIFY_REFUSED(rowsOf("name,x (mm),y,z\na,1,2,3\n", RigTable::Survey), "\"y\" names no unit");
        VERIFY_REFUSED(rowsOf("name,x (yd),y (yd),z (yd)\na,1,2,3\n", RigTable::Survey), "\"yd\"");
        VERIFY_REFUSED(rowsOf("name,x,y,z,pan,tilt,tracker_x\na,1,2,3,4,5,6\n", RigTable::Sightings), "tracker_y");
        RigSession session;
        const Path twins = scratch_.write("twins.csv", "name,x,y,z\na,1,2,3\na,1,2,4\n");
        VERIFY_REFUSED(importRigTable(twins, RigTable::Survey, session, warnings_), "are called \"a\"");
    }

    void aNewSurveyMovesTheObservations() {
        RigSession session;
        importRigTable(scratch_.write("clicks.csv", "name,x,y,z,pan,tilt,u,v\na,1,2,3,0,0,5,6\nb,4,5,6,0,0,7,8\n"
                                                    "a,1,2,3,9,0,1,2\na,1,2,3,9,0,1,2\n"),
                       RigTable::Clicks, session, warnings_);
        QVERIFY(mentions(warnings_, "stands twice"));
        QVERIFY(session.fixpoints.size() == 2 && session.frames.size() == 2 && session.observations.size() == 3);
        importRigTable(scratch_.write("survey.csv", "name,x,y,z\na,1,2,3.5\n"), RigTable::Survey, session, warnings_);
        QCOMPARE(session.observations[2].point.position.z(), 3.5);
        removeFrame(session, 0);
        QVERIFY(session.observations.size() == 1 && session.observations[0].frame == 0);
        QCOMPARE(session.frames.at(0).reading.panDeg, 9.0);
    }

    void aDamagedSessionIsMended() {
        RigSession session{.observations = {{{"a", {1, 2, 3}}, {5, 6}, {7, 8}, 2'000'000'000}}};
        mend(session);
        QVERIFY(session.observations[0].frame == 0 && session.frames.size() == 1 && session.fixpoints.size() == 1);
    }

    void rigFilesAndProjectsKeepEverything() {
        SyntheticRig truth(2);
        truth.travels = true;
        RigSession session = truth.observe();
        mend(session);
        const RigCalibration rig = calibrateRig(session);
        writeRigFile(scratch_ / "rig.json", rig, 81.5);
        const RigFile read = readRigFile(scratch_ / "rig.json", warnings_);
        QVERIFY(read.session == session && read.camera.head == rig.head && read.videoDelayMs == 81.5);
        const RigObservation& click = session.observations.back();
        QVERIFY((read.locate(click.point.position, click.reading).value() - click.pixel).norm() < 0.01);

        Project project;
        applyRig(rig, click.reading, project);
        QVERIFY(cameraFromWorld(project.camera, 0.0).isApprox(rig.head.cameraFromWorld(click.reading), 1e-9));
        project.rigSession.edit().frames[0].jpegBase64 = Record(std::string("/9j+AA=="));
        saveProject(project, scratch_ / "project", warnings_);
        QVERIFY(openProject(scratch_ / "project", warnings_).project == project);

        const QByteArray text = readBytes(scratch_ / "rig.json");
        const auto readChanged = [&](const char* from, const char* to) {
            return readRigFile(scratch_.write("changed.json", QByteArray(text).replace(from, to)), warnings_);
        };
        VERIFY_REFUSED(readChanged("pan_zero", "pan_zer0"), "\"camera.head.pan_zer0\" is unknown");
        VERIFY_REFUSED(readChanged("\"fx\": 880.0", "\"fx\": \"880\""), "camera.fx");
        VERIFY_REFUSED(readChanged("\"fx\": 880.0", "\"fx\": 0"), "camera.fx");
        VERIFY_REFUSED(readChanged("\"format\": 1", "\"format\": 2"), "newer");
    }
};

PENUMBRA_TEST(RigFilesTest)
#include "rig_files_test.moc"
