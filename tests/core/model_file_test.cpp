#include "core/io/model_file.h"
#include "core/io/picture_file.h"
#include "core/ray_caster.h"
#include "tests/core/fixtures.h"

#include <QStringEncoder>

using namespace penumbra;
using namespace penumbra::test;

namespace {

/// Two faces that meet along the y axis, the second rising to (1, y, height).
QByteArray foldObj(double height) {
    return QString("v -1 0 0\nv 0 0 0\nv 0 1 0\nv 1 0 %1\nf 1 2 3\nf 2 4 3\n").arg(height).toUtf8();
}

constexpr const char* plyText =
    "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n"
    "property uchar red\nproperty uchar green\nproperty uchar blue\nelement face 1\n"
    "property list uchar int vertex_indices\nend_header\n"
    "0 0 0 255 188 0\n1 0 0 255 188 0\n0 2 0 255 188 0\n3 0 1 2\n";
constexpr const char* stlText = "solid a\nfacet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 2 0\n"
                                "endloop\nendfacet\nendsolid a\n";
constexpr const char* xText = "xof 0303txt 0032\nMesh {\n3;\n0;0;0;,\n0;2;0;,\n1;0;0;;\n1;\n3;0,1,2;;\n}\n";

Model texturedTriangle() {
    auto image = std::make_shared<Rgba8Image>(2, 2, Rgba8{200, 100, 50, 255});
    image->at(0, 0) = {1, 2, 3, 0};
    const Texture texture{image, Texture::Wrap::Mirror};
    const Material material{{0.1F, 0.2F, 0.3F}, 0.9F,    0.4F,    0.5F,    0.6F,   0.7F, 0.25F, 1.5F,
                            {40, 20, 10},       texture, texture, texture, texture};
    const Vec3 up = Vec3::UnitZ();
    return {{{"leaf",
              {{{0, 0, 1}, up, {0, 0}, {1, 0.5F, 0}}, {{1, 0, 1}, up, {1, 0}}, {{0, 1, 1}, up, {0, 1}}},
              {0, 1, 2},
              material}}};
}

} // namespace

class ModelFileTest : public QObject {
    Q_OBJECT
    Scratch scratch_;
    Warnings warnings_;

    Model read(const Path& name, const QByteArray& bytes, UpAxis up = UpAxis::Z) {
        return readModel(scratch_.write(name, bytes), up, warnings_);
    }

private Q_SLOTS:
    void init() { warnings_.clear(); }

    void glbKeepsShapeAndMaterial() {
        const Model model = texturedTriangle();
        writeModel(scratch_ / "a.glb", model);
        const Mesh& before = model.meshes[0];
        const Mesh after = readModel(scratch_ / "a.glb", UpAxis::Z, warnings_).meshes.at(0);
        for (int i = 0; i < 3; ++i) {
            const Vertex& a = before.vertices[i];
            const Vertex& b = after.vertices[after.indices[i]];
            QVERIFY(a.position == b.position && a.normal == b.normal && a.uv == b.uv && a.colour == b.colour);
        }
        const auto numbers = [](const Material& m) {
            return std::tuple(m.baseColour, m.alpha, m.alphaCutoff, m.metallic, m.roughness, m.dielectricSpecular,
                              m.mirror, m.normalScale, m.emission);
        };
        const Material& m = after.material;
        QVERIFY(numbers(m) == numbers(before.material));
        for (const Texture& texture :
             {m.baseColourTexture, m.metallicRoughnessTexture, m.normalTexture, m.emissionTexture}) {
            QVERIFY(texture.image && texture.image->pixels == before.material.normalTexture.image->pixels);
            QVERIFY(texture.wrap == Texture::Wrap::Mirror);
        }
        QVERIFY(warnings_.empty());
    }

    void raysPassThroughCutOuts() {
        const Model model = texturedTriangle();
        const RayCaster caster(model);
        QVERIFY(!caster.blocked({0.2F, 0.2F, 0}, Vec3::UnitZ()));
        QCOMPARE(caster.cast({0.7F, 0.1F, -1}, Vec3::UnitZ()).value().distance, 2.0F);
    }

