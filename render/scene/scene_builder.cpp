#include "render/scene/scene_builder.h"

#include "core/io/files.h"
#include "core/io/probe_file.h"
#include "render/clips/baked_clip.h"
#include "render/daylight/outdoors.h"
#include "render/lighting/probe_lights.h"
#include "render/planes/plane_builder.h"
#include "render/scene/model_shelf.h"
#include "render/scene/quality_limits.h"
#include "render/scene/site_parts.h"

#include <QCoreApplication>

#include <bit>

namespace penumbra {
namespace {

Model shaped(Model model, const Vec3& scale, bool bare) {
    for (Mesh& mesh : model.meshes) {
        transform(mesh, Affine(Eigen::Scaling(scale)));
        if (bare) {
            mesh.material = {};
            for (Vertex& vertex : mesh.vertices) {
                vertex.colour = Rgb::Ones();
            }
        }
    }
    return model;
}

/// `radius` is that of the shaped model. The result is rounded to half an octave, so that small moves need no new bake.
int largestSizePx(const VirtualObject& object, float radius, const Box& swept, const Camera& camera) {
    double scale = object.model.placement.scale.cwiseAbs().maxCoeff();
    for (const Keyframe& key : object.animation.keyframes) {
        scale = std::max(scale, key.scale.value_or(Vec3d::Zero()).cwiseAbs().maxCoeff());
    }
    const double distance = swept.exteriorDistance(camera.position.cast<float>()) + 0.6 * radius * scale;
    const double size = 2 * radius * scale / distance * std::max(camera.lens.fx, camera.lens.fy);
    return static_cast<int>(std::exp2(std::round(2 * std::log2(std::clamp(size, 32.0, 4096.0))) / 2));
}

} // namespace

struct SceneBuilder::Memos {
    using Gains = std::vector<float>;
    ModelShelf models;
    Memo<FileState, Read<RgbImage>> probes;
    Memo<std::vector<SitePart>, Site> sites;
    Memo<std::tuple<Shared<RgbImage>, Vec3d, Shared<Site>>, PlacedProbe> placedProbes;
    Memo<std::tuple<Shared<PlacedProbe>, int, int, CutRule>, LightSet> cuts;
    Memo<std::tuple<Shared<LightSet>, Gains>, LightSet> trimmed;
    Memo<std::tuple<Shared<Model>, Vec3, bool>, Model> shapes;
    Memo<Shared<Model>, Ball> balls;
    Memo<Shared<Model>, bool> closures;
    Memo<std::tuple<Shared<Model>, int>, BakedModel> bakes;
    Memo<std::tuple<Shared<MovingModel>, int>, BakedClip> bakedClips;
    Memo<std::tuple<Shared<Site>, Vec3, Stage>, SiteGrid> grids;
    Memo<std::tuple<Shared<SiteGrid>, Shared<LightSet>>, std::vector<RadianceFit>> ambients;
    Memo<std::tuple<Shared<SiteGrid>, Shared<LightSet>>, LightVisibility> visibilities;
    PlaneBuilder planes;
    OutdoorsBuilder outdoors;

    void sweep() {
        outdoors.sweep();
        [](auto&... each) { (each.sweep(), ...); }(models, probes, sites, placedProbes, cuts, trimmed, shapes, balls,
                                                   closures, bakes, bakedClips, grids, ambients, visibilities);
    }
};

class SceneBuilder::Work {
    Q_DECLARE_TR_FUNCTIONS(Render)

public:
    Work(Memos& memos, const Project& project, Warnings& warnings, const Progress& progress)
        : memos_(memos), project_(project), warnings_(warnings), progress_(progress),
          scene_{project.camera, project.video, project.settings} {}

