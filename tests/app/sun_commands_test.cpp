#include "calibration/daylight/sun_position.h"
#include "calibration/sky/sky_view.h"
#include "capture/simulated/outdoors/all_sky_camera.h"
#include "core/io/files.h"
#include "core/io/picture_file.h"
#include "projects/project_files.h"
#include "tests/app/program_run.h"
#include "tests/support/registry.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace penumbra;
using namespace penumbra::test;

class SunCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString write(const QString& name, const QByteArray& text) {
        writeBytes(toPath(folder_.filePath(name)), text);
        return folder_.filePath(name);
    }

private Q_SLOTS:
    void printsNrelsWorkedExample() {
        const QStringList words{"sun",         "--time",   "2003-10-17T12:30:30-07:00", "--latitude", "39.742476",
                                "--longitude", "-105.1786"};
        for (const QStringList& air : {QStringList(), QStringList{"--pressure", "820", "--temperature", "11"}}) {
            ProgramRun run(words + air);
            VERIFY_DONE(run);
            const QJsonObject sun = QJsonDocument::fromJson(run.output().toUtf8()).object();
            QVERIFY(std::abs(sun["azimuth"].toDouble() - 194.340241) < 0.01);
            QVERIFY(std::abs(sun["elevation"].toDouble() - 39.888378) < 0.01);
        }
    }

    void refusesAVagueTimeAndAnImpossiblePlace() {
        ProgramRun vague({"sun", "--time", "2025-06-10T11:00:00", "--latitude", "57", "--longitude", "10"});
        VERIFY_RUN_REFUSED(vague, "has no offset");
        ProgramRun nowhere({"sun", "--time", "now", "--latitude", "91", "--longitude", "10"});
        VERIFY_RUN_REFUSED(nowhere, "--latitude takes a number from -90 to 90");
    }

    void calibratesASkyCameraForASceneFile() {
        const GeoPlace place{-33.9, 151.2};
        const SkyView truth = SimulatedSkyCamera::trueView();
        const SimulatedSkyCamera camera(truth, 0);
        const Moment morning = parseMoment("2025-01-15T08:00:00+11:00").value_or(Moment());
        QByteArray table = "time,file\n";
        for (int hour = 0; hour < 9; ++hour) {
            const Moment moment = morning.after(hour * 3600);
            const QString name = QString("%1.png").arg(hour);
            writePicture(toPath(folder_.filePath(name)),
                         camera.picture(Weather{place, hour == 4 ? 1.0 : 0.0}.at(moment.unixSeconds)));
            table += QByteArray::fromStdString(moment.text()) + ',' + name.toUtf8() + '\n';
        }
        const QString output = folder_.filePath("view.json");
        const auto wordsFor = [&](const QByteArray& rows) {
            return QStringList{
                "calibrate-sky", write("suns.csv", rows), "--latitude", "-33.9", "--longitude", "151.2", "-o", output};
        };
        ProgramRun vague(wordsFor(QByteArray(table).replace("+11:00", "")));
        VERIFY_RUN_REFUSED(vague, "(line 2) has no offset");
        ProgramRun sizeless(wordsFor("time,u,v\n2025-01-15T08:00:00+11:00,3,4\n"));
        VERIFY_RUN_REFUSED(sizeless, "--size is needed");
        QVERIFY(!QFile::exists(output));

        ProgramRun run(wordsFor(table));
        VERIFY_DONE(run);
        QVERIFY(run.errors().contains("4.png: The sun is not clear"));
        Warnings warnings;
        const QString scene =
            write("scene.json", R"({"daylight": {"sky_camera": {"view": )" + readBytes(toPath(output)) + "}}}");
        const Project project = openProject(toPath(scene), warnings).project;
        const SkyView view = project.daylight->skyCamera.value_or(SkyCamera()).view.value_or(SkyView());
        const Vec3d winterSun = sunDirection(morning.unixSeconds + 180 * 86400 + 5 * 3600, place);
        QVERIFY((skyPixelOf(view, winterSun) - skyPixelOf(truth, winterSun)).norm() < 1.5);
    }
};

PENUMBRA_TEST(SunCommandsTest)
#include "sun_commands_test.moc"
