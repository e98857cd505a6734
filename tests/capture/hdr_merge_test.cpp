#include "calibration/hdr/bracket_edits.h"
#include "calibration/hdr/merge/bracket_sorting.h"
#include "calibration/hdr/merge/merge.h"
#include "tests/capture/hdr_scene.h"

#include <QImage>
#include <QPainter>

namespace penumbra::test {

class HdrMergeTest : public QObject {
    Q_OBJECT

    HdrScene scene_;
    Scratch scratch_;
    Bracket plain_;

    Bracket shoot(const Path& name, const BracketCamera& camera, const RgbImage& map) {
        camera.shoot(map, HdrScene::aimed(90, 20), scratch_ / name, 1);
        Warnings warnings;
        return hdr::fullestBracket(hdr::findBrackets({scratch_ / name}, warnings));
    }

    /// What the lens really brought to the sensor, against what was merged, in stops after one scale.
    [[nodiscard]] static std::vector<float> errorsOf(const RgbImage& merged, const RgbImage& map) {
        const BracketCamera camera = HdrScene::camera();
        const hdr::ViewLens lens(FisheyeProjection::Equisolid, {camera.centre, camera.radiusPx}, camera.fieldDeg);
        std::vector<float> errors;
        for (int y = 0; y < merged.height; ++y) {
            for (int x = 0; x < merged.width; ++x) {
                if (const double r = lens.radiusOf(Vec2d(x, y)); r < 0.95) {
                    const Vec3d direction = HdrScene::aimed(90, 20).transpose() * lens.ray(Vec2d(x, y));
                    const Rgb truth = hdr::sampleLatLong(map, hdr::latLongPixel(direction, map.width));
                    errors.push_back(
                        std::log2(luminance(merged.at(x, y)) / luminance(truth) / (1 - camera.rimFalloff * r * r)));
                }
            }
        }
        const float scale = quantile(errors, 0.5);
        std::ranges::transform(errors, errors.begin(), [&](float error) { return std::abs(error - scale); });
        return errors;
    }

    [[nodiscard]] float errorOf(const hdr::MergedBracket& merged, double share) const {
        return quantile(errorsOf(merged.map.radiance, scene_.map), share);
    }

    static double energyOf(const RgbImage& picture) {
        double sum = 0;
        for (const Rgb& pixel : picture.pixels) {
            sum += luminance(pixel);
        }
        return sum / hdr::medianLuminance(hdr::cropped(picture, 150, 100, 200, 200));
    }

private Q_SLOTS:
    void initTestCase() { plain_ = shoot("plain", HdrScene::camera(), scene_.map); }

    void recoversTheResponseTheCircleAndTheRadiance() {
        Warnings warnings;
        const hdr::MergedBracket merged = hdr::mergeBracket(plain_, {}, warnings);
        QVERIFY(warnings.empty() && merged.responseRecovered && !hdr::clippingProblem(merged.map, {}));
        VERIFY_BELOW(errorOf(merged, 0.95), 0.05);
        VERIFY_BELOW((merged.circle->centre - HdrScene::camera().centre).norm(), 0.4);
        VERIFY_BELOW(std::abs(merged.circle->radius - HdrScene::camera().radiusPx), 1);
        QCOMPARE(merged.largestShiftPx, 0);
        const auto lightAt = [&](double light) {
            return merged.response.lightAt(1, BracketCamera::levelOf(light)) / light;
        };
        for (const double light : {0.01, 0.04, 0.3, 0.8}) {
            VERIFY_BELOW(std::abs(lightAt(light) / lightAt(0.15) - 1), 0.03);
        }
        hdr::writeResponseCurve(scratch_ / "response.csv", merged.response);
        const auto kept = hdr::readResponseCurve(scratch_ / "response.csv", warnings);
        VERIFY_BELOW(errorOf(hdr::mergeBracket(plain_, {.response = kept}, warnings), 0.95), 0.05);
    }

