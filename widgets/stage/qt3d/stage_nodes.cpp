#include "widgets/stage/qt3d/stage_nodes.h"

#include <QPainter>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QBlendEquation>
#include <Qt3DRender/QBlendEquationArguments>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QNoDepthMask>
#include <Qt3DRender/QPaintedTextureImage>
#include <Qt3DRender/QPolygonOffset>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>
#include <Qt3DRender/QTexture>

namespace penumbra {

using namespace Qt3DRender;

namespace {

constexpr const char* stageVertexShader = R"(#version 150 core
uniform mat4 clipFromWorld, worldFromThing, thingFromWorld;
uniform float lift;
in vec3 vertexPosition, vertexNormal, vertexColor;
in vec2 vertexTexCoord;
out vec3 place, normal, tint;
out vec2 uv, own;
void main() {
    place = (worldFromThing * vec4(vertexPosition, 1)).xyz;
    normal = vertexNormal * mat3(thingFromWorld);
    tint = vertexColor;
    uv = vertexTexCoord;
    own = vertexPosition.xy;
    gl_Position = clipFromWorld * vec4(place, 1);
    gl_Position.z -= lift * gl_Position.w;
})";

constexpr const char* stageFragmentShader = R"(
const int real = 0, sheet = 2, ground = 3, edges = 4;
uniform int look, mirrored, textured;
uniform vec3 baseColour, forward, keptFrom, keptTo;
uniform vec4 replacement;
uniform float alphaCutoff, selected, gridMetres;
uniform sampler2D baseTexture;
in vec3 place, normal, tint;
in vec2 uv, own;
out vec4 colour;

// Lines a pixel wide, which fade before they crowd.
float grid() {
    vec2 cell = place.xy / gridMetres, pace = max(fwidth(cell), 1e-6);
    vec2 line = (1 - min(abs(fract(cell - 0.5) - 0.5) / pace, 1)) * clamp(1 - 5 * pace, 0, 1);
    return max(line.x, line.y);
}

void main() {
    float lines = grid();
    if (look == ground) {
        colour = vec4(vec3(0.5), 0.5 * lines * clamp(2 - 4 * length(own), 0, 1));
        return;
    }
    if (look == edges) {
        colour = vec4(mix(vec3(0.85), vec3(1, 0.63, 0.19), selected), 0.45);
        return;
    }
    if (look == sheet) {
        colour = vec4(replacement.rgb, 0.3 + 0.15 * selected);
        return;
    }
    bool behind = gl_FrontFacing == (mirrored != 0);
    bool cut = look == real && (behind || any(lessThan(place, keptFrom)) || any(greaterThan(place, keptTo)));
    vec4 texel = textured != 0 ? texture(baseTexture, uv) : vec4(1);
    if (cut != translucent || texel.a < alphaCutoff) {
        discard;
    }
    vec3 n = normalize(behind ? -normal : normal);
    // A lamp at the eye and one from the side, so that no two faces of a box are alike.
    float light = 0.55 + 0.27 * abs(dot(n, forward)) + 0.2 * dot(n, vec3(0.3, -0.85, 0.4));
    vec3 surface = mix(sqrt(baseColour * tint) * texel.rgb, replacement.rgb, replacement.a) * light;
    if (look == real) {
        // Muted, so that what is virtual stands out.
        surface = 0.7 * mix(surface, vec3(0.7 * light), 0.4) * (1 - 0.25 * lines * step(0.9, n.z));
    }
    colour = vec4(mix(surface, vec3(1, 0.63, 0.19), 0.08 * selected), translucent ? 0.1 : 1);
})";

