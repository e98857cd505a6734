#include "calibration/lens/lens_file.h"
#include "core/io/files.h"
#include "tests/app/program_run.h"
#include "tests/capture/board_photographs.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QImage>
#include <QJsonArray>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <opencv2/core.hpp>

using namespace penumbra;

class LensCommandTest : public QObject {
    Q_OBJECT

    [[nodiscard]] QString at(const QString& name) const { return folder_.filePath(name); }

    [[nodiscard]] QStringList command(const QStringList& words, const QString& board = "chessboard:9x6:0.025") const {
        return QStringList{"calibrate-lens", "--board", board, "-o", at("out/lens.yml"), "--json"} + words;
    }

    static QStringList samples(const char* folder, const char* pattern) {
        QStringList files;
        for (const QFileInfo& file :
             QDir(toQString(test::sharedPath("samples/boards") / folder)).entryInfoList({pattern})) {
            files << file.filePath();
        }
        return files;
    }

    static auto usedViews(const QJsonObject& result) {
        const QJsonArray views = result["views"].toArray();
        return std::count_if(views.begin(), views.end(), [](const QJsonValue& view) { return view["used"].toBool(); });
    }

    QTemporaryDir folder_;
    test::BoardPhotographs camera_;
    QStringList photographs_;

private Q_SLOTS:
    void initTestCase() { photographs_ = camera_.write(toPath(at("photos"))); }

    void writesWhatOpenCvReadsAndNamesWhatItSkips() {
        QImage wall(480, 360, QImage::Format_RGB32);
        wall.fill(Qt::gray);
        wall.save(at("wall.png"));
        writeBytes(toPath(at("cut.png")), readBytes(toPath(photographs_[0]), 900));
        test::ProgramRun run(command(photographs_ + QStringList{at("wall.png"), at("cut.png"), at("absent.png")}));
        VERIFY_DONE(run);
        for (const char* name : {"wall.png", "cut.png", "absent.png"}) {
            QVERIFY2(run.errors().contains(name), name);
        }
        QCOMPARE(run.json()["grade"], "good");
        const cv::FileStorage file(at("out/lens.yml").toStdString(), cv::FileStorage::READ);
        QCOMPARE(static_cast<int>(file["image_height"]), 360);
        QVERIFY(std::abs(file["camera_matrix"].mat().at<double>(1, 1) - 401) < 0.3);
        QVERIFY(std::abs(file["distortion_coefficients"].mat().at<double>(0) + 0.2) < 0.005);
        QCOMPARE(file["avg_reprojection_error"].real(), run.json()["rms_px"].toDouble());
    }

    void ignoresExifOrientation() {
        // An Exif segment whose one tag says to turn the picture by a quarter.
        const QByteArray turned = QByteArray::fromHex("ffe10022457869660000"
                                                      "4d4d002a00000008"
                                                      "0001"
                                                      "011200030000000100060000"
                                                      "00000000");
        for (int i = 0; i < photographs_.size(); ++i) {
            const QString file = at(QString("%1.JPG").arg(i));
            QImage(photographs_[i]).save(file, "JPEG", 95);
            writeBytes(toPath(file), readBytes(toPath(file)).insert(2, i % 3 == 0 ? QByteArray() : turned));
        }
        QFile::remove(at("wall.png"));
        QFile::remove(at("cut.png"));
        test::ProgramRun run(command({folder_.path(), "--format", "ros"}));
        VERIFY_DONE(run);
        QCOMPARE(usedViews(run.json()), 13);
        QVERIFY(readBytes(toPath(at("out/lens.yml"))).startsWith("image_width: 480"));
        Warnings warnings;
        QVERIFY(std::abs(readLensFile(toPath(at("out/lens.yml")), warnings).cx - 244) < 0.5);
    }

    void takesDifferentViewsFromAVideo() {
        if (QStandardPaths::findExecutable("ffmpeg").isEmpty()) {
            QSKIP("the ffmpeg program is absent");
        }
        QCOMPARE(QProcess::execute("ffmpeg", {"-v", "error", "-nostdin", "-framerate", "1", "-i", at("photos/%d.png"),
                                              "-r", "3", "-q:v", "2", "-c:v", "mpeg4", at("board.mp4")}),
                 0);
        test::ProgramRun run(command({at("board.mp4")}));
        VERIFY_DONE(run);
        QCOMPARE(run.json()["views"].toArray().size(), 13);
        QVERIFY(std::abs(run.json()["fx"].toDouble() - 400) < 0.5);
    }

    void printsABoardWithNoDisplay() {
        test::ProgramRun run({"calibrate-lens", "--board", "charuco:10x7:0.025:0.018", "--print", at("out/board.pdf"),
                              "--paper", "Letter"});
        VERIFY_DONE(run);
        QVERIFY(readBytes(toPath(at("out/board.pdf"))).contains("792.000000 612.000000"));
    }

    void refusesWithTheCause() {
        test::ProgramRun miscounted(command(photographs_.mid(0, 1), "chessboard:10x7:0.025"));
        VERIFY_RUN_REFUSED(miscounted, "inner corners");
        test::ProgramRun few(command(photographs_.mid(0, 2)));
        VERIFY_RUN_REFUSED(few, "ten or more");
        test::ProgramRun none(command({}));
        VERIFY_RUN_REFUSED(none, "No pictures");
        test::ProgramRun absent(command({at("absent.jpg")}));
        VERIFY_RUN_REFUSED(absent, "absent.jpg");
        test::ProgramRun overwriting(QStringList{"calibrate-lens", "--board", "chessboard:9x6:0.025", "-o"} +
                                     photographs_);
        VERIFY_RUN_REFUSED(overwriting, "0.png");
    }

    void calibratesRealPhotographs() {
        SKIP_WITHOUT_SHARED();
        test::ProgramRun left(command(samples("opencv", "left*.jpg")));
        VERIFY_DONE(left);
        QCOMPARE(usedViews(left.json()), 13);
        QVERIFY(left.json()["rms_px"].toDouble() <= 0.25);
        QVERIFY(std::abs(left.json()["fx"].toDouble() / 535.92 - 1) < 0.01);

        test::ProgramRun udacity(command(samples("udacity", "*.jpg")));
        VERIFY_DONE(udacity);
        QVERIFY(usedViews(udacity.json()) >= 17);
        QVERIFY(udacity.errors().contains("calibration1.jpg") && udacity.errors().contains("calibration5.jpg"));
        QCOMPARE(udacity.json()["size"].toArray(), (QJsonArray{1280, 720}));

        test::ProgramRun fisheye(
            command(samples("fisheye", "*.jpg") << "--model" << "fisheye", "chessboard:8x6:0.0325"));
        VERIFY_DONE(fisheye);
        QVERIFY(usedViews(fisheye.json()) >= 12);
        QVERIFY(fisheye.json()["rms_px"].toDouble() <= 0.37);
        QVERIFY(std::hypot(fisheye.json()["cx"].toDouble() - 543.99, fisheye.json()["cy"].toDouble() - 377.65) < 1);

        test::ProgramRun charuco(command(samples("charuco", "img_0*.jpg"), "charuco:5x7:0.04:0.02"));
        VERIFY_DONE(charuco);
        QVERIFY(charuco.errors().contains("4 views are too few"));
        QCOMPARE(charuco.json()["grade"], "bad");
    }
};

PENUMBRA_TEST(LensCommandTest)
#include "lens_command_test.moc"
