#include "core/io/files.h"
#include "core/io/layers/exr_channels.h"
#include "projects/placed_model.h"
#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/import/asset_watch.h"
#include "widgets/import/preview_view.h"
#include "widgets/window/file_menu.h"

#include <QDoubleSpinBox>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>

using namespace penumbra;
using test::SmallScene;
using test::Workstation;

class ImportTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 120'000;

    /// A spike of 120 units along Y, with its colour in a file of its own.
    static Path writeSpike(const SmallScene& scene) {
        writeBytes(scene.path("in/spike.mtl"), "newmtl paint\nKd 0 1 0\n");
        writeBytes(scene.path("in/spike.obj"), "mtllib spike.mtl\nusemtl paint\nv -30 0 20\nv 30 0 20\nv 0 0 -30\n"
                                               "v 0 120 0\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
        return scene.path("in/spike.obj");
    }

    static void drop(Workstation& at, const std::vector<Path>& files) {
        QList<QUrl> urls;
        for (const Path& file : files) {
            urls << QUrl::fromLocalFile(toQString(file));
        }
        QMimeData data;
        data.setUrls(urls);
        const QPoint middle = at.window.rect().center();
        QDragEnterEvent entering(middle, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
        QCoreApplication::sendEvent(at.window.windowHandle(), &entering);
        QVERIFY(entering.isAccepted() && entering.dropAction() == Qt::CopyAction);
        QDropEvent dropping(middle, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(at.window.windowHandle(), &dropping);
        QCoreApplication::processEvents();
    }

    static int pixelsOfColour(const Frame& picture, int channel) {
        int count = 0;
        for (std::size_t i = 0; i < picture.bytes.size(); i += 4) {
            count += picture.bytes[i + channel] > 40 + 2 * picture.bytes[i] ? 1 : 0;
        }
        return count;
    }

    static void awaitLooks(Workstation& at) {
        const AssetWatch& watch = at.window.files().assets();
        const int before = watch.looks();
        QVERIFY(QTest::qWaitFor([&] { return watch.looks() >= before + 2; }, patienceMs));
    }

private Q_SLOTS:
    void sizeAndUpAreShownAndCanBeCorrected() {
        Workstation at;
        at.willChooseFile(writeSpike(at.scene));
        at.willWork("importDialog", [&](QWidget&) {
            const auto& size = at.find<QLabel>("importSize");
            const auto& preview = at.find<PreviewView>("importPreview");
            const auto captionHolds = [&](const char* word) {
                return QTest::qWaitFor([&] { return preview.caption().contains(word); }, patienceMs);
            };
            QCOMPARE(size.text(), "60 cm × 50 cm × 1.2 m");
            QVERIFY(captionHolds("person"));
            at.choose("importUnit", "Millimetres");
            QVERIFY(captionHolds("mug"));
            at.choose("importUp", "Z");
            QCOMPARE(size.text(), "6 cm × 12 cm × 5 cm");
            at.choose("importTip", "Forward");
            at.find<QDoubleSpinBox>("importHeight").setValue(0.9);
            QCOMPARE(size.text(), "45 cm × 37.5 cm × 90 cm");
            at.click("acceptImport");
        });
        at.press(Qt::Key_I, Qt::ControlModifier);
        QCOMPARE(at.undoSteps(), 1);
        const PlacedModel placed = at.project().virtualObjects.at(1).model;
        Warnings warnings;
        const Box box = readPlacedModel(placed, warnings).bounds().transformed(worldFromObject(placed.placement));
        QVERIFY(std::abs(box.min().z()) < 1e-3F && std::abs(box.max().z() - 0.9F) < 1e-3F);
        const int green = pixelsOfColour(at.picture(), 1);
        QVERIFY(green > 100);

        at.choose("unit", "Millimetres");
        QVERIFY(pixelsOfColour(at.picture(), 1) < green / 4);
    }

    void whatIsDroppedFindsItsPlace() {
        Workstation at;
        drop(at, {at.scene.path("pyramid.glb")});
        QCOMPARE(at.project().virtualObjects.at(1).model.name, "pyramid 2");
        at.willWork("importDialog", [&](QWidget&) {
            at.choose("importAs", "A part of the real site");
            at.click("acceptImport");
        });
        drop(at, {at.scene.path("pyramid.glb")});
        QVERIFY(at.project().realModels.at(1).placement == Placement());
        at.click("casts");
        QVERIFY(at.project().realModels.at(1).role == RealRole{.casts = false});

        writeProbe(at.scene.path("dusk.exr"), SmallScene::sky());
        writePicture(at.scene.path("wide.png"), Frame(200, 100, 4, SampleType::U8));
        drop(at, {at.scene.path("dusk.exr"), at.scene.path("wide.png")});
        QCOMPARE(at.project().environment.file, at.scene.path("dusk.exr"));
        QCOMPARE(at.project().camera.lens.width, 200);

        const Project before = at.project();
        for (const char* name : {"notes.txt", "cut.glb"}) {
            writeBytes(at.scene.path(name), "glTF, but hardly");
            at.willAnswer(QMessageBox::Ok);
            drop(at, {at.scene.path(name)});
            QVERIFY(at.lastMessage.contains(name) && at.project() == before);
        }
        at.willAnswer(QMessageBox::Discard);
        drop(at, {at.scene.path("scene.json")});
        QCOMPARE(at.project().virtualObjects.size(), 1U);
    }

    void aShowcaseRefusesFootageAndAProbe() {
        Workstation at;
        at.window.document().reset({.project = {.installation = Installation::Showcase}}, {}, {});
        for (const char* name : {"plate.png", "probe.exr"}) {
            at.willAnswer(QMessageBox::Ok);
            drop(at, {at.scene.path(name)});
            QVERIFY(at.lastMessage.contains(name) && at.lastMessage.contains("showcase"));
            QCOMPARE(at.undoSteps(), 0);
        }
    }

    void aCopyFollowsItsOriginalAndASideFileReloads() {
        Workstation at;
        at.willChooseFile(at.scene.path("show"));
        at.trigger("save");
        drop(at, {writeSpike(at.scene)});
        const Path copy = at.project().virtualObjects.at(1).model.file;
        QVERIFY(liesWithin(copy, at.scene.path("show")));
        QVERIFY(pixelsOfColour(at.picture(), 1) > 100);
        awaitLooks(at);

        writeBytes(copy.parent_path() / "spike.mtl", "newmtl paint\nKd 0 0 1\n");
        QTRY_VERIFY_WITH_TIMEOUT(pixelsOfColour(at.picture(), 2) > 100, patienceMs);
        QCOMPARE(at.undoSteps(), 1);
        writeBytes(at.scene.path("in/spike.mtl"), "newmtl paint\nKd 0 0.9 0\n");
        QTRY_VERIFY_WITH_TIMEOUT(pixelsOfColour(at.picture(), 1) > 100, patienceMs);
        QCOMPARE(at.undoSteps(), 2);
    }

    void aMissingFileIsFoundWithItsNeighbours() {
        Workstation at;
        const Frame expected = at.picture();
        makeFolder(at.scene.path("moved"));
        for (const QString name : {"pyramid.glb", "probe.exr"}) {
            rename(at.scene.path(name), at.scene.path("moved/" + name));
        }
        QTRY_COMPARE_WITH_TIMEOUT(at.window.files().assets().missing().size(), 2U, patienceMs);
        auto& warnings = at.find<QListWidget>("warnings");
        QVERIFY(warnings.item(0)->text().contains("probe.exr"));
        at.willChooseFile(at.scene.path("moved/probe.exr"));
        QTest::mouseClick(warnings.viewport(), Qt::LeftButton, {}, QPoint(40, 10));
        QCOMPARE(at.project().virtualObjects.at(0).model.file, at.scene.path("moved/pyramid.glb"));
        QCOMPARE(at.undoSteps(), 1);
        QVERIFY(at.picture() == expected);
        QTRY_COMPARE_WITH_TIMEOUT(warnings.count(), 0, patienceMs);
    }

    void exportsARangeAndLayers() {
        Workstation at;
        at.willWork("rangeDialog", [&](QWidget& dialog) {
            at.find<QSpinBox>("firstFrame").setValue(3);
            at.find<QSpinBox>("lastFrame").setValue(6);
            at.find<QSpinBox>("frameStep").setValue(2);
            QVERIFY(at.find<QLineEdit>("farmCommand").text().endsWith("--frames 3-6 --every 2"));
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        at.willChooseFile(at.scene.path("shot"));
        at.trigger("exportRange");
        QVERIFY(exists(at.scene.path("shot-0003.png")) && !exists(at.scene.path("shot-0004.png")));
        at.window.live().seek(5 / 30.0);
        QVERIFY(at.picture() == test::pictureIn(at.scene.path("shot-0005.png")));

        at.willChooseFile(at.scene.path("layers"));
        at.trigger("exportLayers");
        QCOMPARE(readExrChannel(at.scene.path("layers.exr"), "A").at(80, 65), 1.0F);
    }
};

PENUMBRA_TEST(ImportTest)
#include "import_test.moc"
