// Usage: daylight SCENE
// What estimating and relighting cost in an outdoor scene, with its first frame enlarged to 1024 pixels across.
// Prints a Markdown table.

#include "core/frame_colour.h"
#include "core/quantile.h"
#include "projects/project_files.h"
#include "render/gl/headless_context.h"
#include "render/session/frame_moments.h"
#include "render/session/project_edits.h"
#include "render/session/scene_player.h"
#include "render/session/stopwatch.h"

#include <QCoreApplication>

#include <iostream>

using namespace penumbra;

namespace {

struct Trial {
    const char* name;
    bool lightChanges = false;
    bool cameraTurns = false;
    double secondsPerFrame = 1.0 / 30;
};

Frame filmed(const RgbImage& picture, const Lens& lens, float gain) {
    Frame frame(lens.width, lens.height, 4, SampleType::U8);
    for (int i = 0; i < std::ssize(frame.bytes); ++i) {
        const Rgb& pixel = picture.at(i / 4 % lens.width * picture.width / lens.width,
                                      i / 4 / lens.width * picture.height / lens.height);
        frame.bytes[i] = std::lround(255 * Response().encode(std::min(gain * pixel[i % 4 % 3], 1.0F)));
    }
    return frame;
}

void printTrials(Project project) {
    Warnings warnings;
    const std::unique_ptr<FrameSource> source = openFrameSource(project.video, project.camera, warnings);
    const RgbImage picture = linearPicture(*source->frameAt(0, cameraFromWorld(project.camera, 0)), project.video.bayer,
                                           project.video.response);
    const Moment start = momentOfFrame(project.video, source.get(), 0).value_or(Moment::now());
    project.video = {};
    project.camera.sweep = {5, 2, 4};
    resizeLens(project.camera.lens, 1024, 1024 * picture.height / picture.width);
    const std::array frames{filmed(picture, project.camera.lens, 1), filmed(picture, project.camera.lens, 0.5F)};

    const HeadlessContext context;
    Renderer renderer;
    renderer.setProject(project, warnings);
    std::cout << "| case | frame, ms | estimating and relighting, ms | share |\n| --- | --- | --- | --- |\n";
    for (const Trial& trial :
         {Trial{"steady light"}, Trial{"steady light, the camera turns", false, true},
          Trial{"the light changes in every frame", true}, Trial{"that, and the camera turns", true, true},
          Trial{"the sun steps, and the frame waits for it", false, false, 60}}) {
        std::vector<double> frameMs;
        std::vector<double> daylightMs;
        for (int k = 0; k < (trial.secondsPerFrame > 1 ? 7 : 60); ++k) {
            const Stopwatch watch;
            renderer.draw(frames.at(trial.lightChanges ? k / 5 % 2 : 0),
                          {.seconds = k / 30.0,
                           .cameraFromWorld = cameraFromWorld(project.camera, trial.cameraTurns ? k / 30.0 : 0),
                           .moment = start.after(k * trial.secondsPerFrame)});
            frameMs.push_back(watch.ms());
            daylightMs.push_back(
                std::ranges::find(renderer.passTimes(), std::string_view("daylight"), &PassTime::name)->ms);
        }
        const double frame = quantile(frameMs, 0.5);
        const double relighting = quantile(daylightMs, 0.5);
        std::cout << QString::asprintf("| %s | %.1f | %.1f | %.2f |\n", trial.name, frame, relighting,
                                       relighting / frame)
                         .toStdString()
                  << std::flush;
    }
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    try {
        Warnings warnings;
        const Project project = words.size() == 2 ? openProject(toPath(words[1]), warnings).project : Project();
        if (project.lighting != Lighting::Outdoor || project.settings.classic) {
            std::cerr << "Usage: daylight SCENE, whose lighting is outdoor\n";
            return 2;
        }
        requireVideoAndProbe(project, toPath(words[1]));
        printTrials(project);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
