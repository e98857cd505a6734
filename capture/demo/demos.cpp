#include "capture/demo/demos.h"

#include "capture/demo/demo.h"
#include "capture/demo/outdoor_demo.h"
#include "capture/demo/showcase/showcase_demo.h"
#include "capture/demo/temple/temple_demo.h"
#include "capture/footage.h"

namespace penumbra {

std::vector<Demo> demos() {
    return {{"gallery", CaptureText::tr("&Gallery: Indoors"), demoFolder(), prepareDemo},
            {"courtyard", CaptureText::tr("&Courtyard: Sun and Cloud"), outdoorDemoFolder(), prepareOutdoorDemo},
            {"temple", CaptureText::tr("&Temple: Shadowing Planes"), templeDemoFolder(), prepareTempleDemo},
            {"showcase", CaptureText::tr("&Showcase: Projected Light"), showcaseDemoFolder(), prepareShowcaseDemo}};
}

} // namespace penumbra
