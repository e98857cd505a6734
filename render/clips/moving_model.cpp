#include "render/clips/moving_model.h"

#include <Eigen/SVD>
#include <QCoreApplication>

namespace penumbra {
namespace {

struct Spread {
    Vec3d centre = Vec3d::Zero();
    double radius = 0; ///< the root mean square
};

Spread spreadOf(const std::vector<Vertex>& vertices) {
    Spread spread;
    for (const Vertex& vertex : vertices) {
        spread.centre += vertex.position.cast<double>() / vertices.size();
    }
    for (const Vertex& vertex : vertices) {
        spread.radius += (vertex.position.cast<double>() - spread.centre).squaredNorm() / vertices.size();
    }
    spread.radius = std::sqrt(spread.radius);
    return spread;
}

double squaredGap(const std::vector<Vertex>& first, const std::vector<Vertex>& second) {
    double sum = 0;
    for (std::size_t i = 0; i < first.size(); ++i) {
        sum += (first[i].position - second[i].position).squaredNorm();
    }
    return sum;
}

} // namespace

MovingModel::MovingModel(Shared<Puppet> puppet, std::size_t clip, const Vec3& scale, bool bare)
    : puppet_(std::move(puppet)), clip_(clip), scale_(scale), bare_(bare), model_(puppet_->bound) {
    const double length = puppet_->clips.at(clip).seconds;
    const double affordable = std::clamp(1e7 / puppet_->influenceOfVertex.size(), 64.0, 1200.0);
    const auto steps = static_cast<int>(std::clamp(60 * length, 16.0, affordable));
    for (int step = 0; step <= steps; ++step) {
        samples_.push_back(length * step / steps);
    }
    chooseBody();
    measure();
    setVertices(model_, largest_);
    for (Mesh& mesh : model_.meshes) {
        if (scale.prod() < 0) {
            std::ranges::reverse(mesh.indices);
        }
        if (bare) {
            mesh.material = {};
        }
    }
}

std::vector<Vertex> MovingModel::scaledVertices(const Posture& posture) const {
    std::vector<Vertex> vertices = puppet_->vertices(posture);
    for (Vertex& vertex : vertices) {
        vertex.position = vertex.position.cwiseProduct(scale_);
        if (!(vertex.position.squaredNorm() < farthestMetres * farthestMetres)) {
            vertex.position = Vec3::Constant(farthestMetres);
        }
        vertex.normal = vertex.normal.cwiseQuotient(scale_).normalized();
        vertex.colour = bare_ ? Rgb::Ones() : vertex.colour;
    }
    return vertices;
}

void MovingModel::chooseBody() {
    const std::size_t stride = samples_.size() / 16;
    const auto sample = [&](std::size_t i) { return scaledVertices(puppet_->skeleton.posture(clip(), samples_[i])); };
    double widest = -1;
    for (std::size_t i = 0; i < samples_.size(); i += stride) {
        std::vector<Vertex> vertices = sample(i);
        // The margin keeps rounding from choosing among the poses of a model that keeps its size.
        if (const double radius = spreadOf(vertices).radius; radius > 1.001 * widest) {
            widest = radius;
            largestAt_ = samples_[i];
            largest_ = std::move(vertices);
        }
    }
    double whole = 0;
    double left = 0;
    for (std::size_t i = 0; i < samples_.size(); i += stride) {
        const std::vector<Vertex> vertices = sample(i);
        whole += squaredGap(vertices, largest_);
        left += squaredGap(fitted(vertices).vertices, largest_);
    }
    // Otherwise the parts that stand still would move in the body's frame, for little gain.
    travels_ = left < 0.25 * whole;
}

/// By Kabsch's method, with an even scale.
MovingModel::Shape MovingModel::fitted(std::vector<Vertex> vertices) const {
    const Spread now = spreadOf(vertices);
    const Spread body = spreadOf(largest_);
    constexpr double speck = 1e-4;
    const double size = std::max(now.radius / std::max(body.radius, 1e-30), speck);
    Eigen::Matrix3d covariance = Eigen::Matrix3d::Zero();
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        covariance += (vertices[i].position.cast<double>() - now.centre) *
                      (largest_[i].position.cast<double>() - body.centre).transpose();
    }
    const Eigen::JacobiSVD<Eigen::Matrix3d> svd(covariance, Eigen::ComputeFullU | Eigen::ComputeFullV);
    const Vec3d handed(1, 1, svd.matrixU().determinant() * svd.matrixV().determinant());
    const Mat3 rotation = (svd.matrixU() * handed.asDiagonal() * svd.matrixV().transpose()).cast<float>();

