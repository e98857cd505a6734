#include "render/session/project_edits.h"
#include "widgets/document/project_steps.h"
#include "widgets/inspectors/pages.h"
#include "widgets/window/commands.h"

namespace penumbra {
namespace {

Binding<double> distortionTerm(int index) {
    return Field<double>{[index](Project& project) -> double& { return project.camera.lens.distortion.at(index); }};
}

Binding<double> pictureSide(int Lens::* side) {
    return {[side](Project& project) { return project.camera.lens.*side; },
            [side](Project& project, double pixels) {
                Lens wanted = project.camera.lens;
                wanted.*side = qRound(pixels);
                resizeLens(project.camera.lens, wanted.width, wanted.height);
            }};
}

/// A button for one of the Calibrate menu's actions, over the state of what it calibrates.
void addWizardRows(Form& form, const Caption& button, const char* action, const char* stateKey,
                   ProjectStep::Calibration (*state)(const Project&)) {
    form.addButton(button, [&form, action] { triggerCommand(form, action); });
    form.addNote(stateKey, [state](Project& project) { return state(project).text(); });
}

void addHeadRows(Form& form) {
    const auto head = valueOf(wholeProject() / &Project::camera / &Camera::head);
    const Range angle{-360, 360, 0.01, 3, Pages::tr("°")};
    form.showWhile([](Project& project) { return project.camera.head.has_value(); });
    form.addHeading(Pages::tr("Pan-tilt head"));
    form.addNote(Pages::tr("While the tracker reports, these values place the camera, and not its position above."));
    form.addVector({"headPosition", Pages::tr("Axes cross at"), Pages::tr("X, Y and Z in metres")},
                   head / &Head::position, {-1e6, 1e6, 0.001, 3});
    form.addNumbers({"headLean", Pages::tr("Lean"), Pages::tr("Of the base, about X and then Y")},
                    {head / &Head::leanXDeg, head / &Head::leanYDeg}, angle);
    form.addNumbers({"headZeros", Pages::tr("Zeros"), Pages::tr("The pan and the tilt at which the encoders read 0")},
                    {head / &Head::panZeroDeg, head / &Head::tiltZeroDeg}, angle);
    form.addVector(
        {"headOffset", Pages::tr("Lens offset"), Pages::tr("From the axes: right, down and ahead, in metres")},
        head / &Head::cameraOffset, {-100, 100, 0.001, 3});
    form.addNumbers({"headCamera", Pages::tr("Yaw and roll"), Pages::tr("Of the camera on its plate")},
                    {head / &Head::cameraYawDeg, head / &Head::cameraRollDeg}, angle);
    form.addButton({"forgetHead", Pages::tr("Forget the Head")}, [&form] {
        form.document().edit(Pages::tr("Forget the Head"), [](Project& project) { project.camera.head.reset(); });
    });
    form.showWhile({});
}

void addDistortionRows(Form& form) {
    const Range coefficients{-100, 100, 0.01, 5};
    form.showWhile([](Project& project) { return project.camera.lens.model == LensModel::Pinhole; });
    form.addNumbers({"radial", Pages::tr("Radial"), Pages::tr("OpenCV's distortion coefficients k1, k2 and k3")},
                    {distortionTerm(0), distortionTerm(1), distortionTerm(4)}, coefficients);
    form.addNumbers({"tangential", Pages::tr("Tangential"), Pages::tr("OpenCV's distortion coefficients p1 and p2")},
                    {distortionTerm(2), distortionTerm(3)}, coefficients);
    form.showWhile([](Project& project) { return project.camera.lens.model == LensModel::Fisheye; });
    const QString hint = Pages::tr("OpenCV's fish-eye coefficients");
    form.addNumbers({"fisheyeLow", Pages::tr("k1 and k2"), hint}, {distortionTerm(0), distortionTerm(1)}, coefficients);
    form.addNumbers({"fisheyeHigh", Pages::tr("k3 and k4"), hint}, {distortionTerm(2), distortionTerm(3)},
                    coefficients);
    form.showWhile({});
}

Binding<int> lensModelChoice() {
    return {[](Project& project) { return static_cast<int>(project.camera.lens.model); },
            [](Project& project, int choice) {
                // One model's coefficients mean nothing in the other.
                Lens& lens = project.camera.lens;
                if (std::exchange(lens.model, static_cast<LensModel>(choice)) != static_cast<LensModel>(choice)) {
                    lens.distortion = {};
                }
            }};
}

} // namespace

void Pages::addKindRow(Form& form) {
    form.addChoice({"installation", tr("Kind"), tr("It decides which steps the project needs")},
                   wholeProject() / &Project::installation,
                   {tr("Not stated"), tr("Camera on a pan-tilt head"), tr("Fixed camera"), tr("Recorded footage"),
                    tr("Showcase with projectors")});
}

void Pages::fillCamera(Form& form) {
    const auto camera = wholeProject() / &Project::camera;
    form.addHeading(tr("Installation"));
    addKindRow(form);
    form.addChoice({"siteLighting", tr("Light"), tr("Outdoors, the sun and the sky are followed from frame to frame")},
                   wholeProject() / &Project::lighting, {tr("Indoors, unchanging"), tr("Outdoors, daylight")});
    form.addHeading(tr("Camera"));
    form.addNote(tr("In metres: X east, Y north, Z up. Dragging the picture pans and tilts."));
    form.addVector({"cameraPosition", tr("Position"), tr("X, Y and Z of the lens's centre")},
                   camera / &Camera::position, metres());
    form.addVector({"lookAt", tr("Looks at"), tr("A point on the optical axis")}, camera / &Camera::lookAt, metres());
    form.addNumber({"cameraRoll", tr("Roll"), tr("Clockwise, as seen from behind")}, camera / &Camera::rollDeg,
                   {-360, 360, 0.5, 3, tr("°")});
    addWizardRows(form, {"openRigWizard", tr("Calibrate from Fixpoints…")}, "rigWizard", "rigState",
                  ProjectStep::rigCalibration);

    const auto lens = camera / &Camera::lens;
    form.addHeading(tr("Lens"));
    addWizardRows(form, {"openLensWizard", tr("Calibrate with a Board…")}, "lensWizard", "lensCalibrationState",
                  ProjectStep::lensCalibration);
    form.addChoice({"cameraLensModel", tr("Model"), tr("A change clears the distortion")}, lensModelChoice(),
                   {tr("Pinhole"), tr("Fish-eye")});
    form.addNumbers({"size", tr("Picture size"), tr("Width and height in pixels; the field of view is kept")},
                    {pictureSide(&Lens::width), pictureSide(&Lens::height)}, {16, 16'384, 2, 0});
    form.showWhile([](Project& project) { return project.camera.lens.model == LensModel::Pinhole; });
    form.addSlider({"fieldOfView", tr("Field of view"), tr("Across the picture; it sets the focal length")},
                   {[](Project& project) { return fieldOfViewDeg(project.camera.lens); },
                    [](Project& project, double angleDeg) { setFieldOfViewDeg(project.camera.lens, angleDeg); }},
                   {2, 150, 0.5, 1, tr("°")});
    form.showWhile({});
    form.addNumbers({"focal", tr("Focal length"), tr("fx and fy, in pixels")}, {lens / &Lens::fx, lens / &Lens::fy},
                    {1, 1e6, 5, 2});
    form.addNumbers({"centre", tr("Centre"), tr("The principal point cx and cy, in pixels")},
                    {lens / &Lens::cx, lens / &Lens::cy}, {-16'384, 32'768, 1, 2});
    addDistortionRows(form);
    addHeadRows(form);

    const auto sweep = camera / &Camera::sweep;
    form.addHeading(tr("Sweep"));
    form.addNumbers({"sweep", tr("Pan and tilt"), tr("How far the camera swings either way by itself")},
                    {sweep / &Sweep::panDeg, sweep / &Sweep::tiltDeg}, {-180, 180, 1, 1, tr("°")});
    form.addNumber({"sweepSeconds", tr("Period")}, sweep / &Sweep::seconds, period());
    form.showWhile([](Project& project) { return project.video.simulatedSite.empty(); });
    form.addNote(tr("Recorded video does not swing with a sweep, so the objects slide across it."));
}

void Pages::fillProbe(Form& form) {
    const auto environment = wholeProject() / &Project::environment;
    form.addHeading(tr("Light probe"));
    form.addNote(tr("A lat-long HDR map of the site, taken with no virtual object present and in the video's units."));
    addWizardRows(form, {"openProbeWizard", tr("Make One from Photographs…")}, "probeWizard", "probeCalibrationState",
                  ProjectStep::probeCalibration);
    form.addFile({"probeFile", tr("Map"), tr("Choose a Light Probe")}, environment / &Environment::file,
                 FileKind::Probe);
    form.addVector({"probePosition", tr("Taken at"), tr("X, Y and Z in metres")}, environment / &Environment::position,
                   metres());
    form.addNote("probeState", [](Project& project) {
        return project.environment.file.empty() ? tr("Until there is one, a uniform grey sky lights the scene.")
                                                : tr("The Lighting panel shows how it is cut into lights.");
    });
}

void Pages::fillFinish(Form& form) {
    const auto settings = wholeProject() / &Project::settings;
    form.addHeading(tr("Finish"));
    form.addSlider({"exposure", tr("Exposure"), tr("Brightens or darkens the whole picture, in stops")},
                   settings / &RenderSettings::exposureEv, {-10, 10, 0.1, 2, tr(" EV")});
    form.addSlider({"noise", tr("Noise"), tr("Camera noise on virtual pixels only, in 8-bit levels")},
                   settings / &RenderSettings::noise, {0, 64, 0.1, 1, {}, true});
    form.addFlag({"rectify", tr("Rectify the video"),
                  tr("Straightens the video, instead of bending the virtual layer to the lens")},
                 settings / &RenderSettings::rectify);

    const auto response = wholeProject() / &Project::video / &Video::response;
    form.addHeading(tr("Camera response"));
    form.addNote(tr("It is undone on the way in and applied on the way out."));
    form.addChoice({"response", tr("Curve")}, response / &Response::curve,
                   {tr("sRGB"), tr("Linear"), tr("Gamma"), tr("Exponential")});
    form.showWhile([](Project& project) { return project.video.response.curve >= Response::Curve::Gamma; });
    form.addNumber({"responseParameter", tr("Parameter"), tr("The gamma, or g in 1 - exp(-g L)")},
                   response / &Response::parameter, {0.1, 20, 0.1, 3});
    form.showWhile({});

    form.addHeading(tr("Pipeline"));
    form.addFlag({"classic", tr("Classic (2007)")}, settings / &RenderSettings::classic);
    form.addNote(tr("Madsen and Laursen's steps, all run in every frame. It is slower and is there for comparison."));
}

} // namespace penumbra
