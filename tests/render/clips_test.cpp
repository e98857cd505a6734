#include "core/io/puppet_file.h"
#include "render/clips/baked_clip.h"
#include "tests/core/skinned_column.h"
#include "tests/render/studio.h"
#include "tests/support/registry.h"

using namespace penumbra;
using test::SkinnedColumn;

/// A model's own clips, from the file to the picture.
class ClipsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    Path column(const std::function<void(QJsonObject&)>& alter = {}) {
        const QString file = folder_.filePath(alter ? "altered.gltf" : "column.gltf");
        SkinnedColumn::write(file, alter);
        return toPath(file);
    }

    /// How far the corner of `truth` that is missed most lies from the nearest vertex.
    static float worstMiss(const Model& model, const Mesh& truth, const Affine& moved = Affine::Identity()) {
        float worst = 0;
        for (const Vertex& wanted : truth.vertices) {
            float nearest = 1e9F;
            for (const Vertex& vertex : model.meshes.at(0).vertices) {
                nearest = std::min(nearest, (moved * vertex.position - wanted.position).norm());
            }
            worst = std::max(worst, nearest);
        }
        return worst;
    }

    void furnish(test::Studio& studio, const std::string& clip) {
        studio.project.camera.lens = {160, 120, 170, 170, 79.5, 59.5};
        studio.project.settings.quality = {.lights = 16, .shadowLights = 4, .mapSize = 256};
        studio.setProbe(test::TestSky(Rgb::Constant(0.3F), 256).addSun({0.3F, 1, 1}, 2, Rgb::Constant(1.5F)).map);
        studio.addReal(test::Studio::floor());
        studio.project.virtualObjects.push_back(
            {{.file = column()}, PlainMaterial(), {.clip = Clip{.name = clip, .loop = false}}});
    }

    struct Gap {
        float rms = 0;
        float worst = 0;
    };

    static Gap gapOf(const RgbImage& a, const RgbImage& b) {
        Gap gap;
        for (std::size_t i = 0; i < a.pixels.size(); ++i) {
            const float here = (a.pixels[i] - b.pixels[i]).cwiseAbs().maxCoeff();
            gap = {gap.rms + here * here / a.pixels.size(), std::max(gap.worst, here)};
        }
        return {std::sqrt(gap.rms), gap.worst};
    }

