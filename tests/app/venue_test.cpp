#include "calibration/lens/board.h"
#include "calibration/lens/board_target.h"
#include "calibration/lens/lens_calibration.h"
#include "core/io/files.h"
#include "tests/app/program_run.h"
#include "tests/calibration/synthetic_rig.h"
#include "tests/render/small_scene.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <fcntl.h>
#include <unistd.h>

using namespace penumbra;
using test::ProgramRun;

/// What an installation needs around the product: the doctor, the report, and an installed program.
class VenueTest : public QObject {
    Q_OBJECT

    static QString outputOf(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.start(program, arguments);
        process.waitForFinished(-1);
        return process.exitCode() == 0 ? QString::fromUtf8(process.readAllStandardOutput()) : QString();
    }

    static QJsonObject findingOf(ProgramRun& run, const QString& topic) {
        for (const auto& finding : run.json().value("findings").toArray()) {
            if (finding.toObject().value("topic") == topic) {
                return finding.toObject();
            }
        }
        return {};
    }

    static LensSession noisyViews(const Lens& lens) {
        std::mt19937 engine(9);
        std::normal_distribution<double> noise(0, 0.1);
        LensSession session;
        for (const BoardTarget& target : boardTargets()) {
            BoardView& view = session.views.emplace_back(BoardView{"view", lens.width, lens.height});
            for (const Vec2d& place : boardPoints(session.board)) {
                const Vec3d point = target.cameraFromBoard(session.board, lens) * Vec3d(place.x(), place.y(), 0);
                view.points.push_back(
                    {static_cast<int>(view.points.size()), lens.project(point) + Vec2d{noise(engine), noise(engine)}});
            }
        }
        return session;
    }

private Q_SLOTS:
    void theDoctorNamesWhatIsAmissWithARemedy() {
        const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
        QVERIFY(terminal >= 0 && unlockpt(terminal) == 0);
        ProgramRun sound({"doctor", "--json", "--serial", ptsname(terminal)});
        VERIFY_DONE(sound);
        close(terminal);
        QVERIFY(findingOf(sound, "opengl").value("text").toString().contains("OpenGL 4."));
        for (const char* topic : {"decoders", "encoders", "pictures", "cameras", "serial"}) {
            QVERIFY2(findingOf(sound, topic).value("grade") == "good", topic);
        }
        QVERIFY(findingOf(sound, "screens").value("remedy").toString().contains("DISPLAY"));

        const test::SmallScene scene;
        ProgramRun ill({"doctor", "--json", "--serial", toQString(scene.path("unplugged"))},
                       {"__EGL_VENDOR_LIBRARY_FILENAMES=" + toQString(scene.path("no-driver.json")),
                        "XDG_CACHE_HOME=" + toQString(scene.path("plate.png"))});
        QCOMPARE(ill.status(), 2);
        QCOMPARE(findingOf(ill, "opengl").value("grade"), "failed");
        for (const char* topic : {"opengl", "serial", "cache"}) {
            QVERIFY2(!findingOf(ill, topic).value("remedy").toString().isEmpty(), topic);
        }
    }

    void theReportHasEachCalibrationsDateErrorPlotsAndVerdict() {
        test::SmallScene scene;
        test::SyntheticRig rig(3);
        const LensSession views = noisyViews(rig.lens);
        const LensCalibration lens = calibrateLens(views);
        Project& project = scene.project;
        project.lensSession = Record(solvedSession(views, lens));
        project.lensSession.edit().solvedAt = "2026-03-01T10:00:00+01:00";
        project.camera.lens = rig.lens = lens.lens;
        RigSession observed = rig.disturbed(rig.observe(), {0.3, 0.3});
        observed.observations[2].point = {"<b>Door</b>",
                                          observed.observations[2].point.position + Vec3d(0.3, 0.2, 0.3)};
        applyRig(calibrateRig(observed), {}, project);
        Warnings warnings;
        saveProject(project, scene.path("hall"), warnings);

        const QString pdf = qEnvironmentVariable("PENUMBRA_KEEP_REPORT", toQString(scene.path("report.pdf")));
        ProgramRun run({"report", toQString(scene.path("hall")), "-o", pdf, "--title", "<i>Ørsted</i> & co"});
        VERIFY_DONE(run);
        const QString text = outputOf("pdftotext", {"-layout", pdf, "-"}).simplified();
        for (const QString& words : {QString("<i>Ørsted</i> & co"), QString("2026-03-01 10:00"), lens.verdict.summary,
                                     QString("<b>Door</b>"), QString("No wizard has checked it.")}) {
            QVERIFY2(text.contains(words), qPrintable(words + " in " + text));
        }
        // A tenth of a pixel of noise each way.
        const double errorPx = QRegularExpression(R"(Error \(RMS\) ([\d.]+) px)").match(text).captured(1).toDouble();
        QVERIFY(std::abs(errorPx - 0.1 * std::numbers::sqrt2) < 0.02);
        QCOMPARE(outputOf("pdfimages", {"-list", pdf}).count(" image "), 7);

        remove(scene.path("hall/assets/probe.exr"));
        ProgramRun incomplete({"report", toQString(scene.path("hall")), "-o", toQString(scene.path("second.pdf"))});
        VERIFY_DONE(incomplete);
        QVERIFY(outputOf("pdftotext", {toQString(scene.path("second.pdf")), "-"}).contains("cannot be checked"));
    }

    void anInstalledProgramStandsAlone() {
        const test::SmallScene scene;
        const QString prefix = toQString(scene.path("opt"));
        QVERIFY(!outputOf("cmake", {"--install", QCoreApplication::applicationDirPath() + "/..", "--prefix", prefix})
                     .isEmpty());
        const QString program = prefix + "/bin/penumbra";
        QVERIFY(outputOf(program, {"doctor", "--serial", prefix + "/none"}).contains("OpenCV, Aravis"));
        outputOf(program, {"render", toQString(scene.write()), "-o", prefix + "/out.png"});
        QCOMPARE(test::pictureIn(scene.path("opt/out.png")).width, test::SmallScene::width);
        for (const char* file : {"applications/penumbra.desktop", "icons/hicolor/scalable/apps/penumbra.svg",
                                 "man/man1/penumbra.1", "doc/penumbra/docs/commands.md"}) {
            QVERIFY2(exists(scene.path("opt/share") / file), file);
        }
    }
};

PENUMBRA_TEST(VenueTest)
#include "venue_test.moc"
