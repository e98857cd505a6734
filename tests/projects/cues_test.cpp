#include "projects/project_files.h"
#include "projects/show/cues.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

#include <random>

using namespace penumbra;

class CuesTest : public QObject {
    Q_OBJECT

    static Project withObjects(const std::vector<const char*>& files) {
        Project project;
        for (const char* file : files) {
            project.virtualObjects.push_back({.model = {.file = file}});
        }
        return project;
    }

    static QString complaintAbout(const ShowPlan& plan) {
        Project project = withObjects({"/a/fox.glb"});
        project.show = Record(plan);
        Warnings warnings;
        try {
            validate(project, {}, warnings);
        } catch (const InputError& error) {
            return error.problem().text();
        }
        return warnings.empty() ? QString() : "warning: " + warnings.front().text();
    }

private Q_SLOTS:
    void namesakesAreToldApart() {
        QCOMPARE(objectLabels(withObjects({"/a/fox.glb", "/b/fox.obj", "/a/fox #2.glb", "/a/owl.glb"})),
                 QStringList({"fox", "fox #2", "fox #2 #2", "owl"}));
    }

    void aNameComesBeforeANumber() {
        const ShowPlan plan{{{"Dawn"}, {"1"}, {"Dusk"}}};
        QCOMPARE(findCue(plan, " dusk"), 2);
        QCOMPARE(findCue(plan, "1"), 1);
        QCOMPARE(findCue(plan, "3"), 2);
        QVERIFY(!findCue(plan, "4") && !findCue(plan, "0") && !findCue(plan, ""));
        QCOMPARE(unusedCueName(plan, "dawn"), "dawn 2");
    }

    /// The truth is a flag for each object, which is carried through the same edits.
    void cuesFollowAnySeriesOfEdits() {
        for (unsigned seed = 0; seed < 100; ++seed) {
            std::mt19937 random(seed);
            Project project = withObjects({"/a/fox.glb", "/a/fox.glb", "/a/owl.glb", "/a/fox.glb"});
            project.show = Record(ShowPlan{{{"One", {{"fox #2"}, {"owl"}}}}});
            std::vector<int> shown{0, 1, 1, 0};
            for (int step = 0; step < 12 && !shown.empty(); ++step) {
                Project edited = project;
                auto& objects = edited.virtualObjects;
                const auto at = static_cast<int>(random() % objects.size());
                const auto other = static_cast<int>(random() % objects.size());
                const auto kind = random() % 6;
                if (kind == 0) {
                    objects[at].model.name = random() % 2 == 0 ? "owl" : "cat";
                } else if (kind == 1) {
                    objects.insert(objects.begin() + at + 1, objects[at]);
                    objects[at + 1].model.name = "copy " + std::to_string(step);
                    shown.insert(shown.begin() + at + 1, shown[at]);
                } else if (kind == 2) {
                    objects.erase(objects.begin() + at);
                    shown.erase(shown.begin() + at);
                } else if (kind == 3 && objects[at] != objects[other]) {
                    std::swap(objects[at], objects[other]);
                    std::swap(shown[at], shown[other]);
                } else if (kind == 4) {
                    objects[at].model.file = "/b/" + std::to_string(step) + ".glb";
                    objects[at].model.placement.position.x() += 1;
                } else if (kind == 5) {
                    objects.push_back({.model = {.file = "/a/fox.glb", .placement = {.position = {0, step + 1.0, 0}}}});
                    shown.push_back(0);
                }
                keepCuesWithObjects(project, edited, at);
                Warnings warnings;
                validate(edited, {}, warnings);
                project = edited;
                std::vector<int> listed;
                for (const QString& label : objectLabels(project)) {
                    listed.push_back(static_cast<int>(
                        std::ranges::count(project.show->cues[0].objects, label.toStdString(), &CueObject::name)));
                }
                QVERIFY2(listed == shown,
                         qPrintable(QString("seed %1, step %2, edit %3").arg(seed).arg(step).arg(kind)));
            }
        }
    }

    void mistakesAreNamed() {
        QVERIFY(complaintAbout({{{"One", {{"fox"}}}}}).isEmpty());
        QVERIFY(complaintAbout({{{"One", {{"Fox"}}}}}).contains("Did you mean \"fox\""));
        QVERIFY(complaintAbout({{{"One", {{"fox"}, {"fox"}}}}}).contains("twice"));
        QVERIFY(complaintAbout({{{"One"}, {"one "}}}).contains("Two cues"));
        QVERIFY(complaintAbout({{{" "}}}).contains("no name"));
        QVERIFY(complaintAbout({{{"One", {}, -1}}}).startsWith("warning"));
        QVERIFY(complaintAbout({.osc = OscSetup{"stage.invalid"}}).contains("show.osc.address"));
        QVERIFY(complaintAbout({.osc = OscSetup{.port = 70'000}}).contains("show.osc.port"));
    }

    void aPlanSurvivesBothKindsOfFile() {
        const QTemporaryDir folder;
        const Path root = toPath(folder.path());
        Project project = withObjects({"/a/fox.glb", "/a/fox.glb"});
        project.show = Record(
            ShowPlan{{{"Ø <&>", {{"fox #2", false}}, 0.25, 7, true}, {"Empty"}}, true, OscSetup{"::1", 9100, 9101}});
        Warnings warnings;
        exportScene(project, root / "scene.json");
        QVERIFY(openProject(root / "scene.json", warnings).project.show == project.show);
        saveProject(project, root / "folder", warnings);
        QVERIFY(openProject(root / "folder", warnings).project.show == project.show);
    }
};

PENUMBRA_TEST(CuesTest)
#include "cues_test.moc"