    Shape shape{std::move(vertices)};
    shape.modelFromBody.linear() = static_cast<float>(size) * rotation;
    shape.modelFromBody.translation() =
        now.centre.cast<float>() - shape.modelFromBody.linear() * body.centre.cast<float>();
    const Affine bodyFromModel = shape.modelFromBody.inverse();
    for (Vertex& vertex : shape.vertices) {
        vertex.position = bodyFromModel * vertex.position;
        vertex.normal = rotation.transpose() * vertex.normal;
    }
    if (size == speck) {
        shape.vertices = largest_;
    }
    return shape;
}

void MovingModel::measure() {
    for (const double seconds : samples_) {
        const Shape shape = shapeAt(seconds);
        for (const Vertex& vertex : shape.vertices) {
            bodyBounds_.extend(vertex.position);
            bounds_.extend(shape.modelFromBody * vertex.position);
        }
    }
    bodyBall_ = {bodyBounds_.center(), 1e-6F};
    for (const double seconds : samples_) {
        for (const Vertex& vertex : shapeAt(seconds).vertices) {
            bodyBall_.radius = std::max(bodyBall_.radius, (vertex.position - bodyBall_.centre).norm());
        }
    }
}

double MovingModel::clipSeconds(const Clip& playing, double seconds) const {
    const double length = clip().seconds;
    const double played = playing.speed * seconds + (playing.speed < 0 ? length : 0);
    return playing.loop && length > 0 ? played - length * std::floor(played / length) : std::clamp(played, 0.0, length);
}

MovingModel::Shape MovingModel::shapeAt(double clipSeconds) const {
    std::vector<Vertex> vertices = scaledVertices(puppet_->skeleton.posture(clip(), clipSeconds));
    return travels_ ? fitted(std::move(vertices)) : Shape{std::move(vertices)};
}

Model MovingModel::contorted() const {
    const auto anyDirection = [](int node) { return spiralDirection(node * 37 % 101, 101); };
    ModelClip bent = clip();
    for (ModelClip::Channel& channel : bent.channels) {
        for (Eigen::Quaternionf& rotation : channel.rotation.values) {
            rotation *= Eigen::Quaternionf(Eigen::AngleAxisf(0.7F, anyDirection(channel.node)));
        }
    }
    Posture posture = puppet_->skeleton.posture(bent, largestAt_);
    // For joints that slide, and so that parts which merely touch are not joined.
    const float shift = 0.05F * bodyBall_.radius / scale_.cwiseAbs().maxCoeff();
    for (std::size_t joint = 0; joint < posture.modelFromBound.size(); ++joint) {
        posture.modelFromBound[joint].translation() += shift * anyDirection(puppet_->skeleton.joints[joint].node + 50);
    }
    for (const ModelClip::Morph& morph : bent.morphs) {
        posture.morphWeights[morph.target] = 1 - 0.1F * static_cast<float>(morph.target % 5);
    }
    Model result = model_;
    setVertices(result, scaledVertices(posture));
    return result;
}

std::size_t findClip(const Puppet& puppet, const Clip& wanted, const Path& file) {
    QStringList names;
    for (const ModelClip& clip : puppet.clips) {
        if (wanted.name.empty() || clip.name == wanted.name) {
            return names.size();
        }
        names << '"' + QString::fromStdString(clip.name) + '"';
    }
    if (names.isEmpty()) {
        throw InputError(file, QCoreApplication::translate("Render", "The model has no clips."),
                         QCoreApplication::translate("Render", "Export it with its animations, or choose no clip."));
    }
    throw InputError(
        file,
        QCoreApplication::translate("Render", "The model has no clip \"%1\".").arg(QString::fromStdString(wanted.name)),
        QCoreApplication::translate("Render", "Choose one of %1.").arg(names.join(", ")));
}

} // namespace penumbra
