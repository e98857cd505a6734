#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/doctor/doctor_dialog.h"
#include "widgets/forms/key_pointer.h"
#include "widgets/window/language.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/wizard.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QMenu>
#include <QMenuBar>
#include <QSignalSpy>

using namespace penumbra;

/// The window and every wizard, for those without a mouse, without sight, or with a small screen.
class AccessTest : public QObject {
    Q_OBJECT

    static QString pathOf(const QWidget& widget) {
        QStringList steps;
        for (const QWidget* above = &widget; above != nullptr && steps.size() < 4; above = above->parentWidget()) {
            steps.prepend(above->metaObject()->className() + QString(":") + above->objectName());
        }
        return steps.join(" > ");
    }

    /// Not a part of another control, as the field in a spin box is.
    static bool isControl(const QWidget& widget) {
        for (const QWidget* above = widget.parentWidget(); above != nullptr; above = above->parentWidget()) {
            for (const char* whole : {"QAbstractSpinBox", "QComboBox", "QAbstractItemView", "QTabBar", "QLineEdit"}) {
                if (above->inherits(whole)) {
                    return false;
                }
            }
        }
        for (const char* kind :
             {"QAbstractButton", "QAbstractSpinBox", "QComboBox", "QLineEdit", "QSlider", "QAbstractItemView"}) {
            if (widget.inherits(kind)) {
                return !widget.objectName().startsWith("qt_");
            }
        }
        return widget.focusPolicy() == Qt::StrongFocus && widget.focusProxy() == nullptr &&
               !widget.inherits("QScrollArea") && !widget.inherits("QGroupBox");
    }

    /// A button may leave the keys to its command, if a menu or a shortcut leads there.
    static bool takesKeys(const QWidget& widget) {
        return (widget.focusPolicy() & Qt::TabFocus) != 0 || widget.inherits("QRadioButton") ||
               std::ranges::any_of(widget.actions(), [](const QAction* action) {
                   return !action->shortcut().isEmpty() ||
                          std::ranges::any_of(action->associatedObjects(),
                                              [](const QObject* user) { return user->inherits("QMenu"); });
               });
    }

    static bool hasName(QWidget& widget) {
        const QAccessibleInterface* face = QAccessible::queryAccessibleInterface(&widget);
        // On Linux a combo box gives its value as its name, and its label as a relation.
        return widget.inherits("QComboBox")
                   ? !widget.accessibleName().isEmpty() || !face->relations(QAccessible::Label).isEmpty()
                   : !face->text(QAccessible::Name).isEmpty();
    }

    static void examine(const QWidget& window, QStringList& faults, int& controls) {
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            if (isControl(*widget)) {
                ++controls;
                if (!hasName(*widget)) {
                    faults << "no name: " + pathOf(*widget);
                }
                if (!takesKeys(*widget)) {
                    faults << "no keys: " + pathOf(*widget);
                }
            }
        }
        // What a panel and a title bar leave of 1366 × 768.
        if (const QSize least = window.minimumSizeHint(); least.width() > 1366 || least.height() > 710) {
            faults << QString("needs %1 x %2: ").arg(least.width()).arg(least.height()) + pathOf(window);
        }
    }

