#include "render/showcase/exhibit/exhibit_builder.h"

#include "calibration/projector/measure_albedo.h"
#include "core/parallel.h"
#include "render/scene/model_shelf.h"
#include "render/showcase/exhibit/exhibit_checks.h"
#include "render/showcase/exhibit/showcase_text.h"

namespace penumbra::showcase {
namespace {

constexpr int albedoPoints = 600000;
constexpr int finePoints = 120000;
constexpr int coarsePoints = 9000;

using Bodies = std::vector<Shared<Body>>;
using SideList = std::vector<Solid::Sides>;

AlbedoAtlas paintAlbedo(const World& site, const SideList& sides, const CapturedAlbedo& captured,
                        const Progress& progress) {
    AlbedoAtlas atlas{Lattice(site, sides, albedoPoints, progress), {}};
    atlas.values.resize(atlas.lattice.points().size());
    const auto paint = [&](int i) {
        const Spot spot = site.spotAt(atlas.lattice.points()[i]);
        const CapturedAlbedo::Sample sample = captured.at(spot.position, spot.normal);
        atlas.values[i] = sample.confidence * sample.albedo.homogeneous();
    };
    parallelFor(atlas.lattice.size(), paint, progress);
    return atlas;
}

} // namespace

struct ExhibitBuilder::Memos {
    ModelShelf models;
    Memo<std::tuple<Shared<Model>, std::optional<Material>, bool>, Body> bodies;
    Memo<std::tuple<Bodies, std::vector<Stance>>, World> sites;
    Memo<Lens, Optics> optics;
    Memo<std::tuple<Shared<Optics>, Lookout, Shared<World>>, Feather> feathers;
    Memo<std::tuple<Shared<World>, Showcase, std::vector<FileState>>, Read<CapturedAlbedo>> captures;
    Memo<std::tuple<Shared<CapturedAlbedo>, SideList>, AlbedoAtlas> atlases;
    Memo<std::tuple<Bodies, std::size_t, std::vector<Stance>, SideList, Shared<CapturedAlbedo>>, Surfaces> surfaces;

    void sweep() {
        [](auto&... each) { (each.sweep(), ...); }(models, bodies, sites, optics, feathers, captures, atlases,
                                                   surfaces);
    }
};

class ExhibitBuilder::Work {
public:
    Work(Memos& memos, const Project& project, Warnings& warnings, const Progress& progress)
        : memos_(memos), project_(project), warnings_(warnings), progress_(progress) {}

    Exhibit run() {
        exhibit_.setup = showcaseOf(project_);
        const bool radiosity = exhibit_.setup.method == ShowcaseMethod::Radiosity;
        addLights();
        addRealParts(radiosity || !exhibit_.setup.captures.empty());
        const Shared<CapturedAlbedo> captured = addCaptures();
        addObjects(radiosity);
        addViews();
        if (radiosity) {
            addSurfaces(captured);
        }
        checkExhibit(exhibit_, project_, captured.get(), warnings_);
        return exhibit_;
    }

private:
    void addPiece(const PlacedModel& placed, const std::optional<PlainMaterial>& plain, const Animation& animation,
                  int object, bool charted) {
        const ModelShelf::Reader reader{warnings_, progress_};
        const Shared<MovingModel> moving =
            animation.clip ? memos_.models.moving(placed, *animation.clip, Vec3::Ones(), false, reader) : nullptr;
        const Shared<Model> source =
            moving ? Shared<Model>(moving, &moving->model()) : memos_.models.model(placed, reader);
        const std::optional<Material> material = plain ? std::optional(materialOf(*plain)) : std::nullopt;
        bodies_.push_back(
            memos_.bodies.get({source, material, charted}, [&] { return Body(*source, moving, material, charted); }));
        stances_.push_back({.worldFromBody = worldFromObject(placed.placement).matrix()});
        exhibit_.pieces.push_back({bodies_.back(), object, placed.placement, animation});
    }

    void addLights() {
        for (const LightType type : {LightType::Point, LightType::Area}) {
            exhibit_.pointLights = static_cast<int>(exhibit_.lights.size());
            for (int i = 0; i < std::ssize(exhibit_.setup.lights); ++i) {
                if (exhibit_.setup.lights[i].visible && exhibit_.setup.lights[i].type == type) {
                    exhibit_.lights.push_back(i);
                }
            }
        }
    }

    void addRealParts(bool charted) {
        for (const PlacedModel& placed : project_.realModels) {
            if (placed.visible) {
                addPiece(placed, placed.albedo ? std::optional(PlainMaterial{.albedo = *placed.albedo}) : std::nullopt,
                         {}, -1, charted);
            }
        }
        exhibit_.realPieces = bodies_.size();
        exhibit_.site = memos_.sites.get({bodies_, stances_}, [&] { return World(bodies_, stances_, bodies_.size()); });
        exhibit_.siteBounds = exhibit_.site->real().bounds();
    }

