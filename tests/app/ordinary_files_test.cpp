#include "core/io/files.h"
#include "core/io/table_file.h"
#include "tests/app/program_run.h"
#include "tests/render/small_scene.h"
#include "tests/support/registry.h"

#include <QBuffer>
#include <QImage>
#include <QImageWriter>
#include <QtEndian>

using namespace penumbra;
using test::ProgramRun;

/// Files as people save them give the clean file's result, and files beyond the limits a quick refusal.
class OrdinaryFilesTest : public QObject {
    Q_OBJECT

    static QImage rendered(test::SmallScene& scene, const QStringList& variables = {}, QString* errors = nullptr) {
        const QString out = toQString(scene.path("déjà vu/out put.PNG"));
        ProgramRun run({"render", toQString(scene.write()), "-o", out}, variables);
        if (errors != nullptr) {
            *errors = run.errors();
        }
        return run.status() == 0 ? QImage(out).convertToFormat(QImage::Format_RGB888) : QImage();
    }

    /// Smooth and lopsided, so that JPEG keeps it and a turn shows.
    static QImage greyRamp() {
        QImage ramp(test::SmallScene::width, test::SmallScene::height, QImage::Format_RGB32);
        for (int y = 0; y < ramp.height(); ++y) {
            for (int x = 0; x < ramp.width(); ++x) {
                ramp.setPixelColor(x, y, QColor(40 + x / 2 + y, 40 + x / 2 + y, 40 + x / 2 + y));
            }
        }
        return ramp;
    }

    static int largestDifference(const QImage& a, const QImage& b) {
        int largest = a.size() == b.size() ? 0 : 255;
        for (qsizetype i = 0; largest < 255 && i < a.sizeInBytes(); ++i) {
            largest = std::max(largest, std::abs(a.constBits()[i] - b.constBits()[i]));
        }
        return largest;
    }

    static QByteArray jpegOf(const QImage& stored, char orientation) {
        QBuffer buffer;
        stored.save(&buffer, "jpeg", 100);
        const QByteArray exif = QByteArray::fromHex("ffe100224578696600004d4d002a0000000800010112000300000001"
                                                    "00") +
                                orientation + QByteArray(6, 0);
        return QByteArray(buffer.data()).insert(2, exif);
    }

    /// moc cannot read raw strings with quotation marks.
    static QByteArray jsonOf(QByteArray text) { return text.replace('\'', '"'); }

    static QByteArray chainOfNodes(int length) {
        QByteArray nodes;
        for (int node = 1; node < length; ++node) {
            nodes += "{'children':[" + QByteArray::number(node) + "]},";
        }
        return jsonOf("{'asset':{'version':'2.0'},'scenes':[{'nodes':[0]}],'nodes':[" + nodes + "{}]}");
    }

    /// One mesh of 10,000 triangles, used 10,000 times.
    static QByteArray hugeModel() {
        QByteArray roots = "0";
        for (int node = 1; node < 10000; ++node) {
            roots += ',' + QByteArray::number(node);
        }
        return jsonOf("{'asset':{'version':'2.0'},'scenes':[{'nodes':[" + roots + "]}],'nodes':[" +
                      QByteArray("{'mesh':0},").repeated(9999) +
                      "{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':0}}]}],"
                      "'accessors':[{'bufferView':0,'componentType':5126,'count':30000,'type':'VEC3'}],"
                      "'bufferViews':[{'buffer':0,'byteLength':360000}],"
                      "'buffers':[{'byteLength':360000,'uri':'data:application/octet-stream;base64," +
                      QByteArray(360000, 0).toBase64() + "'}]}");
    }

private Q_SLOTS:
    void picturesOfEveryKindGiveOneResult() {
        test::SmallScene scene;
        const QImage ramp = greyRamp();
        ramp.save(toQString(scene.project.video.file));
        const QImage clean = rendered(scene);
        QVERIFY(!clean.isNull());
        const auto differenceWith = [&](const QString& name, const QByteArray& bytes, QString* errors = nullptr) {
            scene.project.video.file = scene.path("Mine billeder/æøå " + name);
            writeBytes(scene.project.video.file, bytes);
            return largestDifference(rendered(scene, {}, errors), clean);
        };
        for (const auto format : {QImage::Format_Grayscale8, QImage::Format_RGBX64, QImage::Format_ARGB32}) {
            QBuffer png;
            ramp.convertToFormat(format).save(&png, "png");
            QVERIFY2(differenceWith("plate.PNG", png.data()) <= 1, QByteArray::number(format));
        }
        // By EXIF, 6 is stored with its top to the left and 8 with its top to the right.
        QVERIFY(differenceWith("IMG 6.JPG", jpegOf(ramp.transformed(QTransform().rotate(-90)), 6)) <= 3);
        QVERIFY(differenceWith("IMG 8.JPG", jpegOf(ramp.transformed(QTransform().rotate(90)), 8)) <= 3);
        QString errors;
        QVERIFY(differenceWith("IMG 3.JPG", jpegOf(ramp, 3), &errors) <= 3);
        QVERIFY(errors.contains("tagged as turned"));
    }

