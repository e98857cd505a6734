#include "render/daylight/outdoors.h"

#include "calibration/daylight/sun_position.h"

#include <QCoreApplication>

namespace penumbra {
namespace {

struct OutdoorText {
    Q_DECLARE_TR_FUNCTIONS(Render)
};

} // namespace

Shared<LightSet> OutdoorsBuilder::cut(const Project& project, const Quality& quality, const Shared<RgbImage>& probe,
                                      const Shared<Site>& site, Warnings& warnings, const Progress& progress) {
    const Environment& environment = project.environment;
    const std::optional<Moment> moment = parseMoment(environment.time);
    if (!moment || !project.place) {
        throw InputError(environment.file,
                         OutdoorText::tr("Outdoor lighting needs the site's place and the probe's time."),
                         OutdoorText::tr("Give them in the daylight wizard, or as \"site\" and \"environment.time\"."));
    }
    probeMoment_ = *moment;
    const Vec3 sun = sunDirection(moment->unixSeconds, *project.place).cast<float>();
    const Shared<Modelled> modelled = models_.get({probe, environment.position, site, sun}, [&] {
        progress.report(OutdoorText::tr("Taking the light out of the probe"), 0.15);
        return Modelled(
            {environment.file, resizeLatLong(*probe, DaylightModel::mapWidth), environment.position.cast<float>(), sun},
            site, progress);
    });
    warnings.insert(warnings.end(), modelled->warnings.begin(), modelled->warnings.end());
    model_ = {modelled, &modelled->model};
    return cuts_.get({model_, quality.lights, quality.shadowLights},
                     [&] { return daylightLights(*model_, quality.lights, quality.shadowLights); });
}

Shared<Outdoors> OutdoorsBuilder::finish(const Project& project, DaylightBasis::Inputs inputs, Warnings& warnings,
                                         const Progress& progress) {
    inputs.model = std::exchange(model_, nullptr);
    const std::vector<TrustDab> dabs = project.daylight ? project.daylight->dabs : std::vector<TrustDab>();
    Shared<TrustedSurfaces> trusted =
        trusts_.get({inputs.model, dabs}, [&] { return findTrusted(*inputs.model, dabs); });
    if (trusted->pixels.empty()) {
        warnings.push_back({project.environment.file,
                            OutdoorText::tr("No real surface is trusted, so the light cannot follow the video."),
                            OutdoorText::tr("Model the ground, and paint diffuse surfaces in the daylight wizard.")});
    }
    Shared<DaylightBasis> basis = bases_.get(inputs, [&] {
        progress.report(OutdoorText::tr("Gathering the site's light"), 0.9);
        return DaylightBasis(inputs, progress);
    });
    return std::make_shared<Outdoors>(Outdoors{std::move(basis), std::move(trusted), *project.place, probeMoment_});
}

void OutdoorsBuilder::sweep() {
    models_.sweep();
    cuts_.sweep();
    trusts_.sweep();
    bases_.sweep();
}

} // namespace penumbra
