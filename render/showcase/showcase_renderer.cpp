#include "render/showcase/showcase_renderer.h"

#include "render/gl/device_error.h"
#include "render/showcase/exhibit/exhibit_builder.h"
#include "render/showcase/painter.h"

#include <cassert>

namespace penumbra {
namespace {

gl::Texture blankPicture(const Lens& lens, int across = 1) {
    return gl::Texture::plane(GL_RGBA8, across * lens.width, lens.height);
}

Frame readBack(const gl::Texture& picture) {
    Frame frame(picture.width(), picture.height(), 4, SampleType::U8);
    glGetTextureImage(picture.name(), 0, GL_RGBA, GL_UNSIGNED_BYTE, static_cast<GLsizei>(frame.bytes.size()),
                      frame.bytes.data());
    throwOnDeviceError();
    return frame;
}

/// Counts the flags, and turns them into patterns that differ in more than their colour.
Shortfall marked(Frame flags) {
    Shortfall shortfall;
    double real = 0;
    const int step = std::max(flags.width / 160, 2);
    for (int i = 0; i < flags.width * flags.height; ++i) {
        const auto pixel = std::span(flags.bytes).subspan(4 * static_cast<std::size_t>(i), 4);
        const int x = i % flags.width;
        const int y = i / flags.width;
        const bool tooDim = pixel[1] > 127;
        const bool unreached = pixel[2] > 127;
        real += pixel[3] > 127 ? 1 : 0;
        shortfall.tooDim += tooDim ? 1 : 0;
        shortfall.unreached += unreached ? 1 : 0;
        Rgba8 colour{pixel[0], pixel[0], pixel[0], 255};
        if (tooDim && (x + y) / step % 3 != 0) {
            colour = {235, 60, 45, 255};
        } else if (unreached) {
            colour = x / step % 2 == 0 && y / step % 2 == 0 ? Rgba8{150, 200, 255, 255} : Rgba8{20, 50, 130, 255};
        }
        std::ranges::copy(colour, pixel.begin());
    }
    shortfall.tooDim /= std::max(real, 1.0);
    shortfall.unreached /= std::max(real, 1.0);
    shortfall.picture = std::move(flags);
    return shortfall;
}

} // namespace

struct ShowcaseRenderer::State {
    gl::Device device;
    showcase::ExhibitBuilder builder;
    showcase::Illumination illumination{device};
    showcase::Painter painter{device, illumination};
    showcase::Exhibit exhibit;
    showcase::Showing showing;
    bool drawn = false;
    std::vector<gl::Texture> projected;
    std::vector<gl::Texture> overlays;

    [[nodiscard]] showcase::Eye previewEye(int observer) const {
        assert(drawn);
        return showcase::previewEye(exhibit.setup.observers.at(observer), *exhibit.observers.at(observer).camera,
                                    showing.tracked.at(observer));
    }
};

ShowcaseRenderer::ShowcaseRenderer() : state_(std::make_unique<State>()) {}

ShowcaseRenderer::~ShowcaseRenderer() = default;

void ShowcaseRenderer::setProject(const Project& project, Warnings& warnings, const Progress& progress,
                                  const ShowcaseRequest& first) {
    State& state = *state_;
    showcase::Exhibit exhibit = state.builder.build(project, warnings, progress);
    state.device.reset();
    state.illumination.setExhibit(exhibit, showcase::Showing(exhibit, first), progress);
    const bool newBodies =
        !std::ranges::equal(exhibit.pieces, state.exhibit.pieces, {}, &showcase::Piece::body, &showcase::Piece::body);
    state.exhibit = std::move(exhibit);
    state.painter.setExhibit(state.exhibit);
    state.projected.clear();
    for (const Projector& projector : state.exhibit.setup.projectors) {
        state.projected.push_back(blankPicture(projector.camera.lens));
    }
    state.overlays.clear();
    for (const Observer& observer : state.exhibit.setup.observers) {
        state.overlays.push_back(blankPicture(observer.camera.lens, observer.eyeDistance > 0 ? 2 : 1));
    }
    // Shaders are built when they first draw, which must not be in the middle of a cue.
    if (newBodies && project.show) {
        draw({.objects = std::vector<ObjectState>(project.virtualObjects.size(), {0.75F})});
    }
    state.drawn = false;
    throwOnDeviceError();
}

void ShowcaseRenderer::draw(const ShowcaseRequest& request) {
    State& state = *state_;
    const showcase::Exhibit& exhibit = state.exhibit;
    assert(exhibit.site);
    state.device.reset();
    state.showing = showcase::Showing(exhibit, request);
    if (state.illumination.update(state.showing, request.waitsForRadiosity)) {
        state.painter.drawReflections(state.showing.ambient);
    }
    for (int i = 0; i < std::ssize(state.projected); ++i) {
        state.painter.drawProjector(i, exhibit.projectors[i], exhibit.setup.projectors[i].response, state.projected[i]);
    }
    auto eye = state.showing.eyes.begin();
    for (std::size_t i = 0; i < state.overlays.size(); ++i) {
        const Shared<showcase::Optics>& optics = exhibit.observers[i].overlay;
        for (int left = 0; left < state.overlays[i].width(); left += optics->lens.width) {
            state.painter.drawOverlay(*eye++, optics, false, state.overlays[i], left);
        }
    }
    glFinish();
    throwOnDeviceError();
    state.drawn = true;
}

Frame ShowcaseRenderer::projectorPicture(int projector) const {
    assert(state_->drawn);
    return readBack(state_->projected.at(projector));
}

Frame ShowcaseRenderer::overlay(int observer) const {
    assert(state_->drawn);
    return readBack(state_->overlays.at(observer));
}

Frame ShowcaseRenderer::preview(int observer) {
    const Shared<showcase::Optics>& optics = state_->exhibit.observers.at(observer).camera;
    const gl::Texture picture = blankPicture(optics->lens);
    state_->device.reset();
    state_->painter.drawOverlay(state_->previewEye(observer), optics, true, picture, 0);
    return readBack(picture);
}

Shortfall ShowcaseRenderer::shortfall(int observer) {
    const Shared<showcase::Optics>& optics = state_->exhibit.observers.at(observer).camera;
    const gl::Texture picture = blankPicture(optics->lens);
    state_->device.reset();
    state_->painter.drawShortfall(state_->previewEye(observer).view, optics, picture);
    return marked(readBack(picture));
}

bool ShowcaseRenderer::settling() const {
    return state_->illumination.settling();
}

} // namespace penumbra
