#include "calibration/lens/view_files.h"

#include "calibration/lens/board.h"
#include "calibration/lens/board_finder.h"
#include "calibration/lens/lens_text.h"
#include "calibration/lens/view_screening.h"
#include "core/io/files.h"
#include "core/io/picture_codec.h"
#include "core/io/picture_file.h"
#include "core/io/video_reader.h"
#include "core/parallel.h"
#include "core/quantile.h"

#include <QDir>

#include <atomic>

namespace penumbra {
namespace {

/// As stored, whatever EXIF says of its orientation.
GreyPicture readGreyPicture(const Path& file, Warnings& warnings) {
    const QByteArray bytes = readBytes(file);
    return isIntegerPicture(bytes) ? greyPicture(decodePicture(bytes, file))
                                   : greyPicture(readPicture(file, false, warnings));
}

BoardView namedView(const GreyPicture& picture, const QString& name, const ViewFileOptions& options,
                    BoardSearch search) {
    BoardView view = findBoard(picture, options.board, search);
    view.name = name.toStdString();
    if (options.previews) {
        view.preview = encodePreview(picture);
    }
    return view;
}

/// Starts with the sharpest, and goes on to take whichever is least like those taken, in the video's order.
std::vector<BoardView> sharpAndVaried(std::vector<BoardView> views) {
    constexpr int mostViews = 40;
    std::vector<double> blurs(views.size());
    std::ranges::transform(views, blurs.begin(), &BoardView::blurPx);
    const double mostBlurPx = 1.5 * quantile(blurs, 0.25) + 0.3;
    std::erase_if(views, [&](const BoardView& view) { return view.blurPx > mostBlurPx; });

    const double diagonalPx = std::hypot(views.front().width, views.front().height);
    std::vector<double> distancesPx(views.size(), diagonalPx);
    std::vector<std::ptrdiff_t> taken;
    auto next = std::ranges::min_element(views, {}, &BoardView::blurPx) - views.begin();
    while (std::ssize(taken) < mostViews && distancesPx[next] > 0.015 * diagonalPx) {
        taken.push_back(next);
        for (std::size_t i = 0; i < views.size(); ++i) {
            distancesPx[i] = std::min(distancesPx[i], viewShiftPx(views[i], views[next]));
        }
        next = std::ranges::max_element(distancesPx) - distancesPx.begin();
    }
    std::ranges::sort(taken);
    std::vector<BoardView> chosen(taken.size());
    std::ranges::transform(taken, chosen.begin(), [&](std::ptrdiff_t i) { return views[i]; });
    return chosen;
}

std::vector<BoardView> viewsInVideo(const Path& file, const ViewFileOptions& options, Warnings& warnings,
                                    const Progress& progress) {
    constexpr int mostLooks = 240;
    constexpr int batch = 4;
    VideoReader video(file, false, warnings, progress);
    // Up to five looks a second, or more in a video so short that it is a series of photographs.
    const int count = video.frameCount();
    const int stride = std::max({1, std::min(qRound(video.framesPerSecond() / 5), count / 60), count / mostLooks});
    std::vector<BoardView> views;
    for (int first = 0; first < count; first += batch * stride) {
        progress.report(LensText::tr("Looking for the board in the video"), 1.0 * first / count);
        std::vector<Frame> frames;
        for (int number = first; number < std::min(count, first + batch * stride); number += stride) {
            frames.push_back(video.read(number));
        }
        const std::size_t before = views.size();
        views.resize(before + frames.size());
        parallelFor(
            static_cast<int>(frames.size()),
            [&](int i) {
                const QString name = LensText::tr("%1, frame %2").arg(toQString(file)).arg(first + i * stride);
                views[before + i] = namedView(greyPicture(frames[i]), name, options, BoardSearch::Quick);
            },
            progress);
    }
    std::erase_if(views, [](const BoardView& view) { return view.points.empty(); });
    if (views.empty()) {
        throw InputError(file, LensText::tr("The board %1 was not found in the video.").arg(boardText(options.board)),
                         LensText::tr("Check how the board is counted, and move it slowly."));
    }
    return sharpAndVaried(views);
}

std::vector<Path> withFoldersOpened(const std::vector<Path>& paths, Warnings& warnings) {
    std::vector<Path> files;
    for (const Path& path : paths) {
        const QDir folder(toQString(path));
        if (path.empty() || !folder.exists()) {
            files.push_back(path);
            continue;
        }
        const QStringList names =
            folder.entryList({"*.jpg", "*.jpeg", "*.png", "*.tif", "*.tiff", "*.bmp", "*.pgm", "*.ppm", "*.exr"},
                             QDir::Files, QDir::Name);
        if (names.isEmpty()) {
            warnings.push_back(
                {path, LensText::tr("The folder holds no photographs."), LensText::tr("Name another, or a video.")});
        }
        for (const QString& name : names) {
            files.push_back(path / toPath(name));
        }
    }
    return files;
}

/// What one file gave.
struct ViewFileOutcome {
    std::vector<BoardView> views;
    Warnings warnings;
    bool video = false;

    void attempt(const std::function<void()>& work) {
        try {
            work();
        } catch (const InputError& error) {
            warnings.push_back(error.problem());
        }
    }
};

} // namespace

std::vector<BoardView> viewsInFiles(const std::vector<Path>& files, const ViewFileOptions& options, Warnings& warnings,
                                    const Progress& progress) {
    checkBoard(options.board);
    Warnings problems;
    const std::vector<Path> all = withFoldersOpened(files, problems);
    std::vector<ViewFileOutcome> outcomes(all.size());
    std::atomic<int> started = 0;
    parallelFor(
        static_cast<int>(all.size()),
        [&](int i) {
            progress.report(LensText::tr("Looking for the board"), 1.0 * started++ / all.size());
            ViewFileOutcome& outcome = outcomes[i];
            outcome.attempt([&] {
                outcome.video = !isPictureFile(all[i]);
                if (!outcome.video) {
                    const GreyPicture picture = readGreyPicture(all[i], outcome.warnings);
                    outcome.views = {namedView(picture, toQString(all[i]), options, BoardSearch::Thorough)};
                }
            });
        },
        progress);

    std::vector<BoardView> views;
    for (std::size_t i = 0; i < all.size(); ++i) {
        ViewFileOutcome& outcome = outcomes[i];
        if (outcome.video) {
            outcome.attempt([&] { outcome.views = viewsInVideo(all[i], options, outcome.warnings, progress); });
        }
        std::ranges::move(outcome.views, std::back_inserter(views));
        std::ranges::move(outcome.warnings, std::back_inserter(problems));
    }
    if (views.empty() && !problems.empty()) {
        throw InputError(problems[0].file, problems[0].cause, problems[0].remedy);
    }
    std::ranges::move(problems, std::back_inserter(warnings));
    return views;
}

} // namespace penumbra
