#pragma once

#include "calibration/projector/geometry/gray_decoding.h"
#include "capture/projecting/projector_bench.h"

namespace penumbra {

/// The measurements that are made with one of a project's projectors. Each leaves the projector black, apart from
/// `photograph`. All throw InputError and Cancelled.
class BenchWork {
public:
    struct Trial {
        double exposureStops = 0; ///< at which white is bright but not clipped
        double delayMs = 0;       ///< of the projector
        RgbImage picture;         ///< under white, at that exposure
    };

    /// The bench must outlive this.
    BenchWork(ProjectorBench& bench, const Project& project, std::size_t projector, Progress progress);

    /// The mean of some frames in linear light, once the pattern is surely on show. Clipped pixels are infinite.
    RgbImage photograph(const Pattern& pattern, int frames, const ProjectorBench::Staging& staging = {});

    /// Checks that the camera sees the projection, and finds the exposure and the delay.
    Trial trial();

    DecodedView grayCodes(const ProjectorBench::Staging& staging = {});

    /// Reads a card that lies on the real parts, within a rectangle of the camera's picture.
    CardReadings readCard(const SiteSurfaces& site, const QRect& area);

    /// The same card while the projector's lens is covered.
    Vec3d readCoveredCard(const QRect& area);

    /// Takes white and black as the session says, and writes them into a folder.
    ReflectanceCapture capture(const Path& folder);

private:
    class Darkness;

    [[nodiscard]] Pattern even(int value) const { return evenPattern(sizeOf(projector_.camera.lens), value); }
    [[nodiscard]] const Camera& solvedCamera() const;
    void begin(const ProjectorBench::Staging& staging);
    RgbImage take(const Pattern& pattern, int frames);
    Vec3d readArea(const Pattern& pattern, const QRect& area);
    RgbImage findExposure(double& stops);
    double findDelayMs(float black, float white);

    ProjectorBench& bench_;
    ReflectanceSession session_;
    Projector projector_;
    int number_;
    double videoDelayMs_;
    double waitSeconds_;
    Progress progress_;
};

} // namespace penumbra
