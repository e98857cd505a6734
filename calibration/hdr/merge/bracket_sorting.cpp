#include "calibration/hdr/merge/bracket_sorting.h"

#include "calibration/hdr/hdr_text.h"
#include "calibration/hdr/merge/shot_settings.h"
#include "calibration/hdr/merge/tone_match.h"
#include "core/io/files.h"
#include "core/io/photograph_file.h"
#include "core/parallel.h"

#include <QDir>

#include <atomic>
#include <map>
#include <numeric>

namespace penumbra::hdr {
namespace {

/// Two exposures of one view are more alike than this.
constexpr double sameViewLikeness = 0.3;

struct CardPhoto {
    BracketShot shot;
    QString takenAt;
    std::tuple<int, int, bool> kind; ///< the size, and whether it is RAW
    FloatImage tones;
    double brightness = 0;
    int run = 0; ///< counts up, in the order of shooting, whenever a setting comes round again
};

using PhotoGroup = std::vector<int>;

std::vector<Path> photographsIn(const Path& folder, bool descend) {
    const QDir entries(toQString(folder));
    std::vector<Path> files;
    for (const QString& name : entries.entryList(QDir::Files)) {
        if (isPhotograph(toPath(name))) {
            files.push_back(folder / toPath(name));
        }
    }
    // A camera that saves both gives one exposure twice.
    std::erase_if(files, [all = files](const Path& file) {
        return !isRawPhotograph(file) && std::ranges::any_of(all, [&](const Path& other) {
            return isRawPhotograph(other) && other.stem() == file.stem();
        });
    });
    if (files.empty() && descend) {
        for (const QString& name : entries.entryList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks)) {
            std::ranges::copy(photographsIn(folder / toPath(name), name == "DCIM"), std::back_inserter(files));
        }
    }
    return files;
}

std::vector<CardPhoto> readCard(const std::vector<Path>& files, Warnings& warnings, const Progress& progress) {
    std::vector<CardPhoto> photos(files.size());
    std::vector<std::optional<Problem>> problems(files.size());
    std::atomic<int> done = 0;
    parallelFor(static_cast<int>(files.size()), [&](int i) {
        progress.report(HdrText::tr("Sorting the photographs"), 1.0 * done++ / static_cast<double>(files.size()));
        try {
            const PhotographPreview preview = readPhotographPreview(files[i], 64);
            const PhotographTags tags = readPhotographTags(files[i]);
            photos[i] = {
                {files[i], tags.seconds, tags.fNumber, tags.iso},
                tags.takenAt,
                {preview.fullWidth, preview.fullHeight, isRawPhotograph(files[i])},
                eachPixel<float>(preview.picture, [](const Rgba8& p) { return (p[0] + p[1] + p[2]) / 765.0F; })};
            photos[i].brightness = std::reduce(photos[i].tones.pixels.begin(), photos[i].tones.pixels.end(), 0.0);
        } catch (const InputError& error) {
            problems[i] = error.problem();
        }
    });
    for (const std::optional<Problem>& problem : problems) {
        if (problem) {
            warnings.push_back(
                {problem->file, problem->cause, HdrText::tr("It was left out.") + ' ' + problem->remedy});
        }
    }
    std::erase_if(photos, [](const CardPhoto& photo) { return photo.tones.empty(); });
    return photos;
}

/// The correlation of two photographs' detail. Nothing if they have no tones in common to judge by.
std::optional<double> likenessOf(const CardPhoto& a, const CardPhoto& b) {
    FloatImage darker = a.brightness < b.brightness ? a.tones : b.tones;
    FloatImage brighter = a.brightness < b.brightness ? b.tones : a.tones;
    // Every view through one fish-eye has the same dark surround.
    FloatImage lit = darker;
    std::ranges::transform(darker.pixels, brighter.pixels, lit.pixels.begin(),
                           [](float first, float second) { return std::max(first, second) > 0.012F ? 1.0F : 0.0F; });
    lit = localLeast(lit, 1);
    matchTones(darker, brighter);
    const auto detailOf = [&](const FloatImage& tones) {
        const FloatImage roots = eachPixel<float>(tones, [](float tone) { return std::sqrt(tone + 0.01F); });
        const auto valuesOf = [](const FloatImage& image) {
            return Eigen::Map<const Eigen::ArrayXf>(image.pixels.data(), image.width * image.height);
        };
        return ((valuesOf(blurredWithin(roots, lit, 1)) - valuesOf(blurredWithin(roots, lit, 4))) * valuesOf(lit))
            .eval();
    };
    const Eigen::ArrayXf first = detailOf(darker);
    const Eigen::ArrayXf second = detailOf(brighter);
    const double energy = std::sqrt(first.square().sum() * second.square().sum());
    return energy > 0.05 ? std::optional((first * second).sum() / energy) : std::nullopt;
}

bool sameSettings(const BracketShot& a, const BracketShot& b) {
    return a.seconds > 0 && std::abs(b.seconds / a.seconds - 1) < 0.01 && a.fNumber == b.fNumber && a.iso == b.iso;
}

void numberRuns(std::vector<CardPhoto>& photos) {
    for (auto start = photos.begin(), photo = start; photo != photos.end(); ++photo) {
        photo->run = start->run;
        if (std::any_of(start, photo, [&](const CardPhoto& seen) { return sameSettings(seen.shot, photo->shot); })) {
            ++photo->run;
            start = photo;
        }
    }
}

/// Joins the likest photographs first. Two brackets of one view stay apart, since they repeat each other's settings.
std::vector<PhotoGroup> groupPhotos(const std::vector<CardPhoto>& photos, const Progress& progress) {
    const int count = static_cast<int>(photos.size());
    Eigen::MatrixXi unlike = Eigen::MatrixXi::Zero(count, count);
    std::vector<std::tuple<double, int, int, bool>> links;
    std::vector<PhotoGroup> groups;
    for (int a = 0; a < count; ++a) {
        progress.throwIfCancelled();
        groups.push_back({a});
        for (int b = 0; b < a; ++b) {
            const auto likeness = photos[a].kind == photos[b].kind ? likenessOf(photos[a], photos[b]) : 0.0;
            if (likeness && *likeness < sameViewLikeness) {
                unlike(a, b) = unlike(b, a) = 1;
                continue;
            }
            const double sameRun = photos[a].run == photos[b].run ? 0.2 : 0;
            links.emplace_back(likeness.value_or(0) + sameRun - 1e-4 * (a - b), a, b, likeness.has_value());
        }
    }
    std::ranges::sort(links, std::greater());
    const auto groupOf = [&](int photo) {
        return std::ranges::find_if(groups,
                                    [&](const PhotoGroup& group) { return std::ranges::count(group, photo) > 0; });
    };
    for (const bool takeRepeats : {false, true}) {
        for (const auto& [strength, a, b, judged] : links) {
            const auto [first, second] = std::minmax({groupOf(a), groupOf(b)});
            bool apart = first == second;
            const bool stray = takeRepeats && std::min(first->size(), second->size()) < 3;
            for (const int i : *first) {
                for (const int j : *second) {
                    apart |= (!judged && unlike(i, j) != 0) || (!stray && sameSettings(photos[i].shot, photos[j].shot));
                }
            }
            if (!apart) {
                first->insert(first->end(), second->begin(), second->end());
                groups.erase(second);
            }
        }
    }
    return groups;
}

std::vector<Bracket> sortPhotographs(const std::vector<Path>& files, Warnings& warnings, const Progress& progress) {
    std::vector<CardPhoto> photos = readCard(files, warnings, progress);
    std::vector<BracketShot> shots;
    std::ranges::transform(photos, std::back_inserter(shots), &CardPhoto::shot);
    applyExposureTables(shots, warnings);
    for (std::size_t i = 0; i < photos.size(); ++i) {
        photos[i].shot = shots[i];
    }
    std::ranges::sort(photos, {}, [](const CardPhoto& photo) {
        const Path& file = photo.shot.file;
        return std::tuple(photo.takenAt, file.parent_path(), file.native().size(), file);
    });
    numberRuns(photos);
    std::vector<Bracket> brackets;
    for (PhotoGroup& group : groupPhotos(photos, progress)) {
        std::ranges::sort(group, {}, [&](int i) { return std::pair(photos[i].brightness, photos[i].shot.seconds); });
        std::ranges::transform(group, std::back_inserter(brackets.emplace_back().shots),
                               [&](int i) { return photos[i].shot; });
    }
    return brackets;
}

} // namespace

