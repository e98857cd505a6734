#include "widgets/lighting/light_counts.h"

namespace penumbra {

void addLightsSlider(Form& form) {
    form.addSlider({"lights", Form::tr("Lights N"), Form::tr("How many lights the probe is cut into")},
                   {[](Project& project) { return project.settings.quality.lights; },
                    [](Project& project, double count) {
                        Quality& quality = project.settings.quality;
                        quality.lights = qRound(count);
                        quality.shadowLights = std::min(quality.shadowLights, quality.lights);
                    }},
                   {1, Quality::mostLights, 1, 0, {}, true});
}

void addShadowLightsSlider(Form& form) {
    form.addSlider({"shadowLights", Form::tr("Shadowed M"), Form::tr("How many lights get shadow maps; at most N")},
                   {[](Project& project) { return project.settings.quality.shadowLights; },
                    [](Project& project, double count) {
                        Quality& quality = project.settings.quality;
                        quality.shadowLights = std::min(qRound(count), quality.lights);
                    }},
                   {0, Quality::mostLights, 1, 0, {}, true});
}

} // namespace penumbra
