#pragma once

#include "render/passes/actor.h"
#include "render/passes/canvas.h"
#include "render/passes/reflections.h"

namespace penumbra {

/// The virtual objects on a canvas: their radiance, premultiplied by the share of each pixel that they cover.
/// Surfaces are drawn with four samples a pixel into a tile, and shaded once a pixel.
class ObjectLayer {
public:
    struct Item {
        const Actor* actor;
        Rect bounds;
        std::span<const Rect> parts;
    };

    /// What the objects are shaded with.
    struct Shading {
        const GpuSiteLight* light;

        const Reflections* reflections; ///< null if every material is matt
        bool mirrors;
    };

    /// Starts again, empty, on another canvas.
    void moveTo(gl::Device& device, const Canvas& canvas, const GpuModel& site);

    [[nodiscard]] const Canvas& canvas() const { return canvas_; }
    [[nodiscard]] const gl::Texture& realDepth() const { return realDepth_; }

    /// Together they hold an object's picture.
    [[nodiscard]] std::vector<Rect> partsOf(const Occluder& occluder) const;

    /// Draws a part of the layer again. Every item may cast a shadow into it.
    void update(gl::Device& device, const std::vector<Item>& items, const Shading& shading, const Rect& part);

    [[nodiscard]] const gl::Texture& texture() const { return layer_; }

private:
    struct Tile {
        gl::Texture depths;
        gl::Texture samples;
        gl::Texture pairs;   ///< the glosses beside the samples, or whole samples of one albedo
        gl::Texture covered; ///< a depth buffer that lets passes through where there is an object
        gl::Texture positions;
        gl::Texture normals;
        gl::Texture mask;
        gl::Texture colours;

        Tile() = default;
        Tile(int width, int height);
        [[nodiscard]] gl::Target whereCovered(const gl::Texture& colour, gl::Blend blend) const;
    };

    /// What the samples of a part hold: see samples.glsl.
    struct SampleKind {
        bool glossy = false;
        std::optional<Rgb> albedo;

        [[nodiscard]] const char* define() const { return albedo ? "ONE_ALBEDO" : glossy ? "GLOSSY" : "MATT"; }
    };

    /// Leaves a part's colours in the tile.
    void drawTile(gl::Device& device, const std::vector<Item>& items, const Shading& shading, const Rect& part) const;
    /// Adds `kept` to the layer as a mix of pictures, each with the items that are at least so opaque.
    void addFaded(gl::Device& device, std::vector<Item> items, const Shading& shading, const Rect& drawn,
                  const Rect& kept) const;

    static SampleKind sampleKindFor(const std::vector<Item>& items, const Shading& shading, const Rect& part);
    gl::Program& bindSamples(gl::Program& program, const SampleKind& kind) const;
    void drawSamples(gl::Device& device, const std::vector<Item>& items, const SampleKind& kind,
                     const Rect& part) const;
    /// Returns whether the mask is noisy.
    bool drawMask(gl::Device& device, const std::vector<Item>& items, const GpuSiteLight& light,
                  const Rect& part) const;
    void shade(gl::Device& device, const Shading& shading, const SampleKind& kind, const Rect& part,
               bool noisyMask) const;

    Canvas canvas_;
    gl::Texture layer_;
    gl::Texture realDepth_;
    Tile tile_;
};

} // namespace penumbra