    void aFanMeetsWhatItsSingleRaysDo() {
        Dice dice;
        for (const int triangles : {20, 2000}) {
            Model model = texturedTriangle();
            Mesh& heap = model.meshes.emplace_back();
            for (int corner = 0; corner < 3 * triangles; ++corner) {
                const Vec3 base = corner % 3 == 0 ? Vec3(dice.point(8).cast<float>()) : heap.vertices.back().position;
                heap.vertices.push_back({base + dice.direction()});
                heap.indices.push_back(corner);
            }
            const RayCaster caster(model);
            std::vector<Vec3> directions(997);
            std::ranges::generate(directions, [&] { return dice.direction(); });
            const Vec3 origin(0.4F, 0.3F, 0.7F);
            const auto hits = caster.castFan(origin, directions);
            const std::vector<char> blocked = caster.blockedFan(origin, directions);
            QVERIFY(std::ranges::count(blocked, 0) > 20 && std::ranges::count(blocked, 1) > 20);
            for (std::size_t i = 0; i < directions.size(); ++i) {
                const std::optional<RayHit> single = caster.cast(origin, directions[i]);
                QVERIFY(hits[i].has_value() == single.has_value() && (blocked[i] != 0) == single.has_value());
                if (const std::optional<RayHit>& fanned = hits[i]; fanned && single) {
                    QVERIFY(fanned->triangle == single->triangle && fanned->mesh == single->mesh);
                    QVERIFY(std::abs(fanned->distance - single->distance) < 1e-4F);
                    QVERIFY(fanned->faceNormal.isApprox(single->faceNormal, 1e-4F));
                }
            }
        }
    }

    void eachFormatGivesTheSameTriangle() {
        const QByteArray obj = "\xEF\xBB\xBFv 0 0 0\r\nv 1 0 0\r\nv 0 2 0\r\nf 1 2 3\r\n";
        for (const auto& [name, bytes] :
             std::map<Path, QByteArray>{{"a.OBJ", obj}, {"a.ply", plyText}, {"a.stl", stlText}, {"a.x", xText}}) {
            const Model flat = read(name, bytes);
            QVERIFY2(flat.bounds().isApprox(Box(Vec3::Zero(), Vec3(1, 2, 0))), name.c_str());
            QVERIFY2(flat.meshes[0].vertices[0].normal.isApprox(Vec3::UnitZ()), name.c_str());
            const Model upright = read(name, bytes, UpAxis::Y);
            QVERIFY(upright.bounds().max().isApprox(Vec3(1, 0, 2)));
            QVERIFY(upright.meshes[0].vertices[0].normal.isApprox(-Vec3::UnitY()));
        }
        QVERIFY(read("a.ply", plyText).meshes[0].vertices[0].colour.isApprox(Rgb(1, 0.5F, 0), 0.01F));
        QVERIFY(warnings_.empty());
    }

    void aGentleFoldIsSmoothAndASharpOneIsNot() {
        QCOMPARE(read("gentle.obj", foldObj(0.2)).meshes[0].vertices.size(), 4U);
        QCOMPARE(read("sharp.obj", foldObj(2)).meshes[0].vertices.size(), 6U);
    }

    void texturesAreFoundOrMissed() {
        const QByteArray obj = "mtllib a.mtl\nusemtl a\n" + foldObj(0);
        writeBytes(scratch_ / "a.mtl", "newmtl a\nKd 0.5 0.25 0\nmap_Kd C:\\Users\\me\\Wood.PNG\n");
        QVERIFY(read("a.obj", obj).meshes[0].material.baseColour == Rgb(0.5F, 0.25F, 0));
        QVERIFY(mentions(warnings_, "Wood.PNG"));
        writePicture(scratch_ / "wood.png", Frame(2, 2, 4, SampleType::U8));
        QVERIFY(read("a.obj", obj).meshes[0].material.baseColourTexture.image);
        QCOMPARE(modelSideFiles(scratch_ / "a.obj").size(), 2U);
        read("b.obj", "mtllib gone.mtl\n" + foldObj(0));
        QVERIFY(mentions(warnings_, "gone.mtl"));
    }

