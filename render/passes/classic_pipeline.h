#pragma once

#include "render/passes/pipeline.h"

namespace penumbra {

/// Steps 3 to 7 of section 3.3 of Madsen and Laursen (2007), all in every frame, with the models as they are.
/// It is the yardstick for speed: it keeps nothing between frames, and wastes nothing within one.
class ClassicPipeline : public Pipeline {
public:
    ClassicPipeline(gl::Device& device, GpuModels& models) : device_(device), models_(models) {}

    void setScene(const Scene& scene) override;
    Layers draw(const FieldOfView& view, const DrawRequest& request, gl::PassTimer& timer) override;
    void drawObjectDepths(const Mat4& clipFromWorld) const override;

private:
    /// As classic/lights.glsl has it.
    struct ShadowedLight {
        Vec4 direction;
        Vec4 power;
        Mat4 mapFromWorld;
    };

    /// An object that shows in this frame.
    struct Posed {
        const SceneObject* object;
        const GpuModel* model;
        Affine worldFromModel;
        Box bounds; ///< in the model's frame

        void setCulling() const;
    };

    void prepareLights();
    [[nodiscard]] Posed pose(std::size_t index, double seconds) const;
    void drawObjects(const Canvas& canvas, const std::vector<Posed>& shown);
    void drawMaps(const std::vector<Posed>& shown);
    void redrawDepth(const Mat4& clipFromWorld, const GpuModel& site);
    void drawRatio(const Canvas& canvas, const std::vector<Posed>& shown, bool irradiance);
    [[nodiscard]] std::vector<std::string> defines(const char* variant) const;

    gl::Device& device_;
    GpuModels& models_;
    Scene scene_;
    Shared<GpuModel> site_;
    Shared<GpuModel> casters_;
    Shared<GpuModel> hiders_;
    Shared<GpuModel> receivers_;
    std::vector<Shared<GpuModel>> objects_;

    std::vector<Posed> shown_; ///< in the last frame

    std::vector<ShadowedLight> lights_;
    gl::Handle lightBuffer_;
    float mapTexel_ = 0;
    gl::Texture ambientMap_;
    gl::Texture probe_;
    gl::Texture realMaps_;
    gl::Texture virtualMaps_;

    gl::Texture depth_;
    gl::Texture objectLayer_;
    gl::Texture ratio_;
};

} // namespace penumbra
