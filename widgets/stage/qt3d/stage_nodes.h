#pragma once

#include "core/model.h"

#include <Qt3DRender/QAbstractTexture>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QParameter>

namespace penumbra {

Qt3DRender::QGeometryRenderer* makeStageMesh(const Mesh& mesh, Qt3DCore::QNode* parent);

/// Made smaller if it is large. White for a texture without a picture.
Qt3DRender::QAbstractTexture* makeStageTexture(const Texture& texture, Qt3DCore::QNode* parent);

/// The stage's one shader, for the solid pass or for the translucent one.
Qt3DRender::QEffect* makeStageEffect(bool translucent, Qt3DCore::QNode* parent);

/// For a material or an effect.
template <class Holder>
void setUniform(Holder& holder, const char* name, const QVariant& value) {
    for (Qt3DRender::QParameter* parameter : holder.parameters()) {
        if (parameter->name() == QLatin1String(name)) {
            parameter->setValue(value);
            return;
        }
    }
    holder.addParameter(new Qt3DRender::QParameter(name, value));
}

} // namespace penumbra