    void badModelsAreRefusedOrRepaired() {
        VERIFY_REFUSED(read("lines.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nl 1 2 3\n"), "empty");
        VERIFY_REFUSED(read("nothing.gltf", R"({"asset": {"version": "2.0"}})"), "empty");
        VERIFY_REFUSED(read("a.blend", "BLENDER"), "known kind");
        VERIFY_REFUSED(read("text.glb", "hello"), "not a glTF");
        VERIFY_REFUSED(read("far.ply", QByteArray(plyText).replace("3 0 1 2", "3 0 1 7")), "damaged");
        QCOMPARE(read("nan.obj", foldObj(0).replace("v -1", "v nan")).triangleCount(), 1U);
        QVERIFY(mentions(warnings_, "NaN"));
    }

    void everyCutIsNoticed() {
        writeModel(scratch_ / "a.glb", texturedTriangle());
        const std::map<Path, QByteArray> files{
            {"cut.glb", readBytes(scratch_ / "a.glb")}, {"cut.ply", plyText}, {"cut.stl", stlText}};
        for (const auto& file : files) {
            for (qsizetype length = 0; length < file.second.size() - 4; length += 1 + file.second.size() / 40) {
                VERIFY_REFUSED(read(file.first, file.second.left(length)), toQString(file.first));
            }
        }
    }

    void theThreeChurchesAgree() {
        SKIP_WITHOUT_SHARED()
        const auto church = [&](const char* extension) {
            return readModel(sharedPath("samples/models/church/building_church_red").replace_extension(extension),
                             UpAxis::Y, warnings_);
        };
        const Model gltf = church("gltf");
        const RayCaster truth(gltf);
        for (const Model& other : {church("fbx"), church("obj")}) {
            const RayCaster caster(other);
            for (int ray = 0; ray < 100; ++ray) {
                const Vec3 outward = spiralDirection(ray, 100, 0);
                const Vec3 origin = Vec3(0, 0, 0.3F) + 3 * outward;
                const Vertex a = surfaceAt(gltf, truth.cast(origin, -outward).value());
                const Vertex b = surfaceAt(other, caster.cast(origin, -outward).value());
                QVERIFY((a.position - b.position).norm() < 1e-3F && a.normal.dot(b.normal) > 0.99F);
                QVERIFY((texelAt(gltf.meshes[0].material.baseColourTexture, a.uv) -
                         texelAt(other.meshes[0].material.baseColourTexture, b.uv))
                            .norm() < 0.03F);
            }
        }
    }

    void aSolidMayHaveAnyName() {
        QCOMPARE(read("a.stl", QByteArray(stlText).replace("solid a", "solid faceted_rock")).triangleCount(), 1U);
    }

    void mapCoordinatesAreWarnedOf() {
        warnings_.clear();
        read("near.obj", "v 0 300 0\nv 9 300 0\nv 0 309 0\nf 1 2 3\n");
        QVERIFY(warnings_.empty());
        read("map.obj", "v 0 6300000 0\nv 9 6300000 0\nv 0 6300009.1 0\nf 1 2 3\n");
        QVERIFY(mentions(warnings_, "steps of 0.5"));
        warnings_.clear();
    }

    void aTypedObjLosesNothing() {
        const QString materials = "  NEWMTL a\r\n  KD .5 .25 0 # brown\r\n";
        QStringEncoder utf16(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
        writeBytes(scratch_ / "typed #1.mtl", utf16(materials));
        const QByteArray obj = "mtllib typed #1.mtl\nusemtl a\nv -.5 0 0\n\tv .5 0 0 # a corner\nV 0 1.5 0\nv 0 0 2\n"
                               "f 1 2 3\n  f 1 2 4\n";
        const Model model = read("typed.obj", obj);
        QCOMPARE(model.triangleCount(), 2U);
        QVERIFY(model.bounds().isApprox(Box(Vec3(-0.5F, 0, 0), Vec3(0.5F, 1.5F, 2))));
        QVERIFY(model.meshes[0].material.baseColour == Rgb(0.5F, 0.25F, 0));
        QVERIFY(warnings_.empty());
        writeBytes(scratch_ / "typed #1.mtl", {});
        QCOMPARE(read("typed.obj", obj).triangleCount(), 2U);
        QVERIFY(mentions(warnings_, "empty"));
    }
};

PENUMBRA_TEST(ModelFileTest)
#include "model_file_test.moc"