    void correctsWrongAndMissingTimes() {
        Bracket bracket = plain_;
        bracket.shots[2].seconds *= 2;
        bracket.shots[5].seconds = 0;
        Warnings warnings;
        const hdr::MergedBracket merged = hdr::mergeBracket(bracket, {}, warnings);
        VERIFY_BELOW(errorOf(merged, 0.95), 0.07);
        VERIFY_BELOW(std::abs(*merged.shots[2].correctionStops + 1), 0.05);
        QVERIFY(mentions(warnings, "IMG_0003.png: Its exposure is 1.0 stops") &&
                mentions(warnings, "IMG_0006.png: Its exposure time is missing"));
        for (BracketShot& shot : bracket.shots) {
            shot.seconds = 0;
        }
        VERIFY_REFUSED(hdr::mergeBracket(bracket, {}, warnings), "exposures.csv");
        VERIFY_BELOW(errorOf(hdr::mergeBracket(bracket, {.response = merged.response}, warnings), 0.95), 0.07);
    }

    void alignsAHandHeldBracket() {
        BracketCamera camera = HdrScene::camera();
        camera.tremorDeg = 1.2;
        const Bracket bracket = shoot("shaken", camera, scene_.map);
        QCOMPARE(bracket.shots.size(), 6U);
        Warnings warnings;
        VERIFY_BELOW(errorOf(hdr::mergeBracket(bracket, {}, warnings), 0.95), 0.08);
        QVERIFY(errorOf(hdr::mergeBracket(bracket, {.align = false}, warnings), 0.95) > 0.2);
    }

    void removesWhatWalkedThrough() {
        Bracket bracket = plain_;
        for (const int index : {2, 4, 5}) {
            QImage picture(toQString(bracket.shots[index].file));
            const int level = index == 2 ? 200 : 40;
            QPainter(&picture).fillRect(100 + 40 * index, 210, 30, 70, QColor(level, level, level));
            bracket.shots[index].file = scratch_ / ("walker" + std::to_string(index) + ".png");
            picture.save(toQString(bracket.shots[index].file));
        }
        Warnings warnings;
        VERIFY_BELOW(errorOf(hdr::mergeBracket(bracket, {}, warnings), 0.995), 0.2);
        QVERIFY(errorOf(hdr::mergeBracket(bracket, {.removeGhosts = false}, warnings), 0.995) > 1);
    }

    void restoresAClippedLampFromAFilteredBracket() {
        const HdrScene sunny(4000);
        BracketCamera camera = HdrScene::camera();
        Bracket bracket = shoot("sunny", camera, sunny.map);
        Warnings warnings;
        const hdr::MergedBracket clipped = hdr::mergeBracket(bracket, {}, warnings);
        QVERIFY(hdr::clippingProblem(clipped.map, {})->cause.contains("too weak"));
        const hdr::ViewLens lens(FisheyeProjection::Equisolid, {camera.centre, camera.radiusPx}, camera.fieldDeg);
        const Vec2d lamp = lens.pixelOf(HdrScene::aimed(90, 20) * HdrScene::lampDirection().cast<double>());
        VERIFY_BELOW((hdr::clippedLampsOf(clipped.map).front().centre - lamp).norm(), 2);

        camera.sensitivity = Rgb(1.0F, 0.8F, 0.7F);
        bracket.filteredShots = shoot("filtered", camera, sunny.map).shots;
        const hdr::MergedBracket restored = hdr::mergeBracket(bracket, {}, warnings);
        QVERIFY(!hdr::clippingProblem(restored.map, {}));
        camera = HdrScene::camera();
        camera.seconds.insert(camera.seconds.begin(), {1.0 / 524288, 1.0 / 131072, 1.0 / 32768});
        const double whole = energyOf(hdr::mergeBracket(shoot("whole", camera, sunny.map), {}, warnings).map.radiance);
        QVERIFY(energyOf(clipped.map.radiance) < 0.7 * whole);
        VERIFY_BELOW(std::abs(energyOf(restored.map.radiance) / whole - 1), 0.06);
    }

