#include "render/showcase/gpu_pieces.h"

namespace penumbra::showcase {

void GpuPieces::setExhibit(const Exhibit& exhibit) {
    items_.clear();
    realCount_ = exhibit.realPieces;
    int charts = 0;
    for (const Piece& piece : exhibit.pieces) {
        const Model& model = piece.body->model();
        Item item{.body = piece.body,
                  .firstChart = std::exchange(charts, charts + static_cast<int>(model.triangleCount()))};
        // Two objects may play one clip at different times.
        item.model = piece.body->moving() ? std::make_shared<const GpuModel>(model, models_)
                                          : models_.get(Shared<Model>(piece.body, &model));
        items_.push_back(item);
    }
    models_.sweep();
}

void GpuPieces::pose(const Showing& showing) {
    for (std::size_t i = 0; i < items_.size(); ++i) {
        Item& item = items_[i];
        const Stance& stance = showing.now.stances[i];
        item.worldFromBody = Affine(stance.worldFromBody);
        item.opacity = showing.opacities[i];
        if (item.body->moving() && item.opacity > 0 && item.clipSeconds != stance.clipSeconds) {
            item.model->setVertices(item.body->posed(stance.clipSeconds));
            item.clipSeconds = stance.clipSeconds;
        }
    }
}

Box GpuPieces::objectBounds() const {
    Box bounds;
    for (const Item& item : objects()) {
        if (item.opacity > 0) {
            bounds.extend(item.bounds());
        }
    }
    return bounds;
}

void GpuPieces::draw(const Item& item, const Mat4& clipFromWorld, const std::string& fragment, const Defines& defines,
                     const Prepare& prepare) const {
    item.model->draw(device_, "showcase/surface.vert", fragment, defines, nullptr, [&](gl::Program& program) {
        setTransforms(program, clipFromWorld, item.worldFromBody)
            .set("firstChart", item.firstChart)
            .set("opacity", item.opacity);
        prepare(program);
    });
}

void GpuPieces::drawDepth(const Item& item, const Mat4& clipFromWorld) const {
    item.model->drawDepth(device_, clipFromWorld, item.worldFromBody);
}

void GpuPieces::drawSiteDepth(const Mat4& clipFromWorld) const {
    for (const Item& item : real()) {
        drawDepth(item, clipFromWorld);
    }
}

void GpuPieces::drawSilhouettes(const Mat4& clipFromWorld, float mostOpacity, const Defines& defines,
                                const Prepare& prepare) const {
    clearColour(0, Vec4::Zero());
    glEnablei(GL_BLEND, 0);
    glBlendEquation(GL_MAX);
    for (const Item& item : objects()) {
        if (item.opacity > 0 && item.opacity <= mostOpacity) {
            draw(item, clipFromWorld, "showcase/silhouette.frag", defines, prepare);
        }
    }
    glBlendEquation(GL_FUNC_ADD);
}

void clearColour(int index, const Vec4& value) {
    glClearBufferfv(GL_COLOR, index, value.data());
}

} // namespace penumbra::showcase
