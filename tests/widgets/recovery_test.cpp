#include "projects/records/daylight_setup.h"
#include "projects/records/plane_setup.h"
#include "projects/records/reflectance_session.h"
#include "tests/projects/calibrated_project.h"
#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/safety/autosave.h"
#include "widgets/window/file_menu.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/common/wizard.h"
#include "widgets/wizards/hdr/unfinished_sweep.h"

#include <QAbstractButton>
#include <QLabel>

using namespace penumbra;

/// A window that is destroyed without being closed stands for a crash.
class RecoveryTest : public QObject {
    Q_OBJECT

    static void autosave(test::Workstation& station) {
        Autosave& saver = station.window.files().autosave();
        saver.finish();
        saver.keep();
        saver.finish();
    }

    static void expose(test::Workstation& station, double stops) {
        station.window.document().edit("Expose", [&](Project& project) { project.settings.exposureEv = stops; });
    }

    /// A sweep that has seen the upper or the lower half of the sphere.
    static hdr::RadianceMap halfSweep(bool upper, float radiance) {
        hdr::RadianceMap map(RgbImage(64, 32, Rgb::Constant(radiance)));
        std::fill_n(&map.measure.at(0, upper ? 16 : 0), 64 * 16, hdr::Measure::Unseen);
        return map;
    }

    static Project draftOf(const test::Workstation& station) {
        Project draft;
        station.window.findChild<Wizard*>()->noteDraft(draft);
        return draft;
    }

private Q_SLOTS:
    void cleanup() {
        for (RecoveryFolder& left : RecoveryFolder::abandoned()) {
            left.discard();
        }
    }