    void aGermanSystemGivesTheSameResult() {
        test::SmallScene scene;
        const QString locales = toQString(scene.path(""));
        QCOMPARE(QProcess::execute("localedef", {"-i", "de_DE", "-f", "UTF-8", locales + "/de_DE.UTF-8"}), 0);
        const QStringList german{"LOCPATH=" + locales, "LC_ALL=de_DE.UTF-8"};
        scene.project.realModels[0].file = scene.path("floor.obj");
        writeBytes(scene.path("floor.obj"), "v -2.5 -2.5 0.05\nv 2.5 -2.5 0.05\nv 0.25 2.5 0.05\nf 1 2 3\n");
        const QImage clean = rendered(scene);
        QVERIFY(!clean.isNull() && rendered(scene, german) == clean);
        const QStringList sun{"sun",         "--time", "2025-06-10T11:00:00+02:00", "--latitude", "57.01",
                              "--longitude", "9.99"};
        QCOMPARE(ProgramRun(sun, german).output(), ProgramRun(sun).output());
        QVERIFY(ProgramRun({"render", "absent.json", "-o", "x.png"}, german).errors().contains("Datei"));
    }

    void aNameIsNeverAFormula() {
        const test::SmallScene scene;
        const QStringList names{"=1+1", "+A1", "-B2;x", "@SUM(1)", "-3", "'quoted"};
        QString text = "name,x\n";
        for (const QString& name : names) {
            text += csvCell(name) + ",1\n";
        }
        QCOMPARE(text, "name,x\n'=1+1,1\n'+A1,1\n\"'-B2;x\",1\n'@SUM(1),1\n-3,1\n'quoted,1\n");
        writeBytes(scene.path("names.csv"), text.toUtf8());
        Warnings warnings;
        const Table table(scene.path("names.csv"), {{"name"}, {"x"}}, warnings);
        for (int row = 0; row < names.size(); ++row) {
            QCOMPARE(table.text(row, "name"), names[row]);
        }
    }

    void pastALimitItRefusesUnderACap_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* name, const QByteArray& bytes, const char* words) {
            QTest::newRow(name) << name << bytes << words;
        };
        row("plate.pgm", "P5 32000 32000 255\nx", "too large");
        row("probe.hdr", "#?RADIANCE\n\n-Y 30000 +X 60000\nxxxx", "too large");
        row("deep.json", QByteArray(1'000'000, '['), "nested");
        row("long.json", QByteArray(65 << 20, ' '), "64 MB");
        row("deep.gltf", chainOfNodes(100'000), "nested");
        row("huge.gltf", hugeModel(), "100000000 triangles");
        row("deep.x", "xof 0303txt 0032\n" + QByteArray("Frame a {\n").repeated(200'000), "nested");
        row("wide.csv", "file,seconds\n" + QByteArray("1,").repeated(30'000'000), "cells");
    }

    void pastALimitItRefusesUnderACap() {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, words);
        test::SmallScene scene;
        const Path file = scene.path(name.endsWith(".csv") ? "exposures.csv" : name);
        writeBytes(file, bytes);
        Project& project = scene.project;
        (name.startsWith("plate")   ? project.video.file
         : name.startsWith("probe") ? project.environment.file
                                    : project.virtualObjects[0].model.file) = file;
        const QString out = toQString(scene.path("out.exr"));
        const QStringList arguments =
            name.endsWith(".csv")
                ? QStringList{"merge", toQString(scene.path("")), "-o", out}
                : QStringList{"render", toQString(name.endsWith(".json") ? file : scene.write()), "-o", out};
        ProgramRun run(arguments, {}, {.megabytes = 1500, .processorSeconds = 20});
        VERIFY_RUN_REFUSED(run, words);
    }
};

PENUMBRA_TEST(OrdinaryFilesTest)
#include "ordinary_files_test.moc"
