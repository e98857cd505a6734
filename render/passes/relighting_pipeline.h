#pragma once

#include "render/passes/object_layer.h"
#include "render/passes/pipeline.h"
#include "render/passes/real_sheets.h"
#include "render/passes/troupe.h"

namespace penumbra {

/// The default pipeline. Its layers are kept from frame to frame, and only the parts that a change reaches are drawn
/// again. Nothing is blended over time, so a frame is the same whatever came before it.
class RelightingPipeline : public Pipeline {
public:
    RelightingPipeline(gl::Device& device, GpuModels& models) : device_(device), models_(models) {}

    void setScene(const Scene& scene) override;
    void recolour(const MomentLight& light) override;
    Layers draw(const FieldOfView& view, const DrawRequest& request, gl::PassTimer& timer) override;
    void drawObjectDepths(const Mat4& clipFromWorld) const override;

private:
    /// Where an object shows on the canvas.
    struct Trace {
        std::vector<Rect> parts;
        Rect picture; ///< round the parts
    };

    void chooseCanvas(const FieldOfView& view, const Pose& cameraFromWorld, gl::PassTimer& timer);
    void forgetObjects();
    void drawSiteDepth();
    bool noteChanges();

    void updateObjects(const Rect& wanted, gl::PassTimer& timer);

    gl::Device& device_;
    GpuModels& models_;
    Scene scene_;
    Shared<GpuModel> site_;
    Shared<GpuModel> casters_;
    Shared<GpuModel> hiders_;
    std::optional<GpuSiteLight> light_;
    std::optional<Reflections> reflections_;
    bool glossy_ = false;
    bool mirrors_ = false;
    std::optional<Troupe> troupe_;
    GpuPlanes planes_;

    Canvas sweep_;
    std::optional<RealSheets> real_;
    ObjectLayer objects_;
    gl::Texture siteDepth_; ///< on the objects' canvas; only while some real part does not hide them
    Pose lastPose_ = Pose::Identity();
    std::vector<Trace> traces_; ///< for each member of the troupe; empty when they must be found afresh

    std::vector<Rect> staleObjects_;
};

} // namespace penumbra