    void changesComeBackAfterACrash() {
        test::Workstation after(test::Workstation::Empty);
        Warnings warnings;
        const Path folder = after.scene.path("show");
        saveProject(after.scene.project, folder, warnings);
        Project changed;
        {
            test::Workstation before(test::Workstation::Empty);
            before.window.files().openPath(folder);
            expose(before, 1.5);
            changed = before.project();
            // By its own timer.
            const QDir kept(qEnvironmentVariable("XDG_DATA_HOME") + "/penumbra/recovery");
            QTRY_VERIFY_WITH_TIMEOUT(!kept.isEmpty(), 60'000);
            QVERIFY(!after.window.files().autosave().offerRecovery());
        }
        after.willAnswer(QMessageBox::Ignore);
        QVERIFY(!after.window.files().autosave().offerRecovery());
        QVERIFY(after.lastMessage.contains(toQString(folder)));
        after.willAnswer(QMessageBox::Open);
        QVERIFY(after.window.files().autosave().offerRecovery());
        QVERIFY(after.project() == changed && after.window.isWindowModified());
        QCOMPARE(openProject(folder, warnings).project.settings.exposureEv, 0);
        after.trigger("save");
        QVERIFY(openProject(folder, warnings).project == changed);
        QVERIFY(QDir(qEnvironmentVariable("XDG_DATA_HOME") + "/penumbra/recovery").isEmpty());
    }

    void whatTheUserDiscardsIsNotOffered() {
        {
            test::Workstation station;
            expose(station, 1);
            autosave(station);
            station.willAnswer(QMessageBox::Discard);
            QVERIFY(station.window.close());
        }
        QVERIFY(RecoveryFolder::abandoned().empty());
    }

    void aHalfFinishedWizardComesBack_data() {
        QTest::addColumn<QString>("command");
        for (const char* command :
             {"lensWizard", "rigWizard", "probeWizard", "daylightWizard", "planeWizard", "calibrateReflectance"}) {
            QTest::newRow(command) << command;
        }
    }

    void aHalfFinishedWizardComesBack() {
        QFETCH(QString, command);
        const test::SmallScene scene;
        Project observed = test::calibratedProject({});
        observed.reflectanceSession = Record(ReflectanceSession{.fiducials = {{"F1"}}});
        observed.camera = scene.project.camera;
        observed.rigSession.edit().lens = observed.camera.lens;
        observed.probeSession.edit().brackets.clear();
        observed.video = {};
        observed.place = GeoPlace{57, 10};
        observed.planes = Record(PlaneSetup{{{"Terrace", {}}}});
        Project drafted;
        {
            test::Workstation before(test::Workstation::Empty);
            before.window.files().openPath(scene.write());
            before.settle();
            before.trigger(command);
            const Project untouched = draftOf(before);
            before.window.findChild<Wizard*>()->resume(observed);
            drafted = draftOf(before);
            QVERIFY(drafted != untouched);
            autosave(before);
        }
        test::Workstation after(test::Workstation::Empty);
        after.willAnswer(QMessageBox::Open);
        QVERIFY(after.window.files().autosave().offerRecovery());
        QTest::qWait(50);
        QVERIFY(after.lastMessage.contains("wizard") && !after.window.document().modified());
        QVERIFY(after.window.findChild<Wizard*>()->isVisible() && after.window.findChild<Wizard*>()->hasWorkToLose());
        QVERIFY(draftOf(after) == drafted);
    }

    void anUnfinishedSweepComesBackWithItsHoles() {
        const test::SmallScene scene;
        const Path file = unfinished_sweep::newFile();
        unfinished_sweep::write(file, halfSweep(true, 2));
        Project swept;
        swept.probeSession =
            Record(ProbeSession{.source = ProbeSource::Sweep, .brackets = {{.shots = {{file}}}}, .width = 64});
        {
            test::Workstation before(test::Workstation::Empty);
            before.window.files().openPath(scene.write());
            before.settle();
            before.trigger("probeWizard");
            before.window.findChild<Wizard*>()->resume(swept);
            autosave(before);
        }
        test::Workstation after(test::Workstation::Empty);
        after.willAnswer(QMessageBox::Open);
        QVERIFY(after.window.files().autosave().offerRecovery());
        Wizard& wizard = *after.window.findChild<Wizard*>();
        wizard.next();
        QTRY_VERIFY(
            wizard.currentPage()->findChild<VerdictBox*>()->text().contains(QRegularExpression("covers (50|49.9)%")));

        // Without the choice of a sweep, its page is no longer among the wizard's.
        wizard.button(QWizard::CustomButton1)->click();
        QTRY_COMPARE(wizard.currentId(), wizard.startId());

        const hdr::RadianceMap whole = unfinished_sweep::joined(halfSweep(false, 3), unfinished_sweep::read(file));
        QVERIFY(whole.radiance.at(9, 15) == Rgb::Constant(2) && whole.radiance.at(9, 16) == Rgb::Constant(3));
        QCOMPARE(std::ranges::count(whole.measure.pixels, hdr::Measure::Good), 64 * 32);
        wizard.reject();
        QVERIFY(!exists(file));
    }

    void anotherProgramsSaveIsNotLostUnasked() {
        test::Workstation station;
        Warnings warnings;
        const Path folder = station.scene.path("show");
        Project theirs = saveProject(station.scene.project, folder, warnings);
        station.window.files().openPath(folder);
        QVERIFY(FolderLock(folder).refused());
        theirs.settings.exposureEv = -2;
        saveProject(theirs, folder, warnings);
        expose(station, 1);
        station.willAnswer(QMessageBox::No);
        station.trigger("save");
        QVERIFY(openProject(folder, warnings).project == theirs && station.window.document().modified());
        station.willAnswer(QMessageBox::Yes);
        station.trigger("save");
        QCOMPARE(openProject(folder, warnings).project.settings.exposureEv, 1);
        station.trigger("new");
        QVERIFY(!FolderLock(folder).refused());
    }

    void namesStayText() {
        test::Workstation station;
        const QString name = "<h1>Hall<img src=x>";
        QMessageBox message(QMessageBox::NoIcon, {}, name, QMessageBox::Ok);
        QLabel label(name);
        for (QLabel* shown : {&label, message.findChild<QLabel*>("qt_msgbox_label")}) {
            shown->ensurePolished();
            QCOMPARE(shown->textFormat(), Qt::PlainText);
        }
    }
};

PENUMBRA_TEST(RecoveryTest)
#include "recovery_test.moc"
