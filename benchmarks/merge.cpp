// Merges a folder's bracket, and then does so with OpenCV's Debevec calibration and merge. Both decode the files.
// Fails unless ours takes at most half of the time on the clock and on the processor, within 1.5 GB.
//   build/benchmarks/merge FOLDER

#include "calibration/hdr/merge/merge.h"

#include "calibration/hdr/merge/bracket_sorting.h"

#include <QCoreApplication>
#include <opencv2/imgcodecs.hpp>
#include <opencv2/photo.hpp>
#include <sys/resource.h>

#include <chrono>
#include <cstdio>
#include <ctime>

namespace {

using namespace penumbra;

struct Cost {
    double wallSeconds = 0;
    double cpuSeconds = 0;
    double peakGb = 0; ///< of the process so far
};

Cost costOf(const char* name, const std::function<void()>& work) {
    const auto began = std::chrono::steady_clock::now();
    const std::clock_t cpuBefore = std::clock();
    work();
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    const Cost cost{std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count(),
                    static_cast<double>(std::clock() - cpuBefore) / CLOCKS_PER_SEC,
                    static_cast<double>(usage.ru_maxrss) * 1024 / 1e9};
    std::printf("%-8s %6.1f s on the clock, %6.1f s of CPU, peak %.2f GB\n", name, cost.wallSeconds, cost.cpuSeconds,
                cost.peakGb);
    return cost;
}

void mergeWithOpenCv(const Bracket& bracket) {
    std::vector<cv::Mat> pictures;
    std::vector<float> seconds;
    for (const BracketShot& shot : bracket.shots) {
        pictures.push_back(cv::imread(shot.file.string()));
        seconds.push_back(shot.seconds);
    }
    cv::Mat response;
    cv::Mat radiance;
    cv::createCalibrateDebevec()->process(pictures, response, seconds);
    cv::createMergeDebevec()->process(pictures, radiance, seconds, response);
}

} // namespace

int main(int argc, char** argv) try {
    const QCoreApplication application(argc, argv);
    if (argc != 2) {
        std::puts("Usage: merge FOLDER");
        return 2;
    }
    Bracket bracket;
    // Ours goes first, since the peak of memory never falls.
    const Cost ours = costOf("Penumbra", [&] {
        Warnings warnings;
        const std::vector<Bracket> brackets = hdr::findBrackets({argv[1]}, warnings);
        bracket = hdr::fullestBracket(brackets);
        hdr::mergeBracket(bracket, {}, warnings);
    });
    const Cost theirs = costOf("OpenCV", [&] { mergeWithOpenCv(bracket); });
    const double wallRatio = theirs.wallSeconds / ours.wallSeconds;
    const double cpuRatio = theirs.cpuSeconds / ours.cpuSeconds;
    std::printf("%.1f times as fast on the clock, %.1f times in CPU\n", wallRatio, cpuRatio);
    return wallRatio >= 2 && cpuRatio >= 2 && ours.peakGb <= 1.5 ? 0 : 1;
} catch (const std::exception& error) {
    std::puts(error.what());
    return 2;
}