    Scene run() {
        scene_.settings.quality = affordableQuality(project_, warnings_);
        addSite();
        addLights();
        addObjects();
        if (!project_.settings.classic) {
            addVolumes();
        }
        memos_.planes.addTo(scene_, project_, warnings_, progress_);
        return scene_;
    }

private:
    [[nodiscard]] ModelShelf::Reader reader() const { return {warnings_, progress_, done_}; }

    [[nodiscard]] bool followsDaylight() const {
        return project_.lighting == Lighting::Outdoor && !project_.settings.classic &&
               !project_.environment.file.empty();
    }

    void addSite() {
        std::vector<SitePart> parts;
        for (const PlacedModel& placed : project_.realModels) {
            if (placed.visible) {
                parts.push_back({memos_.models.model(placed, reader()), placed.placement, placed.role});
            }
        }
        scene_.site = memos_.sites.get(parts, [&] { return joinSite(parts); });
    }

    void addLights() {
        done_ = 0.1;
        const Environment& environment = project_.environment;
        const auto readMap = [&] {
            progress_.report(tr("Reading the light probe"), done_);
            Read<RgbImage> read;
            read.value = toWorkingSize(environment.file.empty() ? RgbImage(2, 1, Rgb::Constant(0.5F))
                                                                : readProbe(environment.file, read.warnings));
            return read;
        };
        const Shared<RgbImage> map = valueOf(memos_.probes.get(FileState::of(environment.file), readMap), warnings_);
        scene_.probe = memos_.placedProbes.get({map, environment.position, scene_.site}, [&] {
            return placeProbe(*map, environment.position.cast<float>(), *scene_.site, progress_);
        });
        const Quality& quality = scene_.settings.quality;
        const CutRule rule = project_.settings.classic ? CutRule::Plain : CutRule::Adaptive;
        const int shadowed = quality.shadowLights;
        if (project_.lighting == Lighting::Outdoor && project_.settings.classic) {
            warnings_.push_back({{},
                                 tr("The classic pipeline does not follow the daylight."),
                                 tr("The objects keep the light of the probe.")});
        }
        if (followsDaylight()) {
            cut_ = memos_.outdoors.cut(project_, quality, map, scene_.site, warnings_, progress_);
        } else {
            cut_ = memos_.cuts.get({scene_.probe, quality.lights, shadowed, rule}, [&] {
                progress_.report(tr("Cutting the probe into lights"), 0.2);
                return lightsFromProbe(*scene_.probe, quality.lights, shadowed, rule);
            });
        }
        const Memos::Gains gains = trimGains(*cut_, project_.settings.trims);
        scene_.lights = memos_.trimmed.get({cut_, gains}, [&] {
            LightSet lights = *cut_;
            for (std::size_t i = 0; i < gains.size(); ++i) {
                lights.lights[i].gain = gains[i];
            }
            return lights;
        });
    }

    /// Each of these returns a box that holds the object at every time.
    Box addRigidShape(const VirtualObject& object, SceneObject& added) {
        const Shared<Model> source = memos_.models.model(object.model, reader());
        const Box bounds = source->bounds();
        Box swept = sweptBounds(bounds, added.placement, object.animation);
        added.bounds = bounds.transformed(Affine(Eigen::Scaling(added.shapeScale)));
        const bool bare = object.material.has_value();
        added.model = memos_.shapes.get({source, added.shapeScale, bare},
                                        [&] { return shaped(*source, added.shapeScale, bare); });
        const float radius = memos_.balls.get(added.model, [&] { return ballAround(*added.model); })->radius;
        added.sizePx = largestSizePx(object, radius, swept, project_.camera);
        return swept;
    }

    Box addMovingShape(const VirtualObject& object, SceneObject& added) {
        added.moving = memos_.models.moving(object.model, *object.animation.clip, added.shapeScale,
                                            object.material.has_value(), reader());
        added.model = {added.moving, &added.moving->model()};
        added.bounds = added.moving->bounds();
        Box swept =
            sweptBounds(added.bounds.transformed(Affine(Eigen::Scaling(added.shapeScale.cwiseInverse().eval()))),
                        added.placement, object.animation);
        // A whole octave, since a clip takes long to bake.
        const unsigned sizePx = largestSizePx(object, added.moving->bodyBall().radius, swept, project_.camera);
        added.sizePx = static_cast<int>(std::bit_ceil(sizePx));
        return swept;
    }

