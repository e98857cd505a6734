#include "capture/simulated/showcase/simulated_bench.h"

#include "calibration/lens/board_print.h"
#include "calibration/projector/photograph_mean.h"
#include "calibration/projector/projector_text.h"
#include "capture/demo/shapes.h"

namespace penumbra {
namespace {

constexpr double benchFramesPerSecond = 30;

Projector hiddenProjector(Projector projector) {
    Camera& camera = projector.camera;
    const double distance = (camera.lookAt - camera.position).norm();
    camera.lens.fx *= 1.04;
    camera.lens.fy *= 1.04;
    camera.lens.cx -= 0.01 * camera.lens.width;
    camera.lens.cy += 0.03 * camera.lens.height;
    camera.position += distance * Vec3d(0.02, -0.015, 0.01);
    camera.rollDeg += 0.6;
    projector.intensity.array() *= Eigen::Array3d(0.9, 0.95, 0.8);
    projector.blackLevel = 0.004;
    projector.response = {Response::Curve::Gamma, 2.4};
    projector.delayMs = 140;
    return projector;
}

void carryRound(Camera& camera, double panDeg) {
    camera.position =
        camera.lookAt + Eigen::AngleAxisd(radians(panDeg), Vec3d::UnitZ()) * (camera.position - camera.lookAt);
}

Camera hiddenCamera(const Camera& projector) {
    const Lens& beam = projector.lens;
    const int width = std::min(beam.width, 640);
    const int height = width * 3 / 4;
    const double focalPx = 0.9 * std::min(beam.fx * width / beam.width, beam.fy * height / beam.height);
    // A projector's picture need not lie about its axis.
    const Vec3d middle = (projector.lookAt - projector.position).norm() * beam.ray(Vec2d(beam.width, beam.height) / 2);
    Camera camera{.lens = {width, height, focalPx, focalPx, 0.51 * width, 0.49 * height, {-0.01, 0, 0, 0, 0}},
                  .position = projector.position,
                  .lookAt = cameraFromWorld(projector, 0.0).inverse() * middle,
                  .rollDeg = -1};
    carryRound(camera, 16);
    return camera;
}

} // namespace

SimulatedBench::SimulatedBench(std::shared_ptr<const Model> site, Projector projector, Camera camera)
    : site_(std::move(site)), projector_(std::move(projector)), camera_(std::move(camera)),
      sent_{{0, evenPattern(sizeOf(projector_.camera.lens), 0)}} {}

QRect SimulatedBench::cardArea() const {
    const RayCaster caster(*site_);
    const Eigen::Matrix3d worldFromCamera = cameraFromWorld(camera_, 0.0).linear().transpose();
    const Lens& lens = camera_.lens;
    const int reach = lens.width / 24;
    const auto quality = [&](const QPoint& middle) {
        std::optional<Surface> first;
        double least = 1;
        for (int i = 0; i < 25 && least > 0; ++i) {
            const std::div_t step = std::div(i, 5);
            const Vec2d pixel = Vec2d(middle.x(), middle.y()) + Vec2d(step.rem - 2, step.quot - 2) * reach / 2;
            const std::optional<Surface> at = findSurface(*site_, caster, camera_.position.cast<float>(),
                                                          (worldFromCamera * lens.ray(pixel)).cast<float>());
            first = i == 0 ? at : first;
            if (!at || !first) {
                return 0.0;
            }
            const Vec3 way = projector_.camera.position.cast<float>() - at->position;
            const Lens& beam = projector_.camera.lens;
            const Vec2d place = beam.pixelOf(cameraFromWorld(projector_.camera, 0.0) * at->position.cast<double>())
                                    .value_or(Vec2d(-1, -1));
            const bool fit = at->normal.dot(first->normal) > 0.999F &&
                             std::abs(first->normal.dot(at->position - first->position)) < 1e-3F * at->hit.distance &&
                             QRectF(0, 0, beam.width, beam.height).contains(place.x(), place.y()) &&
                             !caster.blocked(liftedOff(at->position, at->faceNormal), way, 1);
            least = std::min<double>(least, fit ? at->normal.dot(way.normalized()) : 0);
        }
        return least;
    };
    QRect best;
    double bestScore = 0;
    for (int y = reach; y + reach < lens.height; y += reach / 2 + 1) {
        for (int x = reach; x + reach < lens.width; x += reach / 2 + 1) {
            const double score = quality({x, y}) / (1 + std::hypot(x - lens.cx, y - lens.cy) / lens.width);
            if (score > bestScore) {
                bestScore = score;
                best = QRect(x - reach, y - reach, 2 * reach, 2 * reach);
            }
        }
    }
    return best;
}

ProjectorTransport SimulatedBench::boardTransport(const Board& board, int pose, const Progress& progress) const {
    // A hand holds it in the middle of the light, as large as fits, and tilts it another way each time.
    const BoardPrint print(board);
    const Eigen::AlignedBox2d sheet = print.sheet();
    const double distance = (camera_.lookAt - camera_.position).norm();
    const double scale = 0.85 * distance * camera_.lens.height / camera_.lens.fy / sheet.diagonal().norm();
    const double turn = 2.4 * pose;
    const Eigen::Affine3d worldFromBoard =
        cameraFromWorld(camera_, 0.0).inverse() *
        Eigen::Translation3d(0.03 * distance * std::sin(turn), 0, distance * (1 + 0.08 * std::cos(1.7 * pose))) *
        Eigen::AngleAxisd(radians(28.0), Vec3d(std::cos(turn), std::sin(turn), 0)) * Eigen::Scaling(scale);
    Model model{{shapes::rectangle(Vec3(sheet.min().x(), sheet.min().y(), 0), Vec3(sheet.sizes().x(), 0, 0),
                                   Vec3(0, sheet.sizes().y(), 0))}};
    transform(model.meshes.front(), worldFromBoard.cast<float>());
    const Eigen::Affine3d boardFromWorld = worldFromBoard.inverse();
    const auto ink = [&](const Vec2d&, Surface& surface) {
        const Vec3d place = boardFromWorld * surface.position.cast<double>();
        surface.albedo = Rgb::Constant(print.inked(place.head<2>()) ? 0.04F : 0.6F);
    };
    return {model, projector_, camera_, ink, progress};
}

void SimulatedBench::stage(const Staging& staging, const Progress& progress) {
    staging_.covered = staging.covered;
    radiance_ = {};
    if (transport_ && staging_ == staging) {
        return;
    }
    progress.report(ProjectorText::tr("Setting up the simulated rig"), 0);
    if (staging.board) {
        transport_ = boardTransport(*staging.board, staging.boardPose, progress);
    } else {
        Model moved = *site_;
        for (Mesh& mesh : moved.meshes) {
            transform(mesh, worldFromObject(staging.objectPose));
        }
        const QRectF card = staging.card ? cardArea() : QRect();
        const auto layCard = [&](const Vec2d& pixel, Surface& surface) {
            if (card.contains(pixel.x() + 0.5, pixel.y() + 0.5)) {
                surface.albedo = Rgb::Constant(static_cast<float>(staging.card.value_or(0)));
            }
        };
        transport_ = ProjectorTransport(moved, projector_, camera_, layCard, progress);
    }
    staging_ = staging;
}

double SimulatedBench::show(const Pattern& pattern) {
    if (QSize(pattern.width, pattern.height) != sizeOf(projector_.camera.lens)) {
        throw InputError({}, ProjectorText::tr("The simulated projector has another size of picture."),
                         ProjectorText::tr("Switch the simulated rig off and on again."));
    }
    const double now = static_cast<double>(frame_) / benchFramesPerSecond;
    sent_.push_back({now + projector_.delayMs / 1000, pattern});
    return now;
}

RigFrame SimulatedBench::frameAfter(double seconds, const Progress& progress) {
    progress.throwIfCancelled();
    if (!transport_) {
        stage(staging_, progress);
    }
    frame_ = std::max<std::int64_t>(frame_ + 1, std::llround(std::ceil(seconds * benchFramesPerSecond + 1e-6)));
    const double now = static_cast<double>(frame_) / benchFramesPerSecond;
    while (sent_.size() > 1 && sent_[1].shownSeconds <= now) {
        sent_.erase(sent_.begin());
        radiance_ = {};
    }
    if (radiance_.empty() && transport_) {
        const double roomLight =
            0.03 * projector_.intensity.mean() / (projector_.camera.position - camera_.lookAt).squaredNorm();
        radiance_ =
            transport_->radiance(staging_.covered ? nullptr : &sent_.front().pattern, static_cast<float>(roomLight));
    }
    // Each exposure catches the colour wheel at another point of its turn.
    const auto phase = static_cast<float>(std::fmod(2.4 * static_cast<double>(frame_), 2 * std::numbers::pi));
    const Eigen::Array3f gain = exposure_ * (1 + 0.08F * Eigen::Array3f(phase, phase + 2.1F, phase + 4.2F).sin());
    RgbImage caught = radiance_;
    for (Rgb& pixel : caught.pixels) {
        pixel.array() *= gain;
    }
    Frame picture = codedPhotograph(caught, SampleType::U8);
    return {
        .frame = std::make_shared<Frame>(sensor_.expose(std::move(picture), frame_)), .number = frame_, .seconds = now};
}

void simulateShowcaseDevices(Project& project) {
    const std::vector<Projector>& projectors = showcaseOf(project).projectors;
    for (std::size_t i = 0; i < projectors.size(); ++i) {
        const std::optional<Projector>& truth = projectorSessionOf(project, i).simulated;
        if (!truth || sizeOf(truth->camera.lens) != sizeOf(projectors[i].camera.lens)) {
            editProjectorSession(project, i).simulated = hiddenProjector(projectors[i]);
        }
    }
    if (!projectors.empty() && !reflectanceSessionOf(project).simulatedCamera) {
        project.reflectanceSession.edit().simulatedCamera = hiddenCamera(projectors.front().camera);
    }
}

void moveSimulatedCamera(Project& project, double panDeg) {
    if (std::optional<Camera>& camera = project.reflectanceSession.edit().simulatedCamera) {
        carryRound(*camera, panDeg);
    }
}

} // namespace penumbra