class StageTextureImage : public QPaintedTextureImage {
public:
    explicit StageTextureImage(std::shared_ptr<const Rgba8Image> image) : image_(std::move(image)) {
        constexpr int mostPx = 1024;
        setSize(image_ ? QSize(image_->width, image_->height).boundedTo({mostPx, mostPx}) : QSize(1, 1));
    }

protected:
    void paint(QPainter* painter) override {
        painter->setCompositionMode(QPainter::CompositionMode_Source);
        if (!image_) {
            painter->fillRect(QRect(QPoint(), size()), Qt::white);
            return;
        }
        const QImage whole(image_->pixels.front().data(), image_->width, image_->height, QImage::Format_RGBA8888);
        painter->drawImage(0, 0, whole.scaled(size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }

private:
    std::shared_ptr<const Rgba8Image> image_;
};

template <class Item>
Qt3DCore::QBuffer* bufferOf(const std::vector<Item>& items, Qt3DCore::QNode* parent) {
    auto* buffer = new Qt3DCore::QBuffer(parent);
    buffer->setData(QByteArray(reinterpret_cast<const char*>(items.data()), items.size() * sizeof(Item)));
    return buffer;
}

} // namespace

QGeometryRenderer* makeStageMesh(const Mesh& mesh, Qt3DCore::QNode* parent) {
    using Qt3DCore::QAttribute;
    auto* renderer = new QGeometryRenderer(parent);
    auto* geometry = new Qt3DCore::QGeometry(renderer);
    Qt3DCore::QBuffer* vertices = bufferOf(mesh.vertices, geometry);
    const auto add = [&](const char* name, uint floats, uint offset) {
        geometry->addAttribute(
            new QAttribute(vertices, name, QAttribute::Float, floats, mesh.vertices.size(), offset, sizeof(Vertex)));
    };
    add("vertexPosition", 3, offsetof(Vertex, position));
    add("vertexNormal", 3, offsetof(Vertex, normal));
    add("vertexTexCoord", 2, offsetof(Vertex, uv));
    add("vertexColor", 3, offsetof(Vertex, colour));
    auto* indices = new QAttribute(bufferOf(mesh.indices, geometry), QAttribute::UnsignedInt, 1, mesh.indices.size());
    indices->setAttributeType(QAttribute::IndexAttribute);
    geometry->addAttribute(indices);
    renderer->setGeometry(geometry);
    return renderer;
}

QAbstractTexture* makeStageTexture(const Texture& texture, Qt3DCore::QNode* parent) {
    constexpr std::array wraps{QTextureWrapMode::Repeat, QTextureWrapMode::ClampToEdge,
                               QTextureWrapMode::MirroredRepeat};
    auto* made = new QTexture2D(parent);
    made->setGenerateMipMaps(true);
    made->setMinificationFilter(QAbstractTexture::LinearMipMapNearest);
    made->setMagnificationFilter(QAbstractTexture::Linear);
    made->setWrapMode(QTextureWrapMode(wraps.at(static_cast<std::size_t>(texture.wrap))));
    auto* image = new StageTextureImage(texture.image);
    image->update();
    made->addTextureImage(image);
    return made;
}

QEffect* makeStageEffect(bool translucent, Qt3DCore::QNode* parent) {
    auto* effect = new QEffect(parent);
    auto* technique = new QTechnique(effect);
    QGraphicsApiFilter* api = technique->graphicsApiFilter();
    api->setApi(QGraphicsApiFilter::OpenGL);
    api->setProfile(QGraphicsApiFilter::CoreProfile);
    api->setMajorVersion(3);
    api->setMinorVersion(2);
    auto* pass = new QRenderPass(technique);
    auto* program = new QShaderProgram(pass);
    program->setVertexShaderCode(stageVertexShader);
    program->setFragmentShaderCode(QByteArray("#version 150 core\nconst bool translucent = ") +
                                   (translucent ? "true;" : "false;") + stageFragmentShader);
    pass->setShaderProgram(program);

    auto* cull = new QCullFace(pass);
    cull->setMode(QCullFace::NoCulling);
    pass->addRenderState(cull);
    auto* depth = new QDepthTest(pass);
    depth->setDepthFunction(QDepthTest::LessOrEqual);
    pass->addRenderState(depth);
    if (translucent) {
        auto* blend = new QBlendEquationArguments(pass);
        blend->setSourceRgb(QBlendEquationArguments::SourceAlpha);
        blend->setDestinationRgb(QBlendEquationArguments::OneMinusSourceAlpha);
        blend->setSourceAlpha(QBlendEquationArguments::Zero);
        blend->setDestinationAlpha(QBlendEquationArguments::One);
        pass->addRenderState(blend);
        pass->addRenderState(new QBlendEquation(pass));
        pass->addRenderState(new QNoDepthMask(pass));
        // A plane that lies on the floor must not flicker through it.
        auto* offset = new QPolygonOffset(pass);
        offset->setScaleFactor(-0.1F);
        offset->setDepthSteps(-8);
        pass->addRenderState(offset);
    }
    technique->addRenderPass(pass);
    effect->addTechnique(technique);
    return effect;
}

} // namespace penumbra
