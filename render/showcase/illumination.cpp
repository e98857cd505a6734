#include "render/showcase/illumination.h"

namespace penumbra::showcase {
namespace {

// The vec4s up to the end of each array in showcase/frame.glsl.
constexpr std::size_t endOfLights = 14 * Showcase::mostLights;
constexpr std::size_t endOfBeams = endOfLights + 6 * Showcase::mostProjectors;
constexpr std::size_t endOfEyes = endOfBeams + 4 * (2 * Showcase::mostObservers);

std::string numbered(const char* name, std::size_t number) {
    return name + (' ' + std::to_string(number));
}

} // namespace

Illumination::Illumination(gl::Device& device)
    : device_(device), pieces_(device), block_(gl::makeBuffer(nullptr, (endOfEyes + 2) * sizeof(Vec4))) {}

void Illumination::setExhibit(const Exhibit& exhibit, const Showing& first, const Progress& progress) {
    surfaces_.setExhibit(exhibit, first, progress);
    pieces_.setExhibit(exhibit);
    masks_.setExhibit(exhibit);
    setProjectors(exhibit);
    if (std::exchange(site_, exhibit.site) != exhibit.site) {
        lights_.forgetSite();
        projectorMaps_.forget();
    }
    siteBounds_ = exhibit.siteBounds;
    last_.reset();

    lightDefines_ = {numbered("POINT_LIGHTS", exhibit.pointLights)};
    if (const std::size_t areas = exhibit.lights.size() - exhibit.pointLights; areas > 0) {
        lightDefines_.push_back(numbered("AREA_LIGHTS", areas));
    }
    if (exhibit.surfaces) {
        lightDefines_.emplace_back("RADIOSITY");
    }
    siteDefines_ = lightDefines_;
    siteDefines_.push_back(numbered("PROJECTORS", first.beams.size()));
    siteDefines_.push_back(numbered("EYES", first.eyes.size()));
    if (exhibit.albedo) {
        siteDefines_.emplace_back("CAPTURED");
    }
}

void Illumination::setProjectors(const Exhibit& exhibit) {
    constexpr int largest = 2048;
    projectorMapSize_ = 256;
    std::vector<Vec2> texels;
    for (const Exhibit::ProjectorView& projector : exhibit.projectors) {
        const Lens& lens = projector.optics->drawn;
        projectorMapSize_ = std::min(std::max({projectorMapSize_, lens.width, lens.height}), largest);
        std::ranges::copy(projector.feather->texels.pixels, std::back_inserter(texels));
    }
    if (!texels.empty()) {
        feathers_ =
            gl::Texture::layers(GL_RG8, Feather::size, Feather::size, static_cast<int>(exhibit.projectors.size()));
        feathers_.upload(GL_RG, GL_FLOAT, texels.data());
    }
}

bool Illumination::update(const Showing& showing, bool waitsForRadiosity) {
    pieces_.pose(showing);
    const bool moved = !last_ || last_->now.stances != showing.now.stances || last_->opacities != showing.opacities;
    const bool relit = surfaces_.update(showing, waitsForRadiosity) || moved || last_->now.lamps != showing.now.lamps ||
                       last_->colours != showing.colours;
    if (relit) {
        lights_.update(device_, pieces_, siteBounds_, showing, surfaces_.solvedAreas());
    }
    if (moved || last_->eyes != showing.eyes) {
        masks_.update(device_, pieces_, showing.eyes);
    }
    std::vector<Lookout> beams(showing.beams.size());
    std::ranges::transform(showing.beams, beams.begin(), &Beam::lookout);
    projectorMaps_.update(device_, beams, projectorMapSize_,
                          [&](const Mat4& clip, int) { pieces_.drawSiteDepth(clip); });
    uploadBlock(showing);

    last_ = showing;
    return relit;
}

void Illumination::uploadBlock(const Showing& showing) const {
    std::vector<Vec4> block;
    const auto add = [&](const Vec3& value, float fourth = 0) {
        block.emplace_back(value.x(), value.y(), value.z(), fourth);
    };
    for (std::size_t i = 0; i < showing.colours.size(); ++i) {
        add(showing.now.lamps[i].centre);
        add(showing.colours[i]);
        std::ranges::for_each(showing.now.lamps[i].corners, add);
        lights_.describe(i, block);
    }
    block.resize(endOfLights, Vec4::Zero());
    for (std::size_t i = 0; i < showing.beams.size(); ++i) {
        add(showing.beams[i].intensity, showing.beams[i].blackLevel);
        add(Vec3::Constant(showing.beams[i].live ? 1 : 0));
        projectorMaps_.describe(i, block);
    }
    block.resize(endOfBeams, Vec4::Zero());
    for (std::size_t i = 0; i < showing.eyes.size(); ++i) {
        masks_.describe(i, block);
    }
    block.resize(endOfEyes, Vec4::Zero());
    add(showing.ambient, showing.fading() ? 1 : 0);
    add(Vec3::Constant(surfaces_.solvedAreas() ? 1 : 0));
    glNamedBufferSubData(block_.name(), 0, static_cast<GLsizeiptr>(block.size() * sizeof(Vec4)), block.data());
}

void Illumination::bind(gl::Program& program, const Vec3& viewpoint) const {
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, block_.name());
    program.set("viewpoint", viewpoint);
    lights_.bind(program, device_);
    surfaces_.bind(program);
}

void Illumination::drawSite(gl::Target target, const Mat4& clipFromWorld, const Vec3& viewpoint,
                            const std::string& kind, const Response& response, int projector) const {
    device_.drawTo({.depth = target.depth, .depthTest = GL_GREATER});
    gl::Device::clearDepth(0);
    pieces_.drawSiteDepth(clipFromWorld);
    target.depthTest = GL_GEQUAL;
    target.writeDepth = false;
    device_.drawTo(target);
    Defines defines = siteDefines_;
    defines.push_back(kind);
    defines.push_back(numbered("CURVE", static_cast<std::size_t>(response.curve)));
    for (const GpuPieces::Item& item : pieces_.real()) {
        pieces_.draw(item, clipFromWorld, "showcase/real.frag", defines, [&](gl::Program& program) {
            bind(program, viewpoint);
            masks_.bind(program, device_);
            program.set("projectorMaps", projectorMaps_.texture(), device_.comparingSampler())
                .set("feathers", feathers_)
                .set("projector", projector)
                .set("curveParameter", static_cast<float>(response.parameter));
        });
    }
}

void Illumination::drawObject(const GpuPieces::Item& item, const Mat4& clipFromWorld, const Vec3& viewpoint,
                              const std::optional<Vec3>& cubeCentre) const {
    Defines defines = lightDefines_;
    if (cubeCentre) {
        defines.emplace_back("GLOSSY");
    }
    pieces_.draw(item, clipFromWorld, "showcase/virtual.frag", defines, [&](gl::Program& program) {
        bind(program, viewpoint);
        program.set("cubeCentre", cubeCentre.value_or(Vec3::Zero()));
    });
}

} // namespace penumbra::showcase