private Q_SLOTS:
    void everyControlHasANameAndKeysAndFitsASmallScreen_data() {
        QTest::addColumn<QString>("code");
        QTest::newRow("en") << "en";
        for (const language::Translation& translation : language::translations) {
            QTest::newRow(translation.code) << translation.code;
        }
    }

    void everyControlHasANameAndKeysAndFitsASmallScreen() {
        QFETCH(QString, code);
        QObject speaker;
        language::install(code, speaker);
        QStringList faults;
        int controls = 0;
        test::Workstation station;
        for (const Part part : {Part::Camera, Part::Video, Part::Probe, Part::Real, Part::Virtual, Part::Finish}) {
            station.window.document().select({part, 0});
            QCoreApplication::processEvents();
            examine(station.window, faults, controls);
        }
        for (QAction* command :
             station.window.findChildren<QAction*>(QRegularExpression("Wizard$|^calibrateReflectance$"))) {
            command->trigger();
            QTest::qWait(20);
            const std::unique_ptr<Wizard> wizard(station.window.findChild<Wizard*>());
            QVERIFY(wizard);
            examine(*wizard, faults, controls);
            for (const int id : wizard->pageIds()) {
                // Less the wizard's own margins, title and buttons.
                if (const QSize least = wizard->page(id)->minimumSizeHint();
                    least.width() > 1320 || least.height() > 590) {
                    faults << QString("needs %1 x %2: ").arg(least.width()).arg(least.height()) +
                                  pathOf(*wizard->page(id));
                }
            }
            wizard->hide();
        }
        faults.removeDuplicates();
        for (const QString& fault : faults) {
            qWarning("%s", qPrintable(fault));
        }
        QVERIFY(faults.isEmpty() && controls > 500);
    }

    void noTwoEntriesOfAMenuShareAnAltKey_data() { everyControlHasANameAndKeysAndFitsASmallScreen_data(); }

    void noTwoEntriesOfAMenuShareAnAltKey() {
        QFETCH(QString, code);
        QObject speaker;
        language::install(code, speaker);
        MainWindow window;
        QList<QList<QAction*>> menus{window.menuBar()->actions()};
        for (const QMenu* menu : window.findChildren<QMenu*>()) {
            menus << menu->actions();
        }
        // 1 for an entry that is offered only outside a showcase, -1 for one only in it. Those two never meet.
        QHash<const QAction*, int> kind;
        const QList<QAction*> all = window.findChildren<QAction*>();
        for (const QAction* action : all) {
            kind[action] = action->isVisible() ? 1 : 0;
        }
        window.document().edit("kind", [](Project& project) { project.installation = Installation::Showcase; });
        for (const QAction* action : all) {
            kind[action] -= action->isVisible() ? 1 : 0;
        }
        QStringList clashes;
        int keys = 0;
        for (const QList<QAction*>& entries : menus) {
            for (qsizetype index = 0; index < entries.size(); ++index) {
                const QAction* entry = entries[index];
                const QKeySequence key = QKeySequence::mnemonic(entry->text());
                keys += key.isEmpty() ? 0 : 1;
                for (const QAction* other : entries.first(index)) {
                    if (!key.isEmpty() && key == QKeySequence::mnemonic(other->text()) &&
                        kind.value(entry) * kind.value(other) >= 0) {
                        clashes << other->text() + " and " + entry->text();
                    }
                }
            }
        }
        QCOMPARE(clashes.join("; "), "");
        QVERIFY(keys > 50);
    }

    void aControlThatWasTabbedToTakesTheSpaceBar() {
        test::Workstation at;
        at.press(Qt::Key_Tab);
        at.find("spin").setFocus();
        const bool spun = at.project().virtualObjects[0].animation.spin.has_value();
        at.press(Qt::Key_Space);
        QCOMPARE(at.project().virtualObjects[0].animation.spin.has_value(), !spun);
        QVERIFY(!at.window.live().controls().playing);

        at.willChooseFile(at.scene.path("saved"));
        at.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(at.window.focusWidget(), &at.find("spin"));

        at.click("spin");
        at.press(Qt::Key_Space);
        QCOMPARE(at.project().virtualObjects[0].animation.spin.has_value(), spun);
        QVERIFY(at.window.live().controls().playing);
    }

    void aPictureIsClickedByKeys() {
        PictureView view;
        view.setPicture(QImage(200, 150, QImage::Format_RGB32));
        view.resize(400, 300);
        std::vector<Vec2d> clicks;
        connect(&view, &PictureView::clicked, this, [&](const Vec2d& place) { clicks.push_back(place); });
        QTest::keyClick(&view, Qt::Key_Right, Qt::ControlModifier);
        QTest::keyClick(&view, Qt::Key_Up, Qt::ControlModifier | Qt::ShiftModifier);
        QTest::keyClick(&view, Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(clicks.size(), 1U);
        QVERIFY((clicks[0] - Vec2d(99.5 + 8, 74.5 - 0.5)).norm() < 1e-6);
    }

    void aPictureIsPaintedByKeys() {
        PictureView view;
        view.setPicture(QImage(200, 150, QImage::Format_RGB32));
        view.resize(400, 300);
        std::vector<Vec2d> stroke;
        connect(&view, &PictureView::pressed, this, [&](const Vec2d& place) { stroke.push_back(place); });
        connect(&view, &PictureView::dragged, this, [&](const Vec2d&, const Vec2d& to) { stroke.push_back(to); });
        const QSignalSpy released(&view, &PictureView::released);
        // The first only shows the cross, in the middle.
        for (const Qt::Key key : {Qt::Key_Space, Qt::Key_Space, Qt::Key_Right, Qt::Key_Down}) {
            QTest::keyClick(&view, key, Qt::ControlModifier);
        }
        QVERIFY(released.isEmpty() && !view.findChild<KeyPointer*>()->isHidden());
        QTest::keyClick(&view, Qt::Key_Space, Qt::ControlModifier);
        QTest::keyClick(&view, Qt::Key_Left, Qt::ControlModifier);
        QCOMPARE(released.size(), 1);
        QCOMPARE(stroke.size(), 3U);
        QVERIFY(stroke[0].isApprox(Vec2d(99.5, 74.5)) && stroke[1].isApprox(Vec2d(107.5, 74.5)) &&
                stroke[2].isApprox(Vec2d(107.5, 82.5)));

        // At the edge the cross pushes a magnified picture along, as far as its corner.
        QTest::keyClick(&view, Qt::Key_Plus);
        for (int step = 0; step < 40; ++step) {
            QTest::keyClick(&view, Qt::Key_Left, Qt::ControlModifier);
        }
        QVERIFY(view.toWidget({0, 0}).x() >= 0);
    }

    void theDoctorsFindingsAreShownAndCopied() {
        DoctorDialog dialog(Doctor::screens(), nullptr);
        QCOMPARE(dialog.findChild<QLabel*>("checkVerdict")->text(), "This computer is ready.");
        dialog.findChild<QAbstractButton*>("copyFindings")->click();
        QVERIFY(QApplication::clipboard()->text().contains("1600 × 1000"));
    }
};

PENUMBRA_TEST(AccessTest)
#include "access_test.moc"
