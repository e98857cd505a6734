#include "render/passes/composite_pass.h"

#include "render/passes/shadow_tiles.h"
#include "render/passes/video_input.h"

#include <numeric>

namespace penumbra {
namespace {

Mat3 uvFromRay(const Canvas& canvas) {
    return canvas.rect().size().cwiseMax(1).cwiseInverse().homogeneous().asDiagonal() * canvas.pixelFromRay();
}

/// Hands a ratio to ratio_lookup.glsl.
void bindRatio(gl::Program& program, const RatioLayer& ratio, const Layers& layers) {
    const Mat3 ratioFromRay = uvFromRay(ratio.canvas);
    program.set("fineRatio", *ratio.fine)
        .set("ratioFromLayer",
             Mat3((ratioFromRay.cast<double>() * uvFromRay(layers.canvas).cast<double>().inverse()).cast<float>()))
        .set("ratioSize", ratio.canvas.rect().size());
    if (ratio.coarse != nullptr) {
        program.set("coarseRatio", *ratio.coarse)
            .set("tileKinds", *ratio.tileKinds)
            .set("tileSide", static_cast<float>(ShadowTiles::side))
            .set("softGrid", ratio.softGrid);
    }
    if (!ratio.canvas.standsAt(layers.canvas.eye())) {
        const Vec3 axis = ratioFromRay.row(2);
        program.set("realDepth", *layers.realDepth)
            .set("ratioPositions", *ratio.positions)
            .set("epipole", Vec3(ratioFromRay * (layers.canvas.eye() - ratio.canvas.eye()) / Canvas::nearPlane))
            .set("depthFromWorld",
                 Vec4(Vec4(axis.x(), axis.y(), axis.z(), -axis.dot(ratio.canvas.eye())) / Canvas::nearPlane));
    }
}

} // namespace

CompositePass::CompositePass(const Lens& lens, bool rectify)
    : size_{0, 0, lens.width, lens.height}, resamples_(rectify && lens.distorts()),
      indexBuffer_(gl::makeBuffer(nullptr, 0)), array_(gl::makeVertexArray()) {
    const Lens shown = rectify ? lens.withoutDistortion() : lens;
    const Vec2d size(lens.width, lens.height);
    const Vec2d half = Vec2d::Constant(0.5);
    Image<Vec4> nodes((lens.width + cellSide - 1) / cellSide + 1, (lens.height + cellSide - 1) / cellSide + 1,
                      Vec4::Zero());
    for (int y = 0; y < nodes.height; ++y) {
        for (int x = 0; x < nodes.width; ++x) {
            const Vec3d ray = shown.unproject(cellSide * Vec2d(x, y) - half);
            nodes.at(x, y) << ray.head<2>().cast<float>(), (lens.project(ray) + half).cwiseQuotient(size).cast<float>();
        }
    }
    for (int y = 0; y + 1 < nodes.height; ++y) {
        for (int x = 0; x + 1 < nodes.width; ++x) {
            Eigen::AlignedBox2f rays;
            for (int corner = 0; corner < 4; ++corner) {
                rays.extend(nodes.at(x + corner % 2, y + corner / 2).head<2>());
            }
            const bool onPlane = rays.center().norm() < std::tan(radians(80.0F));
            cells_.push_back({static_cast<std::uint32_t>(y * nodes.width + x),
                              onPlane ? Vec3(rays.center().homogeneous()) : Vec3::Zero(), rays.sizes().maxCoeff() / 2});
        }
    }
    nodes_ = gl::Texture::plane(GL_RGBA32F, nodes.width, nodes.height);
    nodes_.upload(GL_RGBA, GL_FLOAT, nodes.pixels.data());
    glVertexArrayElementBuffer(array_.name(), indexBuffer_.name());
}

std::vector<CompositePass::Batch> CompositePass::sortCells(const Layers& layers, const Pose& cameraFromWorld) const {
    const Mat3 worldFromCamera = cameraFromWorld.linear().transpose().cast<float>();
    // The pixels of a canvas that a cell reads, or none.
    const auto reader = [&](const Canvas& canvas) {
        return [pixelFromCamera = Mat3(canvas.pixelFromRay() * worldFromCamera)](const Cell& cell) {
            const Vec3 middle = pixelFromCamera * cell.ray;
            if (middle.z() < 1e-3F) {
                return Rect();
            }
            const Vec2 place = middle.hnormalized();
            const Eigen::Matrix2f slope =
                pixelFromCamera.topLeftCorner<2, 2>() - place * pixelFromCamera.bottomLeftCorner<1, 2>();
            const Vec2 reach = slope.cwiseAbs().rowwise().sum() * (cell.reach / middle.z()) + Vec2::Constant(2);
            return Rect::around({place - reach, place + reach});
        };
    };
    const auto readOfObjects = reader(layers.canvas);
    std::vector<std::remove_const_t<decltype(readOfObjects)>> readOfRatios;
    std::vector<Batch> batches{{nullptr, false, {}}, {nullptr, true, {}}};
    for (const RatioLayer& ratio : layers.ratios) {
        readOfRatios.push_back(reader(ratio.canvas));
        batches.insert(batches.end(), {{&ratio, false, {}}, {&ratio, true, {}}});
    }
    const Rect allObjects =
        std::accumulate(layers.objectParts.begin(), layers.objectParts.end(), Rect(), std::bit_or());
    for (const Cell& cell : cells_) {
        const Rect read = readOfObjects(cell);
        const bool objects =
            allObjects.overlaps(read) &&
            std::ranges::any_of(layers.objectParts, [&](const Rect& part) { return part.overlaps(read); });
        // Of the ratios that hold the cell, the one in which it lies deepest.
        std::size_t chosen = 0;
        int deepest = -2 * std::max(read.width(), read.height());
        for (std::size_t i = 0; i < layers.ratios.size(); ++i) {
            const RatioLayer& ratio = layers.ratios[i];
            const Rect there =
                layers.ratios.size() == 1 && ratio.canvas == layers.canvas ? read : readOfRatios[i](cell);
            const Rect& all = ratio.canvas.rect();
            const int depth = std::min({there.left, there.top, all.right - there.right, all.bottom - there.bottom});
            if (there.overlaps(all) && depth > deepest) {
                deepest = depth;
                chosen = ratio.part.overlaps(there) ? i + 1 : 0;
            }
        }
        batches[2 * chosen + (objects ? 1 : 0)].cells.push_back(cell.number);
    }
    return batches;
}

void CompositePass::drawCells(const Batch& batch) const {
    glNamedBufferData(indexBuffer_.name(), std::ssize(batch.cells) * GLsizeiptr{sizeof(std::uint32_t)},
                      batch.cells.data(), GL_STREAM_DRAW);
    glBindVertexArray(array_.name());
    glDrawElements(GL_POINTS, static_cast<GLsizei>(batch.cells.size()), GL_UNSIGNED_INT, nullptr);
}

void CompositePass::draw(gl::Device& device, const gl::Texture& video, const Layers& layers, const Scene& scene,
                         const DrawRequest& request, Output output) {
    type_ = request.output;
    if (picture_.format() != formatOf(type_).rgba) {
        picture_ = gl::Texture::plane(formatOf(type_).rgba, size_.width(), size_.height());
    }
    const RenderSettings& settings = scene.settings;
    const Response& response = scene.video.response;
    const bool linearIn = video.format() == GL_RGBA32F;
    const bool linearOut = type_ == SampleType::F32;
    const bool showsVideo = request.view != View::Ratio && request.view != View::Albedo;
    const bool passesThrough =
        output == Output::Picture && showsVideo && linearIn == linearOut && settings.exposureEv == 0;
    std::vector<std::string> defines{"CURVE " + std::to_string(static_cast<int>(response.curve))};
    const auto addDefines = [](std::vector<std::string> list,
                               std::initializer_list<std::pair<bool, const char*>> choices) {
        for (const auto& [wanted, define] : choices) {
            if (wanted) {
                list.emplace_back(define);
            }
        }
        return list;
    };
    defines = addDefines(defines, {{linearIn, "LINEAR_IN"},
                                   {linearOut, "LINEAR_OUT"},
                                   {type_ == SampleType::U8, "EIGHT_BITS"},
                                   {passesThrough, "PASS_THROUGH"},
                                   {resamples_, "RECTIFY"},
                                   {settings.noise > 0 && request.view == View::Composite, "NOISE"},
                                   {layers.ratioOnObjects, "RATIO_ON_VIRTUAL"},
                                   {request.view == View::Ratio, "SHOW_RATIO"},
                                   {request.view == View::Albedo, "SHOW_ALBEDO"},
                                   {output == Output::Colour, "ONLY_COLOUR"},
                                   {output == Output::Ratio, "ONLY_RATIO"},
                                   {output == Output::Plate, "ONLY_PLATE"},
                                   {output == Output::Depth, "ONLY_DEPTH"}});

    const bool copied = passesThrough && !resamples_ && video.format() == picture_.format();
    if (copied) {
        picture_.copyFrom(video, size_, 0, 0);
    }
    const bool scalesLevels = copied && type_ == SampleType::U8 && response.curve != Response::Curve::Exponential;
    device.drawTo({{{&picture_}}});
    gl::Device::viewOn({0, 0, (nodes_.width() - 1) * cellSide, (nodes_.height() - 1) * cellSide});
    // A layer finer than the picture is averaged, not sharpened.
    const bool finer = layers.canvas.pixelAngle() * scene.camera.lens.fx < 0.8;
    const auto drawWith = [&](const Batch& batch, const char* fragment, const std::vector<std::string>& variant) {
        gl::Program& program = device.use("video/cells.vert", fragment, variant);
        if (batch.ratio != nullptr) {
            bindRatio(program, *batch.ratio, layers);
        }
        if (batch.objects) {
            program.set("virtualLayer", *layers.objects);
        }
        program.set("video", video)
            .set("nodes", nodes_)
            .set("levelStep", type_ == SampleType::U8 ? 1.0F / 255 : 0.0F)
            .set("fisheye", scene.camera.lens.model == LensModel::Fisheye && !settings.rectify ? 1.0F : 0.0F)
            .set("cellSide", static_cast<float>(cellSide))
            .set("layerFromCamera",
                 Mat3(uvFromRay(layers.canvas) * request.cameraFromWorld.linear().transpose().cast<float>()))
            .set("curveParameter", static_cast<float>(response.parameter))
            .set("exposure", static_cast<float>(std::exp2(settings.exposureEv)))
            .set("nearPlane", Canvas::nearPlane)
            .set("sharpening", finer ? 0.0F : 1.0F)
            .set("noise", static_cast<float>(settings.noise / 255))
            .set("noiseSeed", static_cast<int>(std::llround(request.seconds * 1000) % 1000003));
        drawCells(batch);
    };
    for (const Batch& batch : sortCells(layers, request.cameraFromWorld)) {
        const RatioLayer* ratio = batch.ratio;
        if (batch.cells.empty() || (copied && ratio == nullptr && !batch.objects)) {
            continue;
        }
        const bool coarse = ratio != nullptr && ratio->coarse != nullptr;
        const bool split = coarse && scalesLevels && !batch.objects;
        const std::vector<std::string> variant =
            addDefines(defines, {{ratio != nullptr, "RATIO"},
                                 {coarse, "COARSE"},
                                 {ratio != nullptr && !ratio->canvas.standsAt(layers.canvas.eye()), "PARALLAX"},
                                 {batch.objects, "VIRTUAL"}});
        drawWith(batch, "video/composite.frag", addDefines(variant, {{split, "UNEVEN_CELLS"}}));
        if (split) {
            drawWith(batch, "video/even_cell.frag", addDefines(variant, {{true, "EVEN_CELLS"}}));
        }
    }
}

Frame CompositePass::picture() const {
    Frame frame(size_.width(), size_.height(), 4, type_);
    glGetTextureImage(picture_.name(), 0, GL_RGBA, formatOf(type_).transfer, static_cast<GLsizei>(frame.bytes.size()),
                      frame.bytes.data());
    return frame;
}

} // namespace penumbra
