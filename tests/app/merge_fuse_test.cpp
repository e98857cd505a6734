#include "capture/simulated/bracket_camera.h"
#include "core/io/exr_file.h"
#include "tests/app/program_run.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

namespace penumbra::test {

class MergeFuseTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    [[nodiscard]] QString at(const QString& name) const { return folder_.filePath(name); }

    [[nodiscard]] RgbImage written(const QString& name) const {
        Warnings warnings;
        return readExr(toPath(at(name)), warnings).image;
    }

private Q_SLOTS:
    /// Light that grows by four stops from the floor to the sky.
    void initTestCase() {
        RgbImage surroundings(128, 64, Rgb::Zero());
        for (int i = 0; i < 128 * 64; ++i) {
            const int row = i / 128;
            surroundings.pixels[i] = Rgb::Constant(std::exp2(1 - row / 16.0F));
        }
        const BracketCamera camera{.width = 200, .height = 160, .centre = {101, 79}, .radiusPx = 75, .rimFalloff = 0};
        camera.shoot(surroundings, aimedCameraFromWorld(Vec3d::Zero(), {90, 0}).linear(), toPath(at("front")), 1);
    }

    void mergesAndFuses() {
        ProgramRun merge({"merge", at("front"), "-o", at("new/front.exr"), "--save-response", at("camera.csv")});
        VERIFY_DONE(merge);
        QVERIFY2(merge.output().contains("IMG_0004.png: 1/128 s") && merge.output().contains("Image circle"),
                 qPrintable(merge.output()));
        QCOMPARE(written("new/front.exr").width, 200);

        ProgramRun fuse({"fuse", at("front"), "--width", "128", "--fov", "188", "--response", at("camera.csv"), "-o",
                         at("probe.exr")});
        VERIFY_DONE(fuse);
        QVERIFY2(fuse.errors().contains("filled in"), qPrintable(fuse.errors()));
        const RgbImage probe = written("probe.exr");
        QVERIFY(probe.width == 128 && probe.height == 64);
        QVERIFY(std::abs(probe.at(64, 16).y() / probe.at(64, 48).y() - 4) < 0.15);
    }

    void refusesMistakes() {
        const QString output = at("refused.exr");
        const QList<std::pair<QStringList, QString>> cases{
            {{"merge", "-o", output}, "folder"},
            {{"merge", at("absent"), "-o", output}, "absent"},
            {{"merge", at("front"), "-o", at("out.png")}, ".exr"},
            {{"fuse", at("front"), "--width", "101", "-o", output}, "even"},
            {{"fuse", at("front"), "--circle", "1,2", "-o", output}, "--circle"},
            {{"fuse", at("front"), "--circle", "9000,9000,100", "-o", output}, "outside the picture"}};
        for (const auto& [arguments, words] : cases) {
            ProgramRun run(arguments);
            VERIFY_RUN_REFUSED(run, words);
        }
        QVERIFY(!QFile::exists(output));
    }
};

PENUMBRA_TEST(MergeFuseTest)

} // namespace penumbra::test

#include "merge_fuse_test.moc"
