#pragma once

#include "core/model.h"
#include "projects/animation.h"

#include <QString>

namespace penumbra {

struct SculpturePart {
    std::string fileName;
    QString name; ///< translated
    Model model;
    Placement placement;
    Animation animation;
};

/// The demo's virtual objects, which stand at the origin: a golden knot that turns inside a steel ring above a marble
/// plinth, and a red ball that circles them.
std::vector<SculpturePart> makeSculpture();

} // namespace penumbra
