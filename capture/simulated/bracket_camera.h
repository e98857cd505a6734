#pragma once

#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

/// A simulated stills camera with an equisolid fish-eye. It shares no code with what merges and fuses its pictures.
struct BracketCamera {
    int width = 720;
    int height = 560;
    Vec2d centre{366.3, 276.8};
    double radiusPx = 270;
    double fieldDeg = 188;
    double rimFalloff = 0.28;          ///< the share of the light that is lost at the rim
    Rgb sensitivity = Rgb(41, 36, 27); ///< what a radiance of 1 gives in a second, where 1 is white
    double noiseLevels = 0.7;          ///< a standard deviation
    double tremorDeg = 0;              ///< how far each exposure but the middle one is turned
    std::vector<double> seconds{1.0 / 8192, 1.0 / 2048, 1.0 / 512, 1.0 / 128, 1.0 / 32, 1.0 / 8};

    /// Its response, which has a shoulder as a real camera's does. Both run from 0 to 1.
    static double levelOf(double light);

    /// Writes PNG pictures of a lat-long map, numbered from `firstNumber`, and adds them to the folder's
    /// exposures.csv. Throws InputError and Cancelled.
    void shoot(const RgbImage& surroundings, const Eigen::Matrix3d& cameraFromWorld, const Path& folder,
               int firstNumber, const Progress& progress = {}) const;
};

/// The site that a project's simulated rig films; empty if it has none.
Path simulatedSiteOf(const Project& project);

/// Fills a folder as a technician would a card: two roughly opposite, hand-held brackets from a place in that site, at
/// a heading and an exposure that depend on the seed. Throws InputError and Cancelled.
void shootRehearsalCard(const Path& site, const Vec3d& position, const Path& folder, unsigned seed,
                        const Progress& progress = {});

} // namespace penumbra