bool isFinishedPicture(const Path& file) {
    const std::string ending = extensionOf(file);
    return ending == ".exr" || ending == ".hdr" || ending == ".pic";
}

std::vector<Bracket> findBrackets(const std::vector<Path>& filesAndFolders, Warnings& warnings,
                                  const Progress& progress) {
    std::vector<Bracket> brackets;
    std::vector<Path> files;
    for (const Path& given : filesAndFolders) {
        std::error_code error;
        const Path path = toPath(QDir::cleanPath(toQString(absolute(given, error))));
        if (is_directory(path, error)) {
            std::ranges::copy(photographsIn(path, true), std::back_inserter(files));
            continue;
        }
        requireFile(given);
        if (isFinishedPicture(path)) {
            brackets.push_back({.shots = {{path}}});
        } else if (isPhotograph(path)) {
            files.push_back(path);
        }
    }
    std::ranges::sort(files);
    files.erase(std::ranges::unique(files).begin(), files.end());
    std::ranges::move(sortPhotographs(files, warnings, progress), std::back_inserter(brackets));
    if (brackets.empty()) {
        throw InputError(filesAndFolders.empty() ? Path() : filesAndFolders.front(),
                         HdrText::tr("There is no photograph here that can be read."),
                         HdrText::tr("Choose a folder of JPEG, PNG, TIFF or RAW files."));
    }
    return brackets;
}

const Bracket& fullestBracket(const std::vector<Bracket>& brackets) {
    return *std::ranges::max_element(brackets, {}, [](const Bracket& bracket) { return bracket.shots.size(); });
}

QString namesOf(const std::vector<BracketShot>& shots) {
    QStringList names;
    for (const BracketShot& shot : shots) {
        names << toQString(shot.file.filename());
    }
    return names.join(", ");
}

} // namespace penumbra::hdr
