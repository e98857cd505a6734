#include "core/io/files.h"
#include "core/io/table_file.h"
#include "tests/app/program_run.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

#include <cmath>

using namespace penumbra;
using namespace penumbra::test;

class RigCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString write(const QString& name, const QString& text) {
        writeBytes(toPath(folder_.filePath(name)), text.toUtf8());
        return folder_.filePath(name);
    }

    /// A level camera at (1, 2, 1.5) that faces north, with 1280 x 720 pixels and a focal length of 1000.
    QString writeFixedClicks(int count) {
        QString table = "name,x,y,z,u,v\n";
        for (int i = 0; i < count; ++i) {
            const double depth = 3 + i * 5 % 7;
            const double u = 90 + i * 470 % 1100;
            const double v = 60 + i * 250 % 620;
            table += QString("P%1,%2,%3,%4,%5,%6\n")
                         .arg(i)
                         .arg(1 + (u - 639.5) * depth / 1000)
                         .arg(2 + depth)
                         .arg(1.5 - (v - 359.5) * depth / 1000)
                         .arg(u)
                         .arg(v);
        }
        return write("clicks.csv", table);
    }

private Q_SLOTS:
    void locatesWithAFixedCameraOfUnknownLens() {
        const QString rig = folder_.filePath("made/rig.json");
        const QStringList words{"calibrate-rig",      "--fixed", "--size", "1280x720", "--clicks",
                                writeFixedClicks(12), "-o",      rig};
        for (const QStringList& more : {QStringList(), QStringList{"--focal", "1000"}}) {
            ProgramRun calibration(words + more);
            VERIFY_DONE(calibration);
            QVERIFY(calibration.output().contains("1.000, 2.000, 1.500 m") && calibration.output().contains("is good"));
            ProgramRun location(
                {"locate", "--rig", rig, write("points.csv", "name,x,y,z\n\"a, b\",2,7,1\nback,1,0,1\n")});
            VERIFY_DONE(location);
            const QStringList rows = location.output().split('\n');
            QCOMPARE(rows[0], "name,u,v");
            QVERIFY(rows[1].startsWith("\"a, b\",") && std::abs(rows[1].section(',', 2, 2).toDouble() - 839.5) < 0.05);
            QVERIFY(std::abs(rows[1].section(',', 3).toDouble() - 459.5) < 0.05);
            QCOMPARE(rows[2], "back,,");
            QVERIFY(location.errors().contains("\"back\" is behind the camera"));
        }
    }

    void refusesAndWritesNothing() {
        const QString rig = folder_.filePath("refused.json");
        const QStringList words{"calibrate-rig", "--clicks", writeFixedClicks(5), "-o", rig};
        ProgramRun few(words + QStringList{"--fixed", "--size", "1280x720"});
        VERIFY_RUN_REFUSED(few, "clicks.csv: Too few different fixpoints were seen: 5 of at least 6");
        ProgramRun unread(words + QStringList{"--size", "1280x720"});
        VERIFY_RUN_REFUSED(unread, "no column \"pan\"");
        ProgramRun blind(words);
        VERIFY_RUN_REFUSED(blind, "either --lens");
        QVERIFY(!QFile::exists(rig));
        ProgramRun wrongFile({"locate", "--rig", write("other.json", "[1]"), "points.csv"});
        VERIFY_RUN_REFUSED(wrongFile, "other.json");
    }

    void namesTheBlundersOfAnIndependentCase() {
        SKIP_WITHOUT_SHARED();
        const auto given = [](const char* name) { return toQString(sharedPath("reference/rig/blunders") / name); };
        const QString rig = folder_.filePath("rig.json");
        ProgramRun calibration({"calibrate-rig", "--lens", given("lens.yml"), "--sightings", given("sightings.csv"),
                                "--clicks", given("clicks.csv"), "-o", rig});
        VERIFY_DONE(calibration);
        QCOMPARE(calibration.output().count("Left out"), 2);
        Warnings warnings;
        const std::vector<TableColumn> columns{{"u"}, {"v"}};
        const Table found(
            toPath(write("found.csv", ProgramRun({"locate", "--rig", rig, given("points.csv")}).output())), columns,
            warnings);
        const Table truth(toPath(given("truth/pixels.csv")), columns, warnings);
        QCOMPARE(found.rowCount(), truth.rowCount());
        for (int row = 0; row < truth.rowCount(); ++row) {
            QVERIFY(std::hypot(found.number(row, "u") - truth.number(row, "u"),
                               found.number(row, "v") - truth.number(row, "v")) < 2.5);
        }
    }
};

PENUMBRA_TEST(RigCommandsTest)
#include "rig_commands_test.moc"
