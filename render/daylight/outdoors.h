#pragma once

#include "calibration/daylight/estimate/trusted_surfaces.h"
#include "projects/project.h"
#include "render/daylight/daylight_basis.h"

namespace penumbra {

/// What a scene with outdoor lighting has besides.
struct Outdoors {
    Shared<DaylightBasis> basis;
    Shared<TrustedSurfaces> trusted;
    GeoPlace place;
    Moment probeMoment;
};

/// Makes the outdoor parts of scenes, and keeps what the next may use again.
class OutdoorsBuilder {
public:
    /// Step 1: the lights of the probe's time. Throws InputError and Cancelled.
    Shared<LightSet> cut(const Project& project, const Quality& quality, const Shared<RgbImage>& probe,
                         const Shared<Site>& site, Warnings& warnings, const Progress& progress);

    /// Step 2, with the rest of the basis's inputs. Throws Cancelled.
    Shared<Outdoors> finish(const Project& project, DaylightBasis::Inputs inputs, Warnings& warnings,
                            const Progress& progress);

    void sweep();

private:
    struct Modelled {
        Shared<Site> site; ///< whose rays the model uses
        Warnings warnings;
        DaylightModel model;

        Modelled(const DaylightModel::Probe& probe, Shared<Site> ofSite, const Progress& progress)
            : site(std::move(ofSite)), model(probe, site->rays, warnings, progress) {}
    };

    Memo<std::tuple<Shared<RgbImage>, Vec3d, Shared<Site>, Vec3>, Modelled> models_;
    Memo<std::tuple<Shared<DaylightModel>, int, int>, LightSet> cuts_;
    Memo<std::tuple<Shared<DaylightModel>, std::vector<TrustDab>>, TrustedSurfaces> trusts_;
    Memo<DaylightBasis::Inputs, DaylightBasis> bases_;
    Shared<DaylightModel> model_; ///< of the last step 1
    Moment probeMoment_;
};

} // namespace penumbra
