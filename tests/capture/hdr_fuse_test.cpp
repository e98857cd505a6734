#include "calibration/hdr/fuse/fuse.h"
#include "calibration/hdr/fuse/retouch.h"
#include "calibration/hdr/fuse/sphere_canvas.h"
#include "calibration/hdr/least_squares.h"
#include "calibration/hdr/merge/bracket_sorting.h"
#include "calibration/hdr/register/sighting_fit.h"
#include "core/io/exr_file.h"
#include "tests/capture/hdr_scene.h"

namespace penumbra::test {

class HdrFuseTest : public QObject {
    Q_OBJECT

    using Rays = std::function<std::optional<Vec3d>(const Vec2d& pixel)>;

    HdrScene scene_;
    Scratch scratch_;
    int written_ = 0;

    /// A finished picture of the scene, in which each pixel looks along a ray, and a ray's length is its gain.
    Bracket pictureOf(int width, int height, const Rays& rays) {
        RgbImage picture(width, height, Rgb::Zero());
        for (int y = 0; y < height; ++y) {
            for (int x = 0; x < width; ++x) {
                if (const auto ray = rays(Vec2d(x, y))) {
                    picture.at(x, y) =
                        hdr::sampleLatLong(scene_.map, hdr::latLongPixel(*ray, scene_.map.width)) * ray->norm();
                }
            }
        }
        const Path file = scratch_ / (std::to_string(++written_) + ".exr");
        writeCompactExr(file, picture);
        return {.shots = {{file}}};
    }

    /// In a square of 400 pixels. `angleAt` takes the share of the radius.
    static Rays fisheye(const Eigen::Matrix3d& cameraFromWorld, const std::function<double(double)>& angleAt,
                        double gain = 1) {
        return [=](const Vec2d& pixel) -> std::optional<Vec3d> {
            const Vec2d place = (pixel - Vec2d(201.2, 198.4)) / 190;
            const double angle = angleAt(place.norm());
            const Vec2d sideways = place.normalized() * std::sin(angle);
            const Vec3d ray = cameraFromWorld.transpose() * Vec3d(sideways.x(), sideways.y(), std::cos(angle));
            return place.norm() < 1 ? std::optional<Vec3d>(ray * gain * (1 - 0.3 * place.squaredNorm())) : std::nullopt;
        };
    }

    static std::function<double(double)> equisolid(double fieldDeg) {
        return [=](double r) { return 2 * std::asin(std::min(r * std::sin(radians(fieldDeg / 4)), 1.0)); };
    }

    static hdr::FusedProbe fuse(ProbeSession session) {
        session.width = 256;
        Warnings warnings;
        return hdr::fuseViews(hdr::mergeViews(session, session.width, warnings), session);
    }

private Q_SLOTS:
    void joinsOppositeBracketsWithoutASeam() {
        const BracketCamera camera = HdrScene::camera();
        camera.shoot(scene_.map, HdrScene::aimed(90, 0), scratch_ / "card", 1);
        camera.shoot(scene_.map, HdrScene::aimed(-88, 1.5, 70), scratch_ / "card", 11);
        Warnings warnings;
        const hdr::FusedProbe fused = fuse({.brackets = hdr::findBrackets({scratch_ / "card"}, warnings)});
        // A degree of field is 0.8 pixels of this small circle's radius.
        VERIFY_BELOW(std::abs(fused.layout->fieldDeg - camera.fieldDeg), 1.3);
        VERIFY_BELOW(std::abs(hdr::vignettingAt(fused.layout->vignetting, 1) - (1 - camera.rimFalloff)), 0.04);
        VERIFY_BELOW(scene_.errorStops(fused.map.radiance, 0.95), 0.08);
        QCOMPARE(hdr::judgeProbe(fused, fused.map).grade, Verdict::Grade::Good);
    }

    void joinsThreeDirectionsAndTheZenithOfAnyProjection() {
        const auto stereographic = [](double r) { return 2 * std::atan(r * std::tan(radians(176.0 / 4))); };
        ProbeSession session{.projection = FisheyeProjection::Stereographic};
        for (const Vec3d& aim : {Vec3d(90, 0, 0), Vec3d(213, -25, 4), Vec3d(335, -20, -6), Vec3d(10, 85, 130)}) {
            session.brackets.push_back(pictureOf(
                400, 400, fisheye(HdrScene::aimed(aim.x(), aim.y(), aim.z()), stereographic, 1 + aim.x() / 900)));
        }
        const hdr::FusedProbe fused = fuse(session);
        QVERIFY(fused.doubts.empty());
        VERIFY_BELOW(std::abs(fused.layout->fieldDeg - 176), 0.8);
        VERIFY_BELOW(scene_.errorStops(fused.map.radiance, 0.95), 0.06);
    }

