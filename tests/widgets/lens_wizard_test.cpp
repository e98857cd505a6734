#include "calibration/lens/lens_file.h"
#include "tests/capture/board_photographs.h"
#include "tests/capture/simulated_installation.h"
#include "tests/widgets/workstation.h"
#include "widgets/window/file_menu.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/lens/lens_wizard.h"

#include <QAbstractButton>
#include <QDropEvent>
#include <QLabel>
#include <QMimeData>
#include <QTabWidget>
#include <QTreeWidget>

using namespace penumbra;

class LensWizardTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 240'000;

    static LensWizard& open(test::Workstation& station) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        station.trigger("lensWizard");
        return *station.window.findChild<LensWizard*>();
    }

    static void press(QWizard& wizard, QWizard::WizardButton which) {
        QVERIFY(wizard.button(which)->isEnabled());
        QTest::mouseClick(wizard.button(which), Qt::LeftButton);
    }

    static void drop(QWidget& target, const Path& file) {
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(toQString(file))});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&target, &enter);
        QDropEvent release({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&target, &release);
    }

    static QTreeWidget& views(test::Workstation& station) { return station.find<QTreeWidget>("lensViews"); }

private Q_SLOTS:
    void calibratesLiveOnTheSimulatedRig() {
        const test::SimulatedInstallation site(test::SimulatedInstallation::Readings::FreeDOverLoopback);
        test::Workstation station(test::Workstation::Empty);
        station.window.files().openPath(site.write());
        QTRY_VERIFY_WITH_TIMEOUT(station.window.live().status().loaded.rig != nullptr, patienceMs);
        const Project before = station.project();
        LensWizard& wizard = open(station);
        press(wizard, QWizard::NextButton);
        QVERIFY(!wizard.button(QWizard::NextButton)->isEnabled());
        QTRY_VERIFY_WITH_TIMEOUT(station.find<QLabel>("lensInstruction").text().contains("enough"), patienceMs);
        const int taken = views(station).topLevelItemCount();
        press(wizard, QWizard::NextButton);
        QVERIFY2(station.find<VerdictBox>("verdict").text().contains("well calibrated"),
                 qPrintable(station.find<VerdictBox>("verdict").text()));
        station.find<QTabWidget>("lensTabs").setCurrentIndex(1);
        QVERIFY(!station.find<PictureView>("lensAfter").picture().isNull());
        station.find<QTabWidget>("lensTabs").setCurrentIndex(2);
        QCOMPARE(station.find<PictureView>("lensUncertainty").picture().size(), QSize(480, 360));
        QVERIFY(station.project() == before);
        press(wizard, QWizard::FinishButton);

        const Project after = station.project();
        const Lens& truth = site.truth().lens;
        for (const Vec2d& pixel : {Vec2d(20, 20), Vec2d(240, 180), Vec2d(460, 340), Vec2d(20, 340)}) {
            QVERIFY((after.camera.lens.project(truth.ray(pixel)) - pixel).norm() < 0.6);
        }
        QCOMPARE(std::ssize(after.lensSession->views), taken);
        QVERIFY(after.lensSession->lens == after.camera.lens);
        QVERIFY(QDateTime::fromString(QString::fromStdString(after.lensSession->solvedAt), Qt::ISODate).isValid());
        QCOMPARE(station.undoSteps(), 1);
        station.window.document().history().undo();
        QVERIFY(station.project() == before);

        Warnings warnings;
        saveProject(after, site.scratch / "saved", warnings, {});
        QVERIFY(openProject(site.scratch / "saved", warnings).project.lensSession == after.lensSession);
    }

    void calibratesFromPhotographsAndReopensWithThem() {
        const test::Scratch scratch;
        QCOMPARE(test::BoardPhotographs().write(scratch / "photos").size(), 13);
        test::Workstation station;
        LensWizard& wizard = open(station);
        station.willChooseFile(scratch / "board.pdf");
        station.click("printBoard");
        QVERIFY(readBytes(scratch / "board.pdf").startsWith("%PDF"));

        // The board is miscounted at first; the photographs are searched again once that is mended.
        station.choose("boardPattern", "ChArUco");
        press(wizard, QWizard::NextButton);
        drop(*wizard.currentPage(), scratch / "photos");
        QTRY_COMPARE_WITH_TIMEOUT(views(station).topLevelItemCount(), 13, patienceMs);
        QVERIFY(views(station).topLevelItem(0)->text(1).contains("not found"));
        QVERIFY(!wizard.button(QWizard::NextButton)->isEnabled());
        press(wizard, QWizard::BackButton);
        station.choose("boardPattern", "Chessboard");
        press(wizard, QWizard::NextButton);
        QCOMPARE(views(station).topLevelItem(0)->text(1), "54 points found");

        for (int i = 4; i < 13; ++i) {
            views(station).topLevelItem(i)->setSelected(true);
        }
        station.click("removeViews");
        press(wizard, QWizard::NextButton);
        QVERIFY(station.find<VerdictBox>("verdict").text().contains("too few"));
        station.willAnswer(QMessageBox::Cancel);
        press(wizard, QWizard::FinishButton);
        QCOMPARE(station.undoSteps(), 0);
        press(wizard, QWizard::BackButton);
        station.click("undoViews");
        press(wizard, QWizard::NextButton);
        station.willChooseFile(scratch / "lens.yml");
        station.click("exportLens");
        press(wizard, QWizard::FinishButton);
        const Lens found = station.project().camera.lens;
        QVERIFY(std::abs(found.fx - 400) < 0.3);
        Warnings warnings;
        QVERIFY(readLensFile(scratch / "lens.yml", warnings) == found);

        std::filesystem::remove_all(scratch / "photos");
        LensWizard& again = open(station);
        press(again, QWizard::NextButton);
        press(again, QWizard::NextButton);
        station.click("solveOtherModel");
        press(again, QWizard::FinishButton);
        QVERIFY(station.project().camera.lens.model == LensModel::Fisheye);
        QVERIFY(std::abs(station.project().camera.lens.fx - 400) < 2);
    }

    void importsALensAndAsksWhatFourCoefficientsMean() {
        const test::Scratch scratch;
        test::Workstation station;
        LensWizard& wizard = open(station);
        station.willChooseFile(scratch.write("notes.yml", "nothing: here"));
        station.willAnswer(QMessageBox::Ok);
        station.click("importLens");
        QVERIFY(station.lastMessage.contains("notes.yml"));
        QCOMPARE(wizard.currentId(), LensWizard::BoardPage);

        station.willChooseFile(scratch.write(
            "lens.yml", "camera_matrix: [90, 0, 80, 0, 90, 60, 0, 0, 1]\ndistortion_coefficients: [0.01, 0, 0, 0]"));
        station.willAnswer(QMessageBox::No);
        station.click("importLens");
        QVERIFY(station.find<VerdictBox>("verdict").text().contains("was assumed"));
        press(wizard, QWizard::FinishButton);
        QVERIFY(station.project().camera.lens.model == LensModel::Fisheye);
        QCOMPARE(station.project().camera.lens.fx, 90);
        QCOMPARE(station.undoSteps(), 1);
    }
};

PENUMBRA_TEST(LensWizardTest)
#include "lens_wizard_test.moc"
