#include "capture/demo/demos.h"

#include "capture/demo/gallery_demo.h"
#include "capture/demo/outdoor_demo.h"
#include "capture/demo/showcase/showcase_demo.h"
#include "capture/demo/temple/temple_demo.h"

namespace penumbra {

std::vector<Demo> demos() {
    return {galleryDemo(), outdoorDemo(), templeDemo(), showcaseDemo()};
}

} // namespace penumbra
