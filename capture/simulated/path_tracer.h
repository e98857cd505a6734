#pragma once

#include "calibration/daylight/daylight.h"
#include "capture/simulated/emitters.h"
#include "capture/simulated/surface.h"
#include "core/progress.h"

namespace penumbra {

/// Light in a model by path tracing, without bias. Surfaces are Lambertian, of their base colour; emissive ones are
/// lamps. It shares no shading with the renderer, so it can judge it. Any number of threads may use it, and the same
/// arguments give the same answer.
class PathTracer {
public:
    /// The model and the lat-long sky must outlive the tracer. With no bounces, surfaces get direct light alone.
    explicit PathTracer(const Model& model, const RgbImage* sky = nullptr, int bounces = 32);

    /// Outdoors, under `evenSky` and a sun without size, which lights the model but is not itself seen.
    PathTracer(const Model& model, const Daylight& sunAndSky, int bounces = 32);

    /// What an eye at `origin` sees along a unit direction.
    [[nodiscard]] Rgb radiance(const Vec3& origin, const Vec3& direction, int paths, unsigned seed = 0) const;

    /// The light that falls on a point of a surface, or on a meter in the air.
    [[nodiscard]] Rgb irradiance(const Vec3& point, const Vec3& normal, int paths, unsigned seed = 0) const;

    /// A lat-long map, `width` by half of it, of what is seen from a place. Throws Cancelled.
    [[nodiscard]] RgbImage probe(const Vec3& position, int width, int pathsPerPixel,
                                 const Progress& progress = {}) const;

    [[nodiscard]] const Model& model() const { return model_; }
    [[nodiscard]] const RayCaster& caster() const { return caster_; }

private:
    class Sequence;

    [[nodiscard]] Rgb alongRay(const Vec3& origin, const Vec3& direction, Sequence& numbers) const;
    [[nodiscard]] Rgb alongPath(Vec3 origin, Vec3 normal, Sequence& numbers) const;
    [[nodiscard]] Rgb fromEmitters(const Vec3& origin, const Vec3& normal, Sequence& numbers) const;

    const Model& model_;
    RayCaster caster_;
    Lamps lamps_;
    Daylight daylight_;
    RgbImage ownSky_;
    std::optional<Sky> sky_;
    int bounces_;
};

} // namespace penumbra
