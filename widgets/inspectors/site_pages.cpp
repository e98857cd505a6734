#include "render/session/project_edits.h"
#include "widgets/inspectors/pages.h"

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

} // namespace

void Pages::fillCamera(Form& form) {
    const auto camera = wholeProject() / &Project::camera;
    form.addHeading(tr("Camera"));
    form.addNote(tr("In metres: X east, Y north, Z up. Dragging the picture pans and tilts."));
    form.addVector({"cameraPosition", tr("Position"), tr("X, Y and Z of the lens's centre")},
                   camera / &Camera::position, metres());
    form.addVector({"lookAt", tr("Looks at"), tr("A point on the optical axis")}, camera / &Camera::lookAt, metres());

    const auto lens = camera / &Camera::lens;
    form.addHeading(tr("Lens"));
    form.addNumbers({"size", tr("Picture size"), tr("Width and height in pixels; the field of view is kept")},
                    {pictureSide(&Lens::width), pictureSide(&Lens::height)}, {16, 16'384, 2, 0});
    form.addSlider({"fieldOfView", tr("Field of view"), tr("Across the picture; it sets the focal length")},
                   {[](Project& project) { return fieldOfViewDeg(project.camera.lens); },
                    [](Project& project, double angleDeg) { setFieldOfViewDeg(project.camera.lens, angleDeg); }},
                   {2, 150, 0.5, 1, tr("°")});
    form.addNumbers({"focal", tr("Focal length"), tr("fx and fy, in pixels")}, {lens / &Lens::fx, lens / &Lens::fy},
                    {1, 1e6, 5, 2});
    form.addNumbers({"centre", tr("Centre"), tr("The principal point cx and cy, in pixels")},
                    {lens / &Lens::cx, lens / &Lens::cy}, {-16'384, 32'768, 1, 2});
    const Range coefficients{-100, 100, 0.01, 5};
    form.addNumbers({"radial", tr("Radial"), tr("OpenCV's distortion coefficients k1, k2 and k3")},
                    {distortionTerm(0), distortionTerm(1), distortionTerm(4)}, coefficients);
    form.addNumbers({"tangential", tr("Tangential"), tr("OpenCV's distortion coefficients p1 and p2")},
                    {distortionTerm(2), distortionTerm(3)}, coefficients);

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
