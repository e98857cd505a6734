#include "calibration/lens/lens_file.h"
#include "tests/core/fixtures.h"

#include <opencv2/calib3d.hpp>

using namespace penumbra;

class LensFileTest : public QObject {
    Q_OBJECT

    static QByteArray fileWith(const QByteArray& coefficients, const QByteArray& more = {}) {
        return "image_width: 640\nimage_height: 480\ncamera_matrix:\n  rows: 3\n  cols: 3\n"
               "  data: [500, 0, 320, 0, 501, 240, 0, 0, 1]\ndistortion_coefficients:\n  data: [" +
               coefficients + "]\n" + more;
    }

    Lens read(const QByteArray& text, const LensFileHints& hints = {}) {
        warnings_.clear();
        return readLensFile(scratch_.write("lens.yml", text), warnings_, hints);
    }

    test::Scratch scratch_;
    Warnings warnings_;

private Q_SLOTS:
    void readsBackWhatItWrites() {
        test::Dice dice;
        for (int i = 0; i < 16; ++i) {
            Lens lens{640 + i, 480, dice.between(200, 2000), dice.between(200, 2000), dice.between(0, 640), 240};
            lens.model = i % 2 == 0 ? LensModel::Pinhole : LensModel::Fisheye;
            for (int k = 0; k < 5 - i % 2; ++k) {
                lens.distortion[k] = dice.between(-1, 1) * std::pow(10, -dice.below(9));
            }
            const Path file = scratch_ / std::array{"a.yml", "a.xml", "a.json", "a.yaml"}[i / 4];
            writeLensFile(file, lens, 0.25, i / 4 == 3 ? LensFileFormat::Ros : LensFileFormat::OpenCv);
            Warnings warnings;
            QVERIFY(readLensFile(file, warnings) == lens);
            QVERIFY(warnings.empty());
        }
    }

    void readsFilesOfOtherPrograms() {
        SKIP_WITHOUT_SHARED();
        const auto sample = [this](const char* name) {
            return readLensFile(test::sharedPath("samples/calibration-files") / name, warnings_);
        };
        const Lens ros{
            1024, 768, 514.327639, 513.301443, 462.761736, 255.549709, {-0.287221, 0.068394, -0.001606, -0.00011, 0}};
        QVERIFY(sample("ros/ost.yaml") == ros);
        QVERIFY(sample("ros/ost.txt") == ros);
        QCOMPARE(sample("ros/test_calibration.yaml").distortion[3], 0.0287906);
        QCOMPARE(sample("opencv/left_intrinsics.yml").cx, 342.28315473308373);
        QCOMPARE(sample("opencv/tutorial_camera_charuco.yml").distortion[4], 2.954258940681008);
        QCOMPARE(sample("opencv/calibration_result.xml").width, 1280);
        QCOMPARE(sample("opencv/calibration_result.xml").fx, 3452.3929068729908);
        VERIFY_REFUSED(sample("opencv/tutorial_camera_params.yml"), "image_width");
    }

    void readsAFileAsWindowsSavesIt() {
        const QByteArray clean = fileWith("-0.2, 0.1, 0, 0, 0.01");
        QVERIFY(read("\xEF\xBB\xBF%YAML:1.0\r\n# mine\r\n" +
                     QByteArray(clean).replace("\n  ", "\n\t").replace("\n", "\r\n")) == read(clean));
    }

    void neverGuessesWhatFourCoefficientsMean() {
        VERIFY_REFUSED(read(fileWith("0.1, 0.01, 0, 0")), "fish-eye");
        QVERIFY(read(fileWith("0.1, 0.01, 0, 0"), {LensModel::Fisheye}).model == LensModel::Fisheye);
        QVERIFY(read(fileWith("0.1, 0.01, 0, 0", "fisheye_model: 1")).model == LensModel::Fisheye);
        QVERIFY(read(fileWith("0.1, 0.01, 0, 0", "distortion_model: plumb_bob"), {LensModel::Fisheye}).model ==
                LensModel::Pinhole);
    }

    void takesAMissingSizeOnlyWithAWarning() {
        const QByteArray sizeless = fileWith("0, 0, 0, 0, 0").replace("image_", "board_");
        VERIFY_REFUSED(read(sizeless), "size");
        VERIFY_REFUSED(read("%YAML:1.0\n,240,0,0,0]\n"), "Line 2");
        QCOMPARE(read(sizeless, {.size = {800, 600}}).width, 800);
        QVERIFY(test::mentions(warnings_, "assumed"));
    }

    void refitsARationalModelAndStatesTheError() {
        const Lens lens = read(fileWith("0.4, -0.1, 0.001, -0.0005, 0.01, 0.65, -0.05, 0.02"));
        QVERIFY(test::mentions(warnings_, "px RMS"));
        test::Dice dice;
        for (int i = 0; i < 100; ++i) {
            const Vec3d ray(dice.between(-0.65, 0.65), dice.between(-0.5, 0.5), 1);
            std::vector<cv::Point2d> pixel;
            cv::projectPoints(std::vector{cv::Point3d(ray.x(), ray.y(), 1)}, cv::Vec3d(), cv::Vec3d(),
                              cv::Matx33d(500, 0, 320, 0, 501, 240, 0, 0, 1),
                              std::vector{0.4, -0.1, 0.001, -0.0005, 0.01, 0.65, -0.05, 0.02}, pixel);
            QVERIFY((lens.project(ray) - Vec2d(pixel[0].x, pixel[0].y)).norm() < 0.15);
        }
        QCOMPARE(read(fileWith("0.1, 0, 0, 0, 0.2, 0, 0, 0")).distortion[4], 0.2);
        QVERIFY(warnings_.empty());
        VERIFY_REFUSED(read(fileWith("0, 0, 0, 0, 0, 0, 0, 0, 0.1, 0, 0.1, 0")), "px RMS");
    }

    void refusesWhatIsNoLens() {
        const QByteArray clean = fileWith("-0.2, 0.1, 0, 0, 0");
        VERIFY_REFUSED(read("name: nothing"), "camera_matrix");
        VERIFY_REFUSED(read(clean + "left:\n  image_width: 320"), "twice");
        VERIFY_REFUSED(read(clean + "distortion_model: double_sphere"), "double_sphere");
        VERIFY_REFUSED(read(fileWith("-0,2, 0,1, 0,001, 0, 0", "  rows: 1\n  cols: 5")), "decimal");
        VERIFY_REFUSED(read(fileWith(".nan, 0, 0, 0, 0")), "not a number");
        VERIFY_REFUSED(
            read(QByteArray(clean).replace("500, 0, 320, 0, 501, 240, 0, 0", "500, 0, 0, 0, 501, 0, 320, 240")),
            "nine numbers");
        for (qsizetype length = 1; length < clean.size() - 2; length += 3) {
            VERIFY_REFUSED(read(clean.left(length)), "lens.yml");
        }
    }
};

PENUMBRA_TEST(LensFileTest)
#include "lens_file_test.moc"
