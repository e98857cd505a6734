#pragma once

#include "core/progress.h"
#include "core/ray_caster.h"

namespace penumbra {

/// Something that everybody knows the size of.
enum class Yardstick { Mug, Person, Bus };

struct SizePreview {
    Frame picture; ///< 8-bit RGBA
    Yardstick yardstick = Yardstick::Person;
    float gridMetres = 1; ///< the side of the floor's squares
    Vec2 footPx;          ///< the ends of an upright line beside the model, as tall as it is
    Vec2 topPx;
};

/// Ray-traces a model as it would stand on a floor, beside a yardstick that suits its size.
class SizePreviewer {
public:
    struct Request {
        Affine uprightFromModel = Affine::Identity(); ///< into metres with +Z up; it scales evenly
        PanTilt aim{-25, -16};
        int width = 480;
        int height = 360;
        int samplesEachWay = 1;
    };

    /// The model must outlive it.
    explicit SizePreviewer(const Model& model) : model_(model), rays_(model) {}

    /// Throws Cancelled.
    [[nodiscard]] SizePreview draw(const Request& request, const Progress& progress = {}) const;

private:
    class Showroom;

    const Model& model_;
    RayCaster rays_;
};

} // namespace penumbra
