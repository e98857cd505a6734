// Usage: show_cost SCENE [ROUNDS] [FRAMES] [console]
// A frame of show mode, flat out and painted on the display, against a frame of bench. The two take turns, so that
// both meet the same load. Prints a Markdown table, and fails if the show's frame costs over 1.15 times bench's.

#include "core/quantile.h"
#include "render/session/bench.h"
#include "widgets/show/show_mode.h"
#include "widgets/window/file_menu.h"
#include "widgets/window/main_window.h"

#include <QApplication>
#include <QTemporaryDir>

#include <ctime>
#include <iostream>

using namespace penumbra;

namespace {

struct FrameCost {
    double wallMs = 0;
    double processorMs = 0;
};

/// Notes the time between marks, by the wall and by the processor, less the first few.
class FrameMarks {
public:
    void mark() {
        const std::clock_t now = std::clock();
        if (++count_ > warmUp) {
            wall_.push_back(watch_.ms());
            processor_.push_back(1000.0 * static_cast<double>(now - last_) / CLOCKS_PER_SEC);
        }
        watch_ = {};
        last_ = now;
    }

    [[nodiscard]] int count() const { return count_; }
    [[nodiscard]] FrameCost median() const { return {quantile(wall_, 0.5), quantile(processor_, 0.5)}; }

private:
    static constexpr int warmUp = 4;

    int count_ = 0;
    Stopwatch watch_;
    std::clock_t last_ = 0;
    std::vector<double> wall_;
    std::vector<double> processor_;
};

FrameCost benchCost(const Project& project, int frames) {
    FrameMarks marks;
    Warnings warnings;
    const Progress marking{[&](const QString& step, double /*fraction*/) {
        if (step.startsWith("Timing frame")) {
            marks.mark();
        }
    }};
    return {bench(project, {.frames = frames}, warnings, marking).medianMs, marks.median().processorMs};
}

FrameCost showCost(LiveLoop& live, int frames) {
    FrameMarks marks;
    QEventLoop running;
    QObject::connect(&live, &LiveLoop::pictureChanged, &running, [&] {
        marks.mark();
        if (marks.count() == frames) {
            running.quit();
        }
    });
    live.seek(0);
    live.changeControls([](LiveControls& controls) { controls.suspended = false; });
    running.exec();
    live.changeControls([](LiveControls& controls) { controls.suspended = true; });
    return marks.median();
}

bool compareCosts(const QStringList& words) {
    Warnings warnings;
    OpenedProject opened = openProject(toPath(words.value(1)), warnings);
    opened.project.settings.targetFps = 1000;
    opened.project.settings.governor = false;
    opened.project.show = {};
    // Any sweep keeps the loop drawing.
    opened.project.camera.sweep.panDeg += 1e-9;
    const int frames = std::max(words.value(3, "60").toInt(), 10);
    MainWindow window;
    window.files().adopt(opened, toPath(words[1]), warnings);
    window.showMode().settings().console = words.contains("console");
    window.showMode().start();

    std::vector<double> wallRatios;
    std::vector<double> processorRatios;
    std::cout << "| show, ms | bench, ms | show, processor ms | bench, processor ms |\n| --- | --- | --- | --- |\n";
    for (int round = 0; round < std::max(words.value(2, "5").toInt(), 1); ++round) {
        const FrameCost show = showCost(window.live(), frames);
        const FrameCost plain = benchCost(opened.project, frames);
        wallRatios.push_back(show.wallMs / plain.wallMs);
        processorRatios.push_back(show.processorMs / plain.processorMs);
        std::cout << QString::asprintf("| %.1f | %.1f | %.1f | %.1f |\n", show.wallMs, plain.wallMs, show.processorMs,
                                       plain.processorMs)
                         .toStdString()
                  << std::flush;
    }
    std::cout << QString::asprintf("\nMedian ratio: %.3f by the wall, %.3f by the processor, on %d x %d pixels.\n",
                                   quantile(wallRatios, 0.5), quantile(processorRatios, 0.5), window.width(),
                                   window.height())
                     .toStdString();
    return quantile(wallRatios, 0.5) <= 1.15;
}

} // namespace

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    const QApplication application(argc, argv);
    try {
        return compareCosts(QApplication::arguments()) ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