    void bake(const Path& file, SceneObject& added) {
        const auto announce = [&] { progress_.report(tr("Preparing %1").arg(toQString(file.filename())), done_); };
        try {
            if (added.moving) {
                added.bakedClip = memos_.bakedClips.get({added.moving, added.sizePx}, [&] {
                    announce();
                    return bakeClip(added.moving, added.sizePx, progress_);
                });
                added.baked = {added.bakedClip, &added.bakedClip->model};
            } else {
                added.baked = memos_.bakes.get({added.model, added.sizePx}, [&] {
                    announce();
                    return bakeModel(*added.model, added.sizePx, progress_);
                });
            }
        } catch (const std::length_error&) {
            throw InputError(
                file, tr("Even when simplified, the model has more than %L1 vertices.").arg(BakedModel::mostVertices),
                tr("Join its parts, or reduce it in a modelling program."));
        }
    }

    void addObjects() {
        Box everywhere;
        for (const VirtualObject& object : project_.virtualObjects) {
            done_ += 0.7 / project_.virtualObjects.size();
            if (!object.model.visible) {
                continue;
            }
            const Placement& placement = object.model.placement;
            SceneObject& added = scene_.objects.emplace_back();
            added.index = &object - project_.virtualObjects.data();
            added.placement = placement;
            added.animation = object.animation;
            added.shapeScale = (placement.scale / placement.scale.cwiseAbs().maxCoeff()).cast<float>();
            if (object.material) {
                added.material = materialOf(*object.material);
            }
            everywhere.extend(object.animation.clip ? addMovingShape(object, added) : addRigidShape(object, added));
            if (project_.settings.classic) {
                added.closed = *memos_.closures.get(added.model, [&] { return Solid(*added.model).closed(); });
            } else {
                bake(object.model.file, added);
            }
        }
        scene_.stage = everywhere.isEmpty() ? Stage{scene_.probe->position, 2} : Stage::around(everywhere);
    }

    void addVolumes() {
        const Site& site = *scene_.site;
        scene_.grid = memos_.grids.get({scene_.site, scene_.probe->position, scene_.stage}, [&] {
            return makeSiteGrid(site, scene_.probe->position, scene_.stage, progress_);
        });
        scene_.visibility = memos_.visibilities.get({scene_.grid, cut_}, [&] {
            progress_.report(tr("Finding the site's shadows"), 0.8);
            return gatherVisibility(*scene_.grid, site, *cut_, progress_);
        });
        if (followsDaylight()) {
            scene_.outdoors = memos_.outdoors.finish(
                project_, {scene_.site, nullptr, scene_.grid, scene_.lights, scene_.visibility}, warnings_, progress_);
            return;
        }
        scene_.ambient = memos_.ambients.get({scene_.grid, scene_.lights}, [&] {
            progress_.report(tr("Gathering the site's light"), 0.9);
            return gatherAmbient(*scene_.grid, site, *scene_.probe, *scene_.lights, *scene_.visibility, progress_);
        });
    }

    Memos& memos_;
    const Project& project_;
    Warnings& warnings_;
    const Progress& progress_;
    Scene scene_;
    Shared<LightSet> cut_;
    double done_ = 0;
};

SceneBuilder::SceneBuilder() : memos_(std::make_unique<Memos>()) {}

SceneBuilder::~SceneBuilder() = default;

Scene SceneBuilder::build(const Project& project, Warnings& warnings, const Progress& progress) {
    Scene scene = Work(*memos_, project, warnings, progress).run();
    memos_->sweep();
    return scene;
}

} // namespace penumbra