    void addObjects(bool charted) {
        for (int i = 0; i < std::ssize(project_.virtualObjects); ++i) {
            if (const VirtualObject& object = project_.virtualObjects[i]; object.model.visible) {
                addPiece(object.model, object.material, object.animation, i, charted);
            }
        }
    }

    /// By mesh, of the bodies so far. The inside of a closed body counts only if a light stands in it.
    [[nodiscard]] SideList sides() const {
        SideList list;
        for (std::size_t i = 0; i < bodies_.size(); ++i) {
            const Solid& solid = bodies_[i]->solid();
            const Affine bodyFromWorld = Affine(stances_[i].worldFromBody).inverse();
            const bool room = std::ranges::any_of(exhibit_.lights, [&](int light) {
                const Lamp lamp(exhibit_.setup.lights[light]);
                return solid.holds(bodyFromWorld * Vec3(lamp.centre + Lookout::nearestMetres * lamp.normal));
            });
            for (std::size_t mesh = 0; mesh < solid.model().meshes.size(); ++mesh) {
                list.push_back(room ? Solid::Sides::Both : solid.sides(mesh));
            }
        }
        return list;
    }

    Shared<CapturedAlbedo> addCaptures() {
        if (exhibit_.setup.captures.empty() || bodies_.empty()) {
            return nullptr;
        }
        Showcase measured{.projectors = exhibit_.setup.projectors, .captures = exhibit_.setup.captures};
        // What cannot change the result must not cause it to be measured again.
        measured.projectors.resize(std::ranges::max(measured.captures, {}, &ReflectanceCapture::projector).projector +
                                   1);
        for (int i = 0; i < std::ssize(measured.projectors); ++i) {
            Projector& projector = measured.projectors[i];
            projector.screen.clear();
            projector.delayMs = 0;
            if (std::ranges::count(measured.captures, i, &ReflectanceCapture::projector) == 0) {
                projector = {};
            }
        }
        std::vector<Path*> photographs;
        addAssetPaths(measured, photographs);
        std::vector<FileState> files(photographs.size());
        std::ranges::transform(photographs, files.begin(), [](const Path* file) { return FileState::of(*file); });
        const auto measure = [&] {
            Read<CapturedAlbedo> read;
            read.value = measureAlbedo(measured, exhibit_.site->real(), read.warnings, progress_);
            return read;
        };
        Shared<CapturedAlbedo> captured =
            valueOf(memos_.captures.get({exhibit_.site, measured, files}, measure), warnings_);
        const SideList painted = sides();
        exhibit_.albedo = memos_.atlases.get({captured, painted}, [&] {
            progress_.report(Text::tr("Laying the captured colours on the real parts"), 0);
            return paintAlbedo(*exhibit_.site, painted, *captured, progress_);
        });
        return captured;
    }

    Shared<Optics> optics(const Lens& lens) {
        return memos_.optics.get(lens, [&] { return Optics(lens); });
    }

    void addViews() {
        for (const Projector& projector : exhibit_.setup.projectors) {
            progress_.throwIfCancelled();
            const Pose pose = cameraFromWorld(projector.camera, 0.0);
            Exhibit::ProjectorView& view = exhibit_.projectors.emplace_back();
            view.optics = optics(projector.camera.lens);
            view.lookout = view.optics->lookout(pose);
            view.feather = memos_.feathers.get({view.optics, view.lookout, exhibit_.site},
                                               [&] { return featherOf(*view.optics, pose, *exhibit_.site); });
        }
        for (const Observer& observer : exhibit_.setup.observers) {
            exhibit_.observers.push_back({optics(overlayLens(observer)), optics(observer.camera.lens)});
        }
    }

    void addSurfaces(const Shared<CapturedAlbedo>& captured) {
        const SideList lit = sides();
        exhibit_.surfaces = memos_.surfaces.get({bodies_, exhibit_.realPieces, stances_, lit, captured}, [&] {
            progress_.report(Text::tr("Dividing the surfaces into patches"), 0);
            const World world(bodies_, stances_, exhibit_.realPieces);
            return Surfaces{bodies_, exhibit_.realPieces, captured, Lattice(world, lit, finePoints, progress_),
                            Lattice(world, lit, coarsePoints, progress_)};
        });
    }

    Memos& memos_;
    const Project& project_;
    Warnings& warnings_;
    const Progress& progress_;
    Exhibit exhibit_;
    Bodies bodies_;
    std::vector<Stance> stances_; ///< as they are placed, without their animations
};

ExhibitBuilder::ExhibitBuilder() : memos_(std::make_unique<Memos>()) {}

ExhibitBuilder::~ExhibitBuilder() = default;

Exhibit ExhibitBuilder::build(const Project& project, Warnings& warnings, const Progress& progress) {
    Exhibit exhibit = Work(*memos_, project, warnings, progress).run();
    memos_->sweep();
    return exhibit;
}

} // namespace penumbra::showcase