    void sortsAMixedCard() {
        const Path card = scratch_ / "card";
        BracketCamera camera = HdrScene::camera();
        camera.seconds = {1.0 / 512, 1.0 / 128, 1.0 / 32};
        camera.shoot(scene_.map, HdrScene::aimed(90, 0), card, 1);
        camera.shoot(scene_.map, HdrScene::aimed(90, 0), card, 4);
        camera.seconds = {1.0 / 256, 1.0 / 64, 1.0 / 16};
        camera.shoot(scene_.map, HdrScene::aimed(-90, 0), card, 7);
        QImage(toQString(card / "IMG_0002.png")).scaledToWidth(200).save(toQString(card / "small.png"));
        writeBytes(card / "cut.png", readBytes(card / "IMG_0002.png", 5000));
        writeBytes(card / "notes.txt", "Shot at noon.");
        Warnings warnings;
        std::vector<Bracket> brackets;
        hdr::addBrackets(brackets, hdr::findBrackets({card}, warnings), warnings);
        QStringList names;
        for (const Bracket& bracket : brackets) {
            names << hdr::namesOf(bracket.shots).remove("IMG_000").remove(".png") +
                         (bracket.shots.front().used ? "" : " unused");
        }
        names.sort();
        QCOMPARE(names, QStringList({"1, 2, 3", "4, 5, 6", "7, 8, 9", "small unused"}));
        QVERIFY(mentions(warnings, "cut.png") && mentions(warnings, "another size"));
    }

    void namesWhatIsWrongAndUsesTheRest() {
        const BracketShot middle = plain_.shots[3];
        Warnings warnings;
        QVERIFY(!hdr::mergeBracket({.shots = {middle}}, {}, warnings).map.empty());
        QVERIFY(mentions(warnings, "only one exposure"));
        QVERIFY(!hdr::mergeBracket({.shots = {middle, middle}}, {}, warnings).map.empty());
        QVERIFY(mentions(warnings, "all equal"));

        Bracket bracket = plain_;
        QImage(toQString(middle.file)).scaledToWidth(200).save(toQString(scratch_ / "scaled.png"));
        bracket.shots.push_back({scratch_ / "scaled.png", 1});
        bracket.shots.push_back({scratch_.write("short.png", readBytes(middle.file, 5000)), 2});
        VERIFY_BELOW(errorOf(hdr::mergeBracket(bracket, {}, warnings), 0.95), 0.05);
        QVERIFY(mentions(warnings, "scaled.png: Its size is 200") && mentions(warnings, "short.png"));
        makeFolder(scratch_ / "empty");
        VERIFY_REFUSED(hdr::findBrackets({scratch_ / "empty"}, warnings), "no photograph");
    }

    void takesLinearTiffsThatClipAtTwelveBits() {
        Bracket bracket = plain_;
        for (BracketShot& shot : bracket.shots) {
            QImage picture = QImage(toQString(shot.file)).convertToFormat(QImage::Format_RGBX64);
            auto* samples = reinterpret_cast<std::uint16_t*>(picture.bits());
            for (int i = 0; i < 4 * picture.width() * picture.height(); ++i) {
                const double square = std::pow(samples[i] / 65535.0, 2);
                samples[i] = i % 4 == 3 ? 65535 : std::lround(4095 * square / (1.6 - 0.6 * square));
            }
            shot.file = scratch_ / shot.file.filename().replace_extension(".tif");
            QVERIFY(picture.save(toQString(shot.file)));
        }
        Warnings warnings;
        VERIFY_BELOW(errorOf(hdr::mergeBracket(bracket, {}, warnings), 0.95), 0.08);
    }
};

PENUMBRA_TEST(HdrMergeTest)

} // namespace penumbra::test

#include "core/quantile.h"
#include "hdr_merge_test.moc"