private Q_SLOTS:
    void posesAreTheFilesOwn() {
        Warnings warnings;
        const Puppet puppet = readPuppet(column(), UpAxis::Z, warnings);
        QCOMPARE(puppet.clips.size(), 4U);
        for (const ModelClip& clip : puppet.clips) {
            QCOMPARE(clip.seconds, 2.0);
            for (const float seconds : {0.0F, 0.7F, 1.9F, 2.0F}) {
                const Model posed = puppet.posed(puppet.skeleton.posture(clip, seconds));
                QVERIFY2(worstMiss(posed, SkinnedColumn::posed(clip.name, seconds)) < 1e-5F, clip.name.c_str());
            }
        }
        VERIFY_NEAR(worstMiss(readModel(column(), UpAxis::Z, warnings), SkinnedColumn::posed("bend", 0)), 0, 1e-5);
        QVERIFY(warnings.empty());
    }

    void aNodeCarriesAMeshWithoutASkin() {
        const Path file = column([](QJsonObject& json) {
            json.remove("skins");
            json["scenes"] = QJsonArray{QJsonObject{{"nodes", QJsonArray{1}}}};
            json["nodes"] =
                QJsonArray{QJsonObject{{"mesh", 0}}, QJsonObject{{"children", QJsonArray{0, 2}}}, QJsonObject()};
        });
        Warnings warnings;
        const Puppet puppet = readPuppet(file, UpAxis::Z, warnings);
        const Model posed = puppet.posed(puppet.skeleton.posture(puppet.clips.at(1), 1.2));
        VERIFY_NEAR(worstMiss(posed, SkinnedColumn::posed("leap", 1.2F)), 0, 1e-5);
    }

    void simplifyingKeepsTheJointsAndMixingHasNoJumps() {
        Warnings warnings;
        const auto puppet = std::make_shared<const Puppet>(readPuppet(column(), UpAxis::Z, warnings));
        const auto moving = std::make_shared<const MovingModel>(puppet, 0, Vec3::Ones(), false);
        const BakedClip clip = bakeClip(moving, 64);
        QVERIFY(clip.tables.size() > 3);
        BakedModel posed = clip.model;
        std::vector<float> before;
        for (int step = 0; step <= 400; ++step) {
            const MovingModel::Shape shape = moving->shapeAt(step / 200.0);
            std::vector<float> weights(clip.tables.size());
            for (const auto& [pose, weight] : clip.keys.mixFor(shape.vertices)) {
                weights[pose] = weight;
            }
            for (std::size_t i = 0; i < before.size(); ++i) {
                VERIFY_NEAR(weights[i], before[i], 0.08);
            }
            before = weights;
        }
        // At rest the column is straight, and a simplifier would leave only its ends.
        const MovingModel::Shape bent = moving->shapeAt(2);
        clip.pose(bent.vertices, posed);
        Mesh knee = SkinnedColumn::posed("bend", 2);
        knee.vertices = {knee.vertices.begin() + 12, knee.vertices.begin() + 24};
        VERIFY_NEAR(worstMiss(posed.surface, knee, bent.modelFromBody), 0, 1e-4);

        // What only travels is traced once.
        const MovingModel leaping(puppet, 1, Vec3::Ones(), false);
        QCOMPARE(KeyPoses(leaping, 24).seconds().size(), 1U);
        VERIFY_NEAR(leaping.bounds().max().x(), 3.1, 0.01);
        VERIFY_NEAR(leaping.clipSeconds({.speed = 2}, 1.25), 0.5, 1e-9);
        VERIFY_NEAR(leaping.clipSeconds({.speed = -1}, 2.5), 1.5, 1e-9);
        VERIFY_NEAR(leaping.clipSeconds({.loop = false}, 9), 2, 1e-9);
    }

    void aPoseIsLitAsTheSameRigidModel_data() {
        QTest::addColumn<QString>("clip");
        QTest::addColumn<bool>("classic");
        QTest::newRow("bend") << "bend" << false;
        QTest::newRow("leap") << "leap" << false;
        QTest::newRow("classic") << "bend" << true;
    }

    void aPoseIsLitAsTheSameRigidModel() {
        QFETCH(QString, clip);
        QFETCH(bool, classic);
        test::Studio studio;
        furnish(studio, clip.toStdString());
        studio.project.settings.classic = classic;
        const float seconds = clip == "leap" ? 0.5F : 1.63F;
        const RgbImage atRest = studio.render(0.5F, 0);
        const RgbImage played = studio.render(0.5F, seconds);
        studio.project.virtualObjects.clear();
        studio.addVirtual(SkinnedColumn::posed(clip.toStdString(), seconds)).material = PlainMaterial();
        const RgbImage rigid = studio.render(0.5F);
        // What is left lies on the shadow's edge, since the two fit their maps to different balls.
        VERIFY_NEAR(gapOf(played, rigid).rms, 0, 0.15 * gapOf(atRest, rigid).rms);
    }

    void aLiveFrameEqualsAColdOne() {
        test::Studio studio;
        furnish(studio, "bend");
        studio.project.virtualObjects.push_back(studio.project.virtualObjects.front());
        studio.project.virtualObjects.back().model.placement.position.x() = 0.8;
        studio.project.virtualObjects.back().animation.clip->speed = -1;
        studio.addMatt(shapes::ball(0.15F, 12), {-0.4, -0.3, 0.15}, {0.8, 0.8, 0.8});
        for (const double seconds : {0.0, 0.6, 1.2}) {
            studio.render(0.5F, seconds);
        }
        Renderer fresh;
        const RgbImage cold =
            test::Studio::linear(studio.renderWith(fresh, studio.flatVideo(0.5F), SampleType::F32, 1.3));
        VERIFY_NEAR(gapOf(studio.render(0.5F, 1.3), cold).worst, 0, 0.004);
    }

    /// Under an even sky, where the mixed tables give most of the shading.
    void theFoxWalksAsItsRigidPosesStand() {
        SKIP_WITHOUT_SHARED();
        test::Studio studio;
        studio.project.camera.lens = {160, 120, 220, 220, 79.5, 59.5};
        studio.project.settings.quality = {.lights = 16, .shadowLights = 4, .mapSize = 256};
        studio.addReal(test::Studio::floor());
        const Path file = test::sharedPath("samples/models/fox/Fox.glb");
        const Placement placement{.rotationDeg = {0, 0, 70}, .scale = Vec3d::Constant(0.01)};
        const PlainMaterial dark{.albedo = Vec3d::Constant(0.3)};
        studio.project.virtualObjects = {{{.file = file, .placement = placement}, dark, {.clip = Clip{"Walk"}}}};
        const RgbImage halfAStepOn = studio.render(0.5F, 0.48);
        const RgbImage played = studio.render(0.5F, 0.13);

        Warnings warnings;
        const Puppet fox = readPuppet(file, UpAxis::Z, warnings);
        const Mesh pose = fox.posed(fox.skeleton.posture(fox.clips.at(1), 0.13)).meshes.at(0);
        studio.project.virtualObjects.clear();
        VirtualObject& statue = studio.addMatt(pose, Vec3d::Zero(), dark.albedo);
        statue.model.placement = placement;
        const RgbImage rigid = studio.render(0.5F);
        VERIFY_NEAR(gapOf(played, rigid).rms, 0, 0.15 * gapOf(halfAStepOn, rigid).rms);
    }

    void aSkeletonOutOfAllBoundsIsRefused() {
        test::Studio studio;
        furnish(studio, "bend");
        studio.project.virtualObjects[0].model.file = column([](QJsonObject& json) {
            QJsonArray nodes = json["nodes"].toArray();
            nodes[1] = QJsonObject{{"children", QJsonArray{2}}, {"scale", QJsonArray{1e38, 1e38, 1e38}}};
            json["nodes"] = nodes;
        });
        QVERIFY_THROWS_EXCEPTION(InputError, studio.render());
    }

    void anUnknownClipListsThoseThereAre() {
        test::Studio studio;
        furnish(studio, "Bend");
        try {
            studio.render();
            QFAIL("it was played");
        } catch (const InputError& error) {
            QVERIFY(QString(error.what()).contains(R"("bend", "leap", "swell", "snap")"));
        }
        studio.project.virtualObjects.clear();
        studio.addVirtual(shapes::ball(0.1F, 8)).animation.clip = Clip();
        QVERIFY_THROWS_EXCEPTION(InputError, studio.render());
    }
};

PENUMBRA_TEST(ClipsTest)
#include "clips_test.moc"
