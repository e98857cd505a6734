#pragma once

#include "render/passes/gpu_model.h"
#include "render/showcase/exhibit/exhibit.h"

namespace penumbra::showcase {

using Defines = std::vector<std::string>;
using Prepare = std::function<void(gl::Program&)>;

/// An exhibit's real parts and virtual objects on the device, as they stand in one frame.
class GpuPieces {
public:
    struct Item {
        Shared<Body> body;
        Shared<GpuModel> model;
        int firstChart = 0;
        std::optional<double> clipSeconds; ///< of the pose that `model` holds
        Affine worldFromBody = Affine::Identity();
        float opacity = 1;

        [[nodiscard]] Box bounds() const { return body->bounds().transformed(worldFromBody); }
    };

    explicit GpuPieces(gl::Device& device) : device_(device) {}

    void setExhibit(const Exhibit& exhibit);
    void pose(const Showing& showing);

    [[nodiscard]] std::span<const Item> real() const { return std::span(items_).first(realCount_); }
    [[nodiscard]] std::span<const Item> objects() const { return std::span(items_).subspan(realCount_); }

    /// Of the virtual objects that can be seen.
    [[nodiscard]] Box objectBounds() const;

    void draw(const Item& item, const Mat4& clipFromWorld, const std::string& fragment, const Defines& defines,
              const Prepare& prepare) const;
    void drawDepth(const Item& item, const Mat4& clipFromWorld) const;
    void drawSiteDepth(const Mat4& clipFromWorld) const;

    /// Keeps in the current target's colour the greatest opacity and depth of the objects up to some opacity.
    void drawSilhouettes(const Mat4& clipFromWorld, float mostOpacity, const Defines& defines,
                         const Prepare& prepare) const;

private:
    gl::Device& device_;
    GpuModels models_;
    std::vector<Item> items_;
    std::size_t realCount_ = 0;
};

/// Clears the whole of one of the current target's colours.
void clearColour(int index, const Vec4& value);

} // namespace penumbra::showcase