    void takesADualFrameAndACalibratedLens() {
        const auto equidistant = [](double r) { return r * radians(100.0); };
        const Rays front = fisheye(HdrScene::aimed(90, 0), equidistant);
        const Rays back = fisheye(HdrScene::aimed(-89, -1, 180), equidistant, 1.2);
        const Bracket frame =
            pictureOf(800, 400, [&](const Vec2d& p) { return p.x() < 400 ? front(p) : back(p - Vec2d(400, 0)); });
        const hdr::FusedProbe dual = fuse(
            {.source = ProbeSource::DualFisheye, .brackets = {frame}, .projection = FisheyeProjection::Equidistant});
        VERIFY_BELOW(scene_.errorStops(dual.map.radiance, 0.95), 0.08);

        const double focal = 2 * 190 / radians(100.0);
        ProbeSession session{.brackets = {pictureOf(400, 400, front), pictureOf(400, 400, back)},
                             .projection = FisheyeProjection::Calibrated,
                             .lens = {800, 800, focal, focal, 402.9, 397.3, {}, LensModel::Fisheye}};
        VERIFY_BELOW(scene_.errorStops(fuse(session).map.radiance, 0.95), 0.08);
        session.lens.height = 600;
        VERIFY_REFUSED(fuse(session), "calibrated for 800 x 600");
    }

    void takesAMirrorBall() {
        const auto ball = [](const Eigen::Matrix3d& cameraFromWorld) {
            return [=](const Vec2d& pixel) -> std::optional<Vec3d> {
                const Vec2d place = (pixel - Vec2d(255, 204)) / 180;
                if (place.norm() >= 1) {
                    return cameraFromWorld.transpose() * (0.1 * place).homogeneous().normalized();
                }
                const Vec3d normal(place.x(), place.y(), -std::sqrt(1 - place.squaredNorm()));
                return 0.6 * cameraFromWorld.transpose() * (Vec3d::UnitZ() - 2 * normal.z() * normal);
            };
        };
        const hdr::FusedProbe fused = fuse({.source = ProbeSource::MirrorBall,
                                            .brackets = {pictureOf(500, 400, ball(HdrScene::aimed(90, 0))),
                                                         pictureOf(500, 400, ball(HdrScene::aimed(185, -5)))}});
        QVERIFY(fused.doubts.empty());
        QCOMPARE(hdr::coverageOf(fused.map), 1);
        // The rim shows the background, so the circle is found only to a pixel, which is degrees there.
        VERIFY_BELOW(scene_.errorStops(fused.map.radiance, 0.9), 0.17);
    }

    void takesCubeAndLatLongMaps() {
        // A cross is what a camera sees as it turns right from the left face, and up and down from the front one.
        const Bracket cross = pictureOf(512, 384, [](const Vec2d& pixel) -> std::optional<Vec3d> {
            const Vec2d cell = (pixel / 128).array().floor();
            const Vec2d place = (pixel.array() + 0.5) / 64 - 2 * cell.array() - 1;
            return HdrScene::aimed(90 * cell.x(), 90 - 90 * cell.y()).transpose() * place.homogeneous().normalized();
        });
        VERIFY_BELOW(scene_.errorStops(fuse({.source = ProbeSource::CubeMap, .brackets = {cross}}).map.radiance, 0.99),
                     0.05);
        writeExr(scratch_ / "whole.exr", scene_.map);
        const Bracket whole{.shots = {{scratch_ / "whole.exr"}}};
        VERIFY_BELOW(scene_.errorStops(fuse({.source = ProbeSource::LatLong, .brackets = {whole}}).map.radiance, 0.99),
                     0.03);
        const Bracket square = pictureOf(100, 100, [](const Vec2d&) { return Vec3d::UnitX(); });
        VERIFY_REFUSED(fuse({.source = ProbeSource::LatLong, .brackets = {square}}), "no lat-long or cube map");
        VERIFY_REFUSED(fuse({.brackets = {whole}}), "No image circle");
    }

    void saysWhenViewsDoNotOverlap() {
        const hdr::FusedProbe fused =
            fuse({.brackets = {pictureOf(400, 400, fisheye(HdrScene::aimed(90, 0), equisolid(179))),
                               pictureOf(400, 400, fisheye(HdrScene::aimed(-90, 0), equisolid(179)))}});
        QVERIFY(mentions(fused.doubts, "No overlap"));
        QCOMPARE(hdr::judgeProbe(fused, fused.map).grade, Verdict::Grade::Doubtful);
        VERIFY_BELOW(scene_.errorStops(fused.map.radiance, 0.5), 0.25);
    }

