#include "calibration/hdr/merge/bracket_reading.h"

#include "calibration/hdr/hdr_text.h"
#include "calibration/hdr/merge/shot_settings.h"
#include "core/io/files.h"
#include "core/io/probe_file.h"
#include "core/parallel.h"

#include <atomic>
#include <map>

namespace penumbra::hdr {
namespace {

template <class Pixel>
Image<Pixel> halfOf(const Image<Pixel>& image, int half) {
    if (image.width < image.height) {
        return cropped(image, 0, half * (image.height / 2), image.width, image.height / 2);
    }
    return cropped(image, half * (image.width / 2), 0, std::max(image.width / 2, 1), image.height);
}

void keepUsualSize(std::vector<Exposure>& exposures, Warnings& warnings) {
    std::map<std::pair<int, int>, int> counts;
    for (const Exposure& exposure : exposures) {
        ++counts[sizeOf(exposure.photograph)];
    }
    const std::pair<int, int> usual = std::ranges::max_element(counts, {}, [](const auto& entry) {
                                          return std::pair(entry.second, entry.first);
                                      })->first;
    std::erase_if(exposures, [&](const Exposure& exposure) {
        const std::pair<int, int> size = sizeOf(exposure.photograph);
        if (size != usual) {
            warnings.push_back({exposure.shot.file,
                                HdrText::tr("Its size is %1 x %2 pixels, but that of the others is %3 x %4.")
                                    .arg(size.first)
                                    .arg(size.second)
                                    .arg(usual.first)
                                    .arg(usual.second),
                                HdrText::tr("It was left out. Use the files as the camera saved them.")});
        }
        return size != usual;
    });
}

} // namespace

std::vector<Exposure> readExposures(const std::vector<BracketShot>& shots, std::optional<int> half, Warnings& warnings,
                                    const Progress& progress) {
    const std::vector<double> nominal = nominalExposures(shots);
    const int count = static_cast<int>(shots.size());
    std::vector<Exposure> exposures(count);
    std::vector<std::optional<Problem>> problems(count);
    std::atomic<int> done = 0;
    parallelFor(count, [&](int i) {
        progress.report(HdrText::tr("Reading the photographs"), 0.4 * done++ / count);
        try {
            exposures[i] = {shots[i], readPhotograph(shots[i].file, shots[count / 2].file), nominal[i]};
        } catch (const InputError& error) {
            problems[i] = error.problem();
            return;
        }
        if (half) {
            std::visit([&](auto& image) { image = halfOf(image, *half); }, exposures[i].photograph);
        }
    });
    std::erase_if(exposures, [](const Exposure& exposure) { return exposure.shot.file.empty(); });
    if (exposures.empty()) {
        throw count > 0 ? InputError(problems[0]->file, problems[0]->cause, problems[0]->remedy)
                        : InputError({}, HdrText::tr("A bracket has no photograph in use."),
                                     HdrText::tr("Tick some of its photographs, or remove it."));
    }
    for (const std::optional<Problem>& problem : problems) {
        if (problem) {
            warnings.push_back(
                {problem->file, problem->cause, HdrText::tr("It was left out.") + ' ' + problem->remedy});
        }
    }
    keepUsualSize(exposures, warnings);
    return exposures;
}

RgbImage readFinishedPicture(const Path& file, std::optional<int> half, Warnings& warnings) {
    RgbImage picture = readRadiancePicture(file, warnings);
    return half ? halfOf(picture, *half) : picture;
}

int agreedQuarterTurns(const std::vector<MergedShot>& shots) {
    const int first = readPhotographTags(shots.front().shot.file).quarterTurns;
    const auto agrees = [&](const MergedShot& merged) {
        return readPhotographTags(merged.shot.file).quarterTurns == first;
    };
    return first != 0 && std::ranges::all_of(shots, agrees) ? first : 0;
}

} // namespace penumbra::hdr
