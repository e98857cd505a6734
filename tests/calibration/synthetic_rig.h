#pragma once

#include "calibration/rig/rig_calibration.h"

#include <random>

namespace penumbra::test {

/// Standard deviations.
struct RigNoise {
    double aimPx = 0;
    double clickPx = 0;
    double surveyM = 0;
    double encoderDeg = 0;
};

/// A head at random, and what a technician would observe with it: twelve sightings, and three frames of clicks.
class SyntheticRig {
public:
    explicit SyntheticRig(unsigned seed) : engine_(seed) {
        head = {.position = {between(-9, 9), between(-9, 9), between(1, 3)},
                .leanXDeg = between(-4, 4),
                .leanYDeg = between(-4, 4),
                .panZeroDeg = between(-180, 180),
                .tiltZeroDeg = between(-8, 8),
                .cameraOffset = {between(-0.06, 0.06), between(-0.12, 0), between(-0.05, 0.15)},
                .cameraYawDeg = between(-1, 1),
                .cameraRollDeg = between(-1, 1)};
    }

    /// Exact observations. With `sharing`, the frames show the sighted fixpoints where they can.
    RigSession observe(int clicksPerFrame = 9, bool sharing = false) {
        RigSession session{.lens = lens, .fixedCamera = fixed};
        for (int i = 0; i < (fixed ? 0 : 12); ++i) {
            session.observations.push_back(
                seenAt("S" + std::to_string(i), readingAt(i / 11.0), {lens.cx, lens.cy}, -1));
        }
        const std::vector<RigObservation> sightings = sharing ? session.observations : std::vector<RigObservation>();
        for (int frame = 0; frame < (fixed ? 1 : 3); ++frame) {
            const HeadReading reading = readingAt(0.15 + 0.35 * frame);
            session.frames.push_back({reading, {}});
            int clicks = 0;
            for (const RigObservation& sighted : sightings) {
                const auto pixel = lens.pixelOf(head.cameraFromWorld(reading) * sighted.point.position);
                if (pixel && Eigen::AlignedBox2d(Vec2d::Zero(), Vec2d(lens.width, lens.height)).contains(*pixel)) {
                    session.observations.push_back({sighted.point, reading, *pixel, frame});
                    ++clicks;
                }
            }
            for (; clicks < clicksPerFrame; ++clicks) {
                const std::string name = "C" + std::to_string(100 * frame + clicks);
                session.observations.push_back(seenAt(name, reading, anyPixel(), frame));
            }
        }
        return session;
    }

    RigSession disturbed(RigSession session, const RigNoise& noise) {
        const std::vector<RigObservation> exact = session.observations;
        for (std::size_t i = 0; i < exact.size(); ++i) {
            RigObservation& seen = session.observations[i];
            seen.pixel += (seen.sighting() ? noise.aimPx : noise.clickPx) * Vec2d{gauss(), gauss()};
            seen.point.position += noise.surveyM * Vec3d{gauss(), gauss(), gauss()};
            seen.reading.panDeg += noise.encoderDeg * gauss();
            seen.reading.tiltDeg += noise.encoderDeg * gauss();
            for (std::size_t earlier = 0; earlier < i; ++earlier) {
                seen.point = exact[earlier].point == exact[i].point ? session.observations[earlier].point : seen.point;
                seen.reading =
                    exact[earlier].reading == exact[i].reading ? session.observations[earlier].reading : seen.reading;
            }
        }
        return session;
    }

    /// The RMS error of a result at points that it has never seen.
    double errorPx(const RigCalibration& rig) {
        constexpr int count = 60;
        double squares = 0;
        for (int i = 0; i < count; ++i) {
            const RigObservation seen = seenAt({}, readingAt(between(0, 1)), anyPixel(), 0);
            const Vec3d inCamera = rig.head.cameraFromWorld(seen.reading) * seen.point.position;
            squares += (rig.session.lens.project(inCamera) - seen.pixel).squaredNorm();
        }
        return std::sqrt(squares / count);
    }

    double between(double least, double most) { return std::uniform_real_distribution(least, most)(engine_); }

    Lens lens{1024, 768, 880, 882, 515, 379, {-0.2, 0.08, 0.0004, -0.0003, 0}};
    Head head;
    bool fixed = false;
    bool travels = false;
    double tiltReadingDeg = 0; ///< about which the tilt's readings lie

private:
    double gauss() { return std::normal_distribution()(engine_); }
    Vec2d anyPixel() { return {between(0.03, 0.97) * lens.width, between(0.03, 0.97) * lens.height}; }

    /// The pan runs over 140 degrees, through its wrap.
    HeadReading readingAt(double share) {
        HeadReading reading{std::remainder(110 + 140 * share, 360), tiltReadingDeg + between(-15, 20)};
        if (travels) {
            reading.rollDeg = between(-15, 15);
            reading.position = Vec3d{between(-2, 2), between(-2, 2), between(0, 1)};
        }
        return fixed ? HeadReading() : reading;
    }

    RigObservation seenAt(const std::string& name, const HeadReading& reading, const Vec2d& pixel, int frame) {
        const Vec3d point = head.cameraFromWorld(reading).inverse() * Vec3d(between(2, 10) * lens.ray(pixel));
        return {{name, point}, reading, pixel, frame};
    }

    std::mt19937 engine_;
};

} // namespace penumbra::test