    void paintsOutTheTripodAndRestoresALampFromACard() {
        hdr::RadianceMap probe(HdrScene(3000).map);
        const Rgb irradiance = hdr::irradianceFrom(probe.radiance, Vec3::UnitZ());
        const Vec3d card = Vec3d(1, 0, -1).normalized();
        for (int y = 0; y < probe.height(); ++y) {
            for (int x = 0; x < probe.width(); ++x) {
                const Vec3d direction = hdr::directionAt(Vec2d(x, y), probe.width());
                Rgb& pixel = probe.radiance.at(x, y);
                probe.measure.at(x, y) = pixel.x() > 1000 ? hdr::Measure::Clipped : hdr::Measure::Good;
                pixel = direction.z() < -0.96
                            ? Rgb(50, 0, 0)
                            : (direction.dot(card) > 0.999 ? Rgb(0.18F * irradiance / pi) : pixel.cwiseMin(200));
            }
        }
        Warnings warnings;
        const hdr::RadianceMap mended =
            hdr::retouchProbe(probe, {.patches = {{}}, .greyCard = ProbeGreyCard{card}}, warnings);
        QVERIFY(warnings.empty() && hdr::clippedLampsOf(mended).empty());
        const Vec3 lamp = HdrScene::lampDirection();
        const Rgb truth = hdr::irradianceFrom(HdrScene(3000).map, lamp);
        VERIFY_BELOW((hdr::irradianceFrom(mended.radiance, lamp) - truth).norm() / truth.norm(), 0.02);
        const Rgb floor = hdr::irradianceFrom(scene_.map, -Vec3::UnitZ());
        VERIFY_BELOW((hdr::irradianceFrom(mended.radiance, -Vec3::UnitZ()) - floor).norm() / floor.norm(), 0.15);
    }

    void aCardInTheShadeRestoresNothing() {
        // The sky gives level ground pi, and what is left of the clipped sun adds 5% that the card does not get.
        hdr::RadianceMap probe(RgbImage(128, 64, Rgb::Ones()));
        std::fill(probe.radiance.pixels.begin() + std::ptrdiff_t{128} * 32, probe.radiance.pixels.end(),
                  Rgb::Constant(0.18F));
        probe.radiance.at(40, 16) = Rgb::Constant(130);
        probe.measure.at(40, 16) = hdr::Measure::Clipped;
        Warnings warnings;
        const hdr::RadianceMap mended =
            hdr::retouchProbe(probe, {.greyCard = ProbeGreyCard{Vec3d(1, 0, -1).normalized(), 0.18}}, warnings);
        QVERIFY(mentions(warnings, "was not used"));
        QCOMPARE(hdr::judgeProbe({.map = probe}, mended).grade, Verdict::Grade::Doubtful);
    }

    void turningKeepsTheEnergyOfOnePixel() {
        Dice dice;
        for (int trial = 0; trial < 10; ++trial) {
            hdr::RadianceMap probe(RgbImage(128, 64, Rgb::Zero()));
            const int row = 8 + dice.below(48);
            probe.radiance.at(dice.below(128), row) = Rgb::Ones() / latLongSolidAngle(row, 128, 64);
            const RgbImage turned = hdr::resampled(probe, 128, hdr::rotationBy(dice.point(100))).radiance;
            double energy = 0;
            for (int i = 0; i < 128 * 64; ++i) {
                energy += turned.pixels[i].x() * latLongSolidAngle(i / 128, 128, 64);
            }
            VERIFY_BELOW(std::abs(energy - 1), 0.08);
        }
    }

    void fixpointsTurnLevelAndPlaceTheProbe() {
        Dice dice;
        for (int trial = 0; trial < 20; ++trial) {
            const Vec3d position = dice.point(0.3);
            const Eigen::Matrix3d probeFromWorld = hdr::rotationBy(dice.point(100));
            std::vector<ProbeSighting> sightings;
            for (int i = 0; i < 6; ++i) {
                const Vec3d point = 3 * dice.direction().cast<double>();
                sightings.push_back({"P" + std::to_string(i), point, probeFromWorld * (point - position).normalized()});
            }
            const hdr::PlacementFit fit = hdr::fitToSightings(sightings, {.position = Vec3d::Zero()}, true);
            QCOMPARE(fit.verdict.grade, Verdict::Grade::Good);
            VERIFY_BELOW((fit.placement.position - position).norm(), 0.002);
            QVERIFY((fit.placement.worldFromProbe() * probeFromWorld).isIdentity(1e-3));
            sightings[4].inProbe = hdr::rotationBy(12 * sightings[4].inProbe.unitOrthogonal()) * sightings[4].inProbe;
            QVERIFY(
                hdr::fitToSightings(sightings, {.position = position}, false).verdict.text().contains("P4 fits worst"));
        }
        const hdr::PlacementFit one = hdr::fitToSightings({{"North", {0, 5, 1}, -Vec3d::UnitY()}}, {}, true);
        VERIFY_BELOW(std::abs(one.placement.headingDeg - 270), 1e-6);
        QCOMPARE(one.verdict.grade, Verdict::Grade::Doubtful);
    }
};

PENUMBRA_TEST(HdrFuseTest)

} // namespace penumbra::test

#include "hdr_fuse_test.moc"
