#include "projects/showcase/equipment.h"
#include "projects/showcase/equipment_placing.h"
#include "render/session/project_edits.h"
#include "widgets/forms/choice_box.h"
#include "widgets/outputs/output_window.h"
#include "widgets/showcase/showcase_pages.h"

#include <QGuiApplication>

namespace penumbra {
namespace {

QString wordsOf(const std::optional<Problem>& problem, const QString& otherwise) {
    return problem ? problem->text() : otherwise;
}

} // namespace

void ShowcasePages::addOutput(Form& form, const Field<std::string>& output, const QString& hint) {
    auto* box = new ChoiceBox;
    box->setFocusPolicy(Qt::StrongFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QObject::connect(box, &QComboBox::activated, &form, [&form, box, output] {
        form.document().edit(tr("Change the Output"), [name = box->currentData().toString(), output](Project& project) {
            output.in(project) = name.toStdString();
        });
    });
    form.addRow({"output", tr("Output"), hint}, box, [box, output](Project& project) {
        const QString chosen = QString::fromStdString(output.in(project));
        QStringList names = QStringList{QString()} + OutputWindow::connectedOutputs()
                            << OutputWindow::rehearsal << chosen;
        names.removeDuplicates();
        box->clear();
        for (const QString& name : std::as_const(names)) {
            box->addItem(OutputWindow::describe(name), name);
        }
        box->setCurrentIndex(static_cast<int>(names.indexOf(chosen)));
    });
    for (const auto signal : {&QGuiApplication::screenAdded, &QGuiApplication::screenRemoved}) {
        QObject::connect(qGuiApp, signal, &form, [&form] {
            if (form.isVisible()) {
                form.refresh();
            }
        });
    }
}

void ShowcasePages::addCameraRows(Form& form, const Field<Camera>& camera) {
    const Field<Lens> lens = camera / &Camera::lens;
    const auto side = [lens](int Lens::* which) {
        return Binding<double>{[lens, which](Project& project) { return lens.in(project).*which; },
                               [lens, which](Project& project, double pixels) {
                                   Lens wanted = lens.in(project);
                                   wanted.*which = qRound(pixels);
                                   resizeLens(lens.in(project), wanted.width, wanted.height);
                               }};
    };
    form.addVector({"position", tr("Position"), axes()}, camera / &Camera::position, metres());
    form.addVector({"lookAt", tr("Aimed at"), axes()}, camera / &Camera::lookAt, metres());
    form.addNumber({"roll", tr("Roll"), tr("Clockwise, as seen from behind")}, camera / &Camera::rollDeg,
                   {-360, 360, 1, 2, tr("°")});
    form.addNumbers({"pictureSize", tr("Picture"), tr("Width and height, in pixels")},
                    {side(&Lens::width), side(&Lens::height)}, {2, 16384, 1, 0});
    form.addSlider({"fieldOfView", tr("Angle"), tr("Across the picture's width")},
                   {[lens](Project& project) { return fieldOfViewDeg(lens.in(project)); },
                    [lens](Project& project, double angleDeg) { setFieldOfViewDeg(lens.in(project), angleDeg); }},
                   {2, 140, 0.5, 1, tr("°")});
}

void ShowcasePages::fillProjector(Form& form) {
    const Field<Projector> projector = selected(form, &Showcase::projectors);
    const auto lens = projector / &Projector::camera / &Camera::lens;
    const auto nameIn = [&document = form.document()](const Project& project) {
        return projectorName(showcaseOf(project), document.selection().index);
    };
    form.addHeading(tr("Projector"));
    addName(form, projector / &Projector::name, projectorName);
    addOutput(form, projector / &Projector::screen, tr("The output of this computer that it is plugged into"));
    form.addNote("outputState", [projector, nameIn](Project& project) {
        const Projector& now = projector.in(project);
        const QSize size(now.camera.lens.width, now.camera.lens.height);
        return now.screen.empty()
                   ? tr("Without an output it lights only the preview.")
                   : wordsOf(OutputWindow::problemOf(nameIn(project), QString::fromStdString(now.screen), size),
                             tr("Its picture goes there in a show, and while Outputs is on."));
    });
    const auto otherSize = [projector](Project& project) {
        const Projector& now = projector.in(project);
        const QString output = QString::fromStdString(now.screen);
        const QScreen* screen = OutputWindow::screenOf(output);
        return screen != nullptr && OutputWindow::problemOf({}, output, {now.camera.lens.width, now.camera.lens.height})
                   ? screen->size() * screen->devicePixelRatio()
                   : QSize();
    };
    form.showWhile([otherSize](Project& project) { return otherSize(project).isValid(); });
    form.addButton({"takeOutputSize", tr("Take the Output's Size"), tr("The lens keeps its angle")},
                   [&form, lens, otherSize] {
                       form.document().edit(tr("Take the Output's Size"), [&](Project& project) {
                           if (const QSize size = otherSize(project); size.isValid()) {
                               resizeLens(lens.in(project), size.width(), size.height());
                           }
                       });
                   });
    form.showWhile({});
    addCommandButton(form, {"calibrateProjector", tr("Calibrate and Capture…")}, "calibrateReflectance");
    form.showWhile([&document = form.document()](Project& project) {
        return std::ranges::count(showcaseOf(project).captures, document.selection().index,
                                  &ReflectanceCapture::projector) > 0;
    });
    form.addNote(tr(
        "Reflectance was captured under it, and holds only for the values below. Removing it removes those captures."));
    form.showWhile({});
    form.addHeading(tr("Place and lens"));
    addCameraRows(form, projector / &Projector::camera);
    form.addNumbers({"principalPoint", tr("Axis at"),
                     tr("The principal point, in pixels. With lens shift it may lie beyond the picture's edge")},
                    {lens / &Lens::cx, lens / &Lens::cy}, {-65'536, 81'920, 1, 1});
    form.addHeading(tr("Light"));
    addLightColour(form, {"projectorColour", tr("Its white")},
                   {"projectorIntensity", tr("Intensity"), tr("Of its full white, in the units of a point light")},
                   projector / &Projector::intensity, {0.01, 1000, 0.1, 2, {}, true});
    form.addNumber({"blackLevel", tr("Black level"), tr("Its black, as a share of its white")},
                   projector / &Projector::blackLevel, {0, 0.9, 0.001, 4});
}

void ShowcasePages::fillObserver(Form& form, LiveLoop& live) {
    constexpr double usualEyeDistance = 0.063;
    const Field<Observer> observer = selected(form, &Showcase::observers);
    const auto nameIn = [&document = form.document()](const Project& project) {
        return observerName(showcaseOf(project), document.selection().index);
    };
    form.addHeading(tr("Observer"));
    addName(form, observer / &Observer::name, observerName);
    addOutput(form, observer / &Observer::screen, tr("The output of this computer that shows the overlay"));
    form.addNote("outputState", [observer, nameIn](Project& project) {
        const QString output = QString::fromStdString(observer.in(project).screen);
        return output.isEmpty() ? tr("Without an output the overlay is only previewed.")
                                : wordsOf(OutputWindow::problemOf(nameIn(project), output),
                                          tr("The overlay goes there in a show, and while Outputs is on."));
    });
    form.addHeading(tr("Eye"));
    addCameraRows(form, observer / &Observer::camera);

    form.addHeading(tr("Display"));
    form.addSwitchedSection({"hasDisplay", tr("A screen in a half mirror"),
                             tr("Without them the overlay is what the eye sees, not mirrored")},
                            {[observer](Project& project) { return observer.in(project).display.has_value(); },
                             [observer](Project& project, bool has) {
                                 Observer& now = observer.in(project);
                                 now.display = has ? std::optional(displayFor(now.camera)) : std::nullopt;
                             }});
    for (const auto& [key, text, part] : {std::tuple("placeScreen", tr("Place the Screen"), Part::Screen),
                                          std::tuple("placeMirror", tr("Place the Mirror"), Part::Mirror)}) {
        form.addButton({key, text}, [&document = form.document(), pane = part] {
            document.select({pane, document.selection().index});
        });
    }
    const auto apart = observer / &Observer::eyeDistance;
    form.addSwitchedSection(
        {"stereo", tr("Stereo, side by side"), tr("The left eye's picture is the left half of the overlay")},
        {[apart](Project& project) { return apart.in(project) > 0; },
         [apart](Project& project, bool stereo) { apart.in(project) = stereo ? usualEyeDistance : 0; }});
    form.addNumber({"eyeDistance", tr("Eyes apart")}, apart, {0.001, 0.5, 0.001, 3, tr(" m")});
    addTrackerRows(form, observer, live);
}

void ShowcasePages::fillPane(Form& form, Part part) {
    const bool screen = part == Part::Screen;
    const Field<Observer> observer = selected(form, &Showcase::observers);
    const Field<Pane> pane =
        valueOf(observer / &Observer::display) / (screen ? &MirrorDisplay::screen : &MirrorDisplay::mirror);
    form.addHeading(screen ? tr("Screen") : tr("Half mirror"));
    form.addNote(screen ? tr("Three corners of its picture, named as you face the screen itself. Type them, or drag "
                             "them on the stage.")
                        : tr("Three corners of its reflecting side. Type them, or drag them on the stage."));
    form.addVector({"topLeft", tr("Top left"), axes()}, pane / &Pane::topLeft, metres());
    form.addVector({"topRight", tr("Top right"), axes()}, pane / &Pane::topRight, metres());
    form.addVector({"bottomLeft", tr("Bottom left"), axes()}, pane / &Pane::bottomLeft, metres());
    form.addNote("paneState", [pane, observer, &document = form.document()](Project& project) {
        const Pane now = pane.in(project);
        const QString name = observerName(showcaseOf(project), document.selection().index);
        return tr("It is %L1 by %L2 m.")
                   .arg((now.topRight - now.topLeft).norm(), 0, 'f', 3)
                   .arg((now.bottomLeft - now.topLeft).norm(), 0, 'f', 3) +
               ' ' +
               wordsOf(displayProblem(name, observer.in(project)), tr("%1 sees the screen in the mirror.").arg(name));
    });
}

} // namespace penumbra
