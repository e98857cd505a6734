#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QSlider>

#include <random>

using namespace penumbra;
using test::Workstation;

/// Works whichever controls the panels offer, so that it covers those which are added later.
class UndoTest : public QObject {
    Q_OBJECT

    static void workAnyControl(QWidget& panel, std::mt19937& random) {
        QList<QWidget*> controls = panel.findChildren<QWidget*>();
        controls.removeIf([](const QWidget* widget) {
            const bool edits = widget->inherits("QDoubleSpinBox") || widget->inherits("QCheckBox") ||
                               widget->inherits("QComboBox") || widget->inherits("QSlider");
            return !edits || !widget->isVisible() || !widget->isEnabled();
        });
        if (controls.isEmpty()) {
            return;
        }
        QWidget* control = controls.at(static_cast<int>(random() % controls.size()));
        if (auto* box = qobject_cast<QCheckBox*>(control)) {
            box->click();
        } else if (auto* slider = qobject_cast<QSlider*>(control)) {
            const QPoint middle = slider->rect().center();
            Workstation::drag(*slider, middle, middle + QPoint(static_cast<int>(random() % 60) - 30, 0));
        } else {
            control->setFocus();
            for (auto presses = 1 + random() % 3; presses > 0; --presses) {
                QTest::keyClick(control, random() % 2 == 0 ? Qt::Key_Up : Qt::Key_Down);
            }
        }
    }

    static void editAtRandom(Workstation& at, std::mt19937& random) {
        Document& document = at.window.document();
        const auto triggerIfEnabled = [&](const char* name) { at.window.findChild<QAction*>(name)->trigger(); };
        const auto choice = random() % 20;
        if (choice < 5) {
            const std::array parts{Part::Camera, Part::Video, Part::Probe,   Part::Real,
                                   Part::Finish, Part::Real,  Part::Virtual, Part::Virtual};
            document.select({parts.at(random() % parts.size()), static_cast<int>(random() % 3)});
        } else if (choice < 8) {
            triggerIfEnabled(std::array{"duplicate", "remove", "addLevelFloor"}.at(choice - 5));
        } else if (choice == 8) {
            random() % 3 == 0 ? document.history().redo() : document.history().undo();
        } else {
            const char* dock = choice < 11 ? "lightingDock" : "inspectorDock";
            at.raise(dock);
            QCoreApplication::processEvents();
            workAnyControl(*at.window.findChild<QWidget*>(dock), random);
        }
    }

private Q_SLOTS:
    void anySeriesOfEditsCanBeUndoneAndRedone() {
        Workstation at;
        at.window.live().changeControls([](LiveControls& controls) { controls.suspended = true; });
        QUndoStack& history = at.window.document().history();
        const Project first = at.project();
        for (unsigned seed = 1; seed <= 4; ++seed) {
            std::mt19937 random(seed);
            std::map<int, Project> seen{{0, first}};
            for (int step = 0; step < 80; ++step) {
                const int count = history.count();
                const int index = history.index();
                editAtRandom(at, random);
                if (history.count() != count || history.index() == history.count()) {
                    seen.erase(seen.upper_bound(std::max(std::min(index, history.index()) - 1, 0)), seen.end());
                }
                seen[history.index()] = at.project();
            }
            const Project last = at.project();
            const int steps = history.index();
            QVERIFY2(steps > 20 && last != first, qPrintable(QString::number(steps)));
            while (history.canUndo()) {
                history.undo();
                QVERIFY(!seen.contains(history.index()) || at.project() == seen[history.index()]);
            }
            QVERIFY(at.project() == first && !at.window.isWindowModified());
            history.setIndex(steps);
            QVERIFY(at.project() == last);
            history.setIndex(0);
        }
    }
};

PENUMBRA_TEST(UndoTest)
#include "undo_test.moc"
