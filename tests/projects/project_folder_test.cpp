#include "core/io/picture_file.h"
#include "projects/project_files.h"
#include "tests/core/fixtures.h"
#include "tests/projects/staged_project.h"

#include <locale>

using namespace penumbra;
using namespace penumbra::test;

namespace fs = std::filesystem;

namespace {

constexpr const char* triangleObj = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

struct GermanNumbers : std::numpunct<char> {
    [[nodiscard]] char do_decimal_point() const override { return ','; }
};

std::ptrdiff_t entriesIn(const Path& folder) {
    return std::distance(fs::recursive_directory_iterator(folder), {});
}

} // namespace

class ProjectFolderTest : public QObject {
    Q_OBJECT
    std::unique_ptr<Scratch> scratch_;
    Warnings warnings_;

    [[nodiscard]] Path at(const Path& name) const { return *scratch_ / name; }
    Project open(const Path& name) { return openProject(at(name), warnings_).project; }

    [[nodiscard]] Project withAssets() const {
        Project project = fullProject(at("in"));
        for (const Path* asset : assetPaths(project)) {
            writeBytes(*asset, triangleObj);
        }
        return project;
    }

private Q_SLOTS:
    void init() {
        scratch_ = std::make_unique<Scratch>();
        warnings_.clear();
    }

    void everyValueSurvivesAndTheFolderMayMove() {
        const std::locale before = std::locale::global(std::locale(std::locale::classic(), new GermanNumbers));
        const Project saved = saveProject(withAssets(), at("show/"), warnings_);
        std::locale::global(before);
        QVERIFY(saved == fullProject(at("show/assets")));
        QVERIFY(open("show") == saved);
        fs::remove_all(at("in"));
        fs::rename(at("show"), at("moved"));
        const OpenedProject opened = openProject(at("moved") / manifestName, warnings_);
        QVERIFY(opened.project == fullProject(at("moved/assets")) && opened.folder == at("moved"));
        QCOMPARE(readBytes(opened.project.environment.file), triangleObj);
        QVERIFY(warnings_.empty());
    }

    void formatOneStillOpens() {
        const Path folder = sourcePath("tests/projects/frozen/format-1");
        QVERIFY(openProject(folder, warnings_).project == fullProject(folder / "assets"));
    }

    void formatTwoStillOpens() {
        const Path folder = sourcePath("tests/projects/frozen/format-2");
        QVERIFY(openProject(folder, warnings_).project == calibratedProject(folder / "assets"));
    }

    void formatThreeStillOpens() {
        const Path folder = sourcePath("tests/projects/frozen/format-3");
        QVERIFY(openProject(folder, warnings_).project == stagedProject(folder / "assets"));
    }

    void everyFeatureIsSavedWhole() {
        std::ignore = withAssets();
        const Project saved = saveProject(stagedProject(at("in")), at("show"), warnings_);
        QVERIFY(openProject(at("show"), warnings_).project == saved);
        QVERIFY(saved.rigSession == calibratedProject({}).rigSession && saved.tracker == calibratedProject({}).tracker);
    }

    void savingAgainCopiesNothing() {
        const Project saved = saveProject(withAssets(), at("show"), warnings_);
        const auto entries = entriesIn(at("show"));
        QVERIFY(saveProject(saved, at("show"), warnings_) == saved);
        QVERIFY(saveProject(withAssets(), at("show"), warnings_) == saved);
        QCOMPARE(entriesIn(at("show")), entries);
    }

    void modelsBringTheirSideFilesAndNamesMayClash() {
        Project project;
        for (const int side : {2, 3}) {
            const Path folder = std::to_string(side);
            writePicture(at(folder / "maps/wood.png"), Frame(side, side, 4, SampleType::U8));
            writeBytes(at(folder / "obj/a.mtl"), "newmtl a\nmap_Kd ..\\maps\\wood.png\n");
            project.realModels.push_back(
                {.file = scratch_->write(folder / "obj/a.obj", QByteArray("mtllib a.mtl\nusemtl a\n") + triangleObj)});
        }
        const Project saved = saveProject(project, at("show"), warnings_);
        for (const int side : {2, 3}) {
            fs::remove_all(at(std::to_string(side)));
            const Model model = readModel(saved.realModels[side - 2].file, UpAxis::Z, warnings_);
            QVERIFY(warnings_.empty());
            QCOMPARE(model.meshes[0].material.baseColourTexture.image->width, side);
        }
    }

    void aMissingAssetDoesNotStopASave() {
        Project project;
        project.environment.file = at("gone.exr");
        saveProject(project, at("show"), warnings_);
        QVERIFY(mentions(warnings_, "gone.exr") && open("show") == project);
    }

    void aSaveStoppedAtAnyStepLeavesTheOldProject() {
        Project old;
        old.environment.file = scratch_->write("old/probe.exr", "old");
        old = saveProject(old, at("show"), warnings_);
        const Project project = withAssets();
        int stops = 0;
        for (bool finished = false; !finished; ++stops) {
            QVERIFY(open("show") == old);
            QCOMPARE(readBytes(old.environment.file), "old");
            std::stop_source source;
            const Progress progress{[&](const QString&, double) { source.request_stop(); }, source.get_token()};
            try {
                saveProject(project, at("show"), warnings_, progress);
                finished = true;
            } catch (const Cancelled&) {
                QVERIFY(source.stop_requested());
            }
        }
        QVERIFY(stops > 3 && open("show").presets == project.presets);
    }

    void aNewerProjectIsRefusedUntouched() {
        const QByteArray newer = "<penumbra format=\"99\"><unknown/></penumbra>";
        const Path manifest = scratch_->write(Path("show") / manifestName, newer);
        VERIFY_REFUSED(open("show"), "newer Penumbra");
        VERIFY_REFUSED(saveProject(withAssets(), at("show"), warnings_), "newer Penumbra");
        QCOMPARE(readBytes(manifest), newer);
        QCOMPARE(entriesIn(at("show")), 1);
    }

    void aLinkCannotLeadASaveOutOfItsFolder() {
        makeFolder(at("show"));
        makeFolder(at("outside"));
        fs::create_directory_symlink(at("outside"), at("show/assets"));
        VERIFY_REFUSED(saveProject(withAssets(), at("show"), warnings_), "link");
        QCOMPARE(entriesIn(at("outside")), 0);
    }

    void damageIsNeverWorseThanARefusal() {
        saveProject(withAssets(), at("show"), warnings_);
        VERIFY_REFUSED(open("in"), "not a project");
        const Path manifest = at("show") / manifestName;
        const QByteArray clean = readBytes(manifest);
        writeBytes(manifest, QByteArray(clean).replace("<count>2<", "<count>2000000000<"));
        VERIFY_REFUSED(open("show"), "damaged");
        Dice dice;
        for (int trial = 0; trial < 100; ++trial) {
            const int place = dice.below(static_cast<int>(clean.size()) - 2);
            writeBytes(manifest, clean.left(place));
            VERIFY_REFUSED(open("show"), manifestName);
            writeBytes(manifest, QByteArray(clean).replace(place, 1, QByteArray::number(dice.below(100))));
            refusalOf([&] { open("show"); });
        }
    }
};

PENUMBRA_TEST(ProjectFolderTest)
#include "project_folder_test.moc"
