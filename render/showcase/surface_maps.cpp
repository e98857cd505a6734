#include "render/showcase/surface_maps.h"

namespace penumbra::showcase {
namespace {

/// Each triangle's first texel and the extent of its chart, in rows as long as showcase/surface.vert takes them to be.
gl::Texture chartTexture(const Lattice& lattice) {
    constexpr int rowLength = 1024;
    const int rows = static_cast<int>(lattice.charts().size()) / rowLength + 1;
    const Vec4 size(lattice.width(), lattice.height(), lattice.width(), lattice.height());
    std::vector<Vec4> charts(static_cast<std::size_t>(rows) * rowLength, Vec4::Zero());
    std::ranges::transform(lattice.charts(), charts.begin(), [&](const Lattice::Chart& chart) -> Vec4 {
        return Vec4(chart.left + 0.5F, chart.top + 0.5F, chart.columns, chart.rows).cwiseQuotient(size);
    });
    gl::Texture texture = gl::Texture::plane(GL_RGBA32F, rowLength, rows);
    texture.upload(GL_RGBA, GL_FLOAT, charts.data());
    return texture;
}

void fillAtlas(gl::Texture& atlas, GLenum format, const Lattice& lattice, const Field& values) {
    if (atlas.width() != lattice.width() || atlas.height() != lattice.height()) {
        atlas = gl::Texture::layers(format, lattice.width(), lattice.height(), 2);
    }
    atlas.upload(GL_RGBA, GL_FLOAT, lattice.picture(values).data());
}

} // namespace

void SurfaceMaps::setExhibit(const Exhibit& exhibit, const Showing& first, const Progress& progress) {
    if (exhibit.surfaces) {
        keeper_.solve(exhibit.surfaces, first.solved, progress);
    } else {
        keeper_.clear();
        scatter_.reset();
    }
    if (std::exchange(surfaces_, exhibit.surfaces) != exhibit.surfaces && surfaces_) {
        fineCharts_ = chartTexture(surfaces_->fine);
        coarseCharts_ = chartTexture(surfaces_->coarse);
    }
    if (std::exchange(albedo_, exhibit.albedo) != exhibit.albedo && albedo_) {
        albedoCharts_ = chartTexture(albedo_->lattice);
        fillAtlas(capturedAlbedo_, GL_RGBA16F, albedo_->lattice, albedo_->values);
    }
    settling_ = solvedAreas_ = false;
}

bool SurfaceMaps::update(const Showing& showing, bool waits) {
    if (!surfaces_) {
        return false;
    }
    const Shared<Solution> solution =
        waits ? keeper_.solve(surfaces_, showing.solved, {}) : keeper_.best(showing.solved);
    settling_ = solution->arrangement() != showing.solved;
    const bool wereSolved = std::exchange(solvedAreas_, !settling_ && !showing.fading());
    if (!scatter_ || scatter_->solution() != solution) {
        scatter_.emplace(solution);
        colours_.reset();
    }
    if (scatter_->follow(showing)) {
        fillAtlas(scatteredLight_, GL_RGBA32F, surfaces_->coarse, scatter_->irradiance());
    }
    if (colours_ == showing.colours) {
        return wereSolved != solvedAreas_;
    }
    colours_ = showing.colours;
    // Point lights have sharper shadows in their maps.
    std::vector<Rgb> ofAreas = showing.colours;
    for (std::size_t i = 0; i < ofAreas.size(); ++i) {
        ofAreas[i] *= showing.now.lamps[i].area ? 1 : 0;
    }
    fillAtlas(areaLight_, GL_RGBA32F, surfaces_->fine, solution->direct(ofAreas));
    fillAtlas(bouncedLight_, GL_RGBA32F, surfaces_->coarse, solution->bounced(showing.colours));
    return true;
}

void SurfaceMaps::bind(gl::Program& program) const {
    program.set("albedoCharts", albedoCharts_)
        .set("capturedAlbedo", capturedAlbedo_)
        .set("fineCharts", fineCharts_)
        .set("areaLight", areaLight_)
        .set("coarseCharts", coarseCharts_)
        .set("bouncedLight", bouncedLight_)
        .set("scatteredLight", scatteredLight_);
}

} // namespace penumbra::showcase
