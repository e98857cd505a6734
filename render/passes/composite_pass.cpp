#include "render/passes/composite_pass.h"

#include "render/passes/video_input.h"

namespace penumbra {

CompositePass::CompositePass(const Lens& lens, bool rectify)
    : size_{0, 0, lens.width, lens.height}, resamples_(rectify && lens.distorts()), array_(gl::makeVertexArray()) {
    // Straight lines between nodes this close follow even a strong distortion to a twentieth of a pixel.
    const int cell = lens.distorts() ? 16 : 32;
    const Lens shown = rectify ? lens.withoutDistortion() : lens;
    const Vec2d size(lens.width, lens.height);
    const Vec2d half = Vec2d::Constant(0.5);
    columns_ = (lens.width + cell - 1) / cell + 1;
    for (int y = 0; y < lens.height + cell; y += cell) {
        for (int x = 0; x < lens.width + cell; x += cell) {
            const Vec2d corner = Vec2d(x, y).cwiseMin(size);
            const Vec3d ray = shown.unproject(corner - half);
            nodes_.push_back({corner.cwiseQuotient(size).cast<float>(), ray.head<2>().cast<float>(),
                              (lens.project(ray) + half).cwiseQuotient(size).cast<float>()});
        }
    }
    nodeBuffer_ = gl::makeBuffer(nodes_);
    indexBuffer_ = gl::makeBuffer(nullptr, 0);
    glVertexArrayVertexBuffer(array_.name(), 0, nodeBuffer_.name(), 0, sizeof(Node));
    glVertexArrayElementBuffer(array_.name(), indexBuffer_.name());
    for (GLuint location = 0; location < 3; ++location) {
        gl::addAttribute(array_, location, 2, location * sizeof(Vec2));
    }
}

std::array<std::vector<std::uint32_t>, 3> CompositePass::sortCells(const Layers& layers,
                                                                   const Mat3& pixelFromCamera) const {
    std::vector<Vec2> onCanvas;
    onCanvas.reserve(nodes_.size());
    for (const Node& node : nodes_) {
        onCanvas.emplace_back((pixelFromCamera * node.ray.homogeneous()).hnormalized());
    }
    std::array<std::vector<std::uint32_t>, 3> cells;
    const auto columns = static_cast<std::uint32_t>(columns_);
    for (std::uint32_t node = 0; node + columns + 1 < nodes_.size(); ++node) {
        if (node % columns == columns - 1) {
            continue;
        }
        const std::array corners{node, node + 1, node + columns, node + columns, node + 1, node + columns + 1};
        Eigen::AlignedBox2f box;
        for (const std::uint32_t corner : corners) {
            box.extend(onCanvas[corner]);
        }
        const Rect read = Rect::around(box).grown(2);
        const bool hasObjects =
            std::ranges::any_of(layers.objectParts, [&](const Rect& part) { return part.overlaps(read); });
        auto& list = cells.at(hasObjects ? RatioAndObjects : layers.ratioPart.overlaps(read) ? Ratio : Nothing);
        list.insert(list.end(), corners.begin(), corners.end());
    }
    return cells;
}

void CompositePass::draw(gl::Device& device, const gl::Texture& video, const Layers& layers, const Scene& scene,
                         const DrawRequest& request) {
    type_ = request.output;
    if (picture_.format() != formatOf(type_).rgba) {
        picture_ = gl::Texture::plane(formatOf(type_).rgba, size_.width(), size_.height());
    }
    const RenderSettings& settings = scene.settings;
    const bool linearIn = video.format() == GL_RGBA32F;
    const bool linearOut = type_ == SampleType::F32;
    const bool showsVideo = request.view != View::Ratio && request.view != View::Albedo;
    const bool passesThrough = showsVideo && linearIn == linearOut && settings.exposureEv == 0;
    std::vector<std::string> defines{"CURVE " + std::to_string(static_cast<int>(scene.video.response.curve))};
    for (const auto& [wanted, define] : {std::pair{linearIn, "LINEAR_IN"},
                                         {linearOut, "LINEAR_OUT"},
                                         {passesThrough, "PASS_THROUGH"},
                                         {resamples_, "RECTIFY"},
                                         {settings.noise > 0 && request.view == View::Composite, "NOISE"},
                                         {layers.ratioOnObjects, "RATIO_ON_VIRTUAL"},
                                         {request.view == View::Ratio, "SHOW_RATIO"},
                                         {request.view == View::Albedo, "SHOW_ALBEDO"}}) {
        if (wanted) {
            defines.emplace_back(define);
        }
    }

    const Mat3 pixelFromCamera =
        layers.canvas.pixelFromRay() * request.cameraFromWorld.linear().transpose().cast<float>();
    const Vec3 perPixel = layers.canvas.rect().size().cwiseMax(1).cwiseInverse().homogeneous();
    auto cells = sortCells(layers, pixelFromCamera);
    if (passesThrough && !resamples_ && video.format() == picture_.format() && !cells[Nothing].empty()) {
        picture_.copyFrom(video, size_, 0, 0);
        cells[Nothing].clear();
    }
    device.drawTo({{{&picture_}}});
    glBindVertexArray(array_.name());
    for (const Needs needs : {Nothing, Ratio, RatioAndObjects}) {
        const std::vector<std::uint32_t>& indices = cells.at(needs);
        if (indices.empty()) {
            continue;
        }
        const bool withRatio = needs != Nothing && layers.ratio != nullptr;
        std::vector<std::string> variant = defines;
        variant.emplace_back(withRatio ? "RATIO" : "NO_RATIO");
        variant.emplace_back(needs == RatioAndObjects ? "VIRTUAL" : "NO_VIRTUAL");
        gl::Program& program = device.use("video/composite.vert", "video/composite.frag", variant);
        if (withRatio) {
            program.set("ratios", *layers.ratio);
        }
        if (needs == RatioAndObjects) {
            program.set("virtualLayer", *layers.objects);
        }
        // A layer finer than the picture is averaged, not sharpened.
        const bool finer = layers.canvas.pixelAngle() * scene.camera.lens.fx < 0.8;
        program.set("video", video)
            .set("layerFromCamera", Mat3(perPixel.asDiagonal() * pixelFromCamera))
            .set("curveParameter", static_cast<float>(scene.video.response.parameter))
            .set("exposure", static_cast<float>(std::exp2(settings.exposureEv)))
            .set("sharpening", finer ? 0.0F : 1.0F)
            .set("noise", static_cast<float>(settings.noise / 255))
            .set("noiseSeed", static_cast<int>(std::llround(request.seconds * 1000) % 1000003));
        glNamedBufferData(indexBuffer_.name(), std::ssize(indices) * GLsizeiptr{sizeof(std::uint32_t)}, indices.data(),
                          GL_STREAM_DRAW);
        glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(indices.size()), GL_UNSIGNED_INT, nullptr);
    }
}

Frame CompositePass::picture() const {
    Frame frame(size_.width(), size_.height(), 4, type_);
    glGetTextureImage(picture_.name(), 0, GL_RGBA, formatOf(type_).transfer, static_cast<GLsizei>(frame.bytes.size()),
                      frame.bytes.data());
    return frame;
}

} // namespace penumbra
