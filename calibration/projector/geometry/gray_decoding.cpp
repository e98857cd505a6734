#include "calibration/projector/geometry/gray_decoding.h"

#include "calibration/lens/board.h"
#include "calibration/lens/board_finder.h"
#include "calibration/projector/projector_text.h"
#include "core/io/photograph_file.h"
#include "core/io/picture_file.h"
#include "core/quantile.h"

#include <QDir>

namespace penumbra {
namespace {

constexpr int leastContrastLevels = 12;

/// A stripe's edge makes one bit weak, and a camera that is coarser than the projector the last few. Where more are,
/// the light came by way of another surface.
constexpr int mostWeakBits = 4;

struct CodeInProgress {
    std::array<unsigned, 2> place{};
    std::array<int, 2> weakBits{};
};

std::vector<Path> photographsByName(const Path& folder) {
    QStringList names = QDir(toQString(folder)).entryList(QDir::Files);
    // By length first, so that 10 comes after 9 in any locale.
    std::ranges::sort(names, {}, [](const QString& name) { return std::pair(name.size(), name.toLower()); });
    std::vector<Path> files;
    for (const QString& name : names) {
        if (isPhotograph(toPath(name))) {
            files.push_back(folder / toPath(name));
        }
    }
    return files;
}

bool isFlatAround(const SiteSurfaces& site, const SiteDevice& camera, const Vec2d& pixel, const SitePoint& middle,
                  int radiusPx) {
    const double tolerance = 0.5 * middle.hit.distance / camera.lens().fx;
    return std::ranges::all_of(
        std::array{Vec2d(-1, -1), Vec2d(1, -1), Vec2d(-1, 1), Vec2d(1, 1)}, [&](const Vec2d& way) {
            const std::optional<SitePoint> corner = camera.look(site, pixel + (radiusPx + 1) * way);
            return corner && std::abs(middle.normal.dot(corner->position - middle.position)) < tolerance;
        });
}

} // namespace

std::optional<Vec2d> DecodedView::projectorPixelAt(const Vec2d& place, int radiusPx, double leastShare) const {
    std::vector<std::pair<Vec3d, Vec2d>> samples;
    const Eigen::Vector2i middle = place.array().round().cast<int>();
    for (int y = std::max(middle.y() - radiusPx, 0); y <= std::min(middle.y() + radiusPx, white.height - 1); ++y) {
        for (int x = std::max(middle.x() - radiusPx, 0); x <= std::min(middle.x() + radiusPx, white.width - 1); ++x) {
            if (const Vec2& code = projectorPixels.at(x, y); code.x() >= 0) {
                samples.emplace_back(Vec3d(x - place.x(), y - place.y(), 1), code.cast<double>());
            }
        }
    }
    const double fewest = std::max(12.0, leastShare * std::pow(2 * radiusPx + 1, 2));
    Eigen::Matrix<double, 3, 2> fit;
    double usualPx = 0;
    for (int round = 0; round < 4; ++round) {
        if (static_cast<double>(samples.size()) < fewest) {
            return std::nullopt;
        }
        Eigen::Matrix3d squares = Eigen::Matrix3d::Zero();
        Eigen::Matrix<double, 3, 2> products = Eigen::Matrix<double, 3, 2>::Zero();
        for (const auto& [offset, code] : samples) {
            squares += offset * offset.transpose();
            products += offset * code.transpose();
        }
        fit = squares.inverse() * products;
        const auto missPx = [&](const auto& sample) { return (fit.transpose() * sample.first - sample.second).norm(); };
        std::vector<double> misses(samples.size());
        std::ranges::transform(samples, misses.begin(), missPx);
        usualPx = quantile(misses, 0.5);
        std::erase_if(samples, [&](const auto& sample) { return missPx(sample) > 3 * usualPx + 1; });
    }
    // Codes that hardly change across the square are not of stripes that fell on it.
    const double scale = std::sqrt(std::abs(fit.topRows<2>().determinant()));
    return scale > 0.02 && usualPx < 1 + scale ? std::optional<Vec2d>(fit.row(2)) : std::nullopt;
}

DecodedView decodeGrayCodes(const QSize& projectorSize, const std::function<Frame(int)>& photograph, const Path& source,
                            const Progress& progress) {
    const int count = grayPatternCount(projectorSize);
    DecodedView view{.projectorSize = projectorSize, .white = greyPicture(photograph(count - 2)), .source = source};
    const auto take = [&](int index) {
        GreyPicture picture = greyPicture(photograph(index));
        if (picture.width != view.white.width || picture.height != view.white.height) {
            throw InputError(source, ProjectorText::tr("The photographs differ in size."),
                             ProjectorText::tr("Take them all with one camera, and do not crop them."));
        }
        return picture;
    };
    const GreyPicture black = take(count - 1);
    const auto contrast = [&](std::size_t i) { return view.white.pixels[i] - black.pixels[i]; };
    std::vector<CodeInProgress> codes(black.pixels.size());
    for (int index = 0; index < count - 2; index += 2) {
        progress.report(ProjectorText::tr("Reading Gray codes"), 1.0 * index / count);
        const GreyPicture plain = take(index);
        const GreyPicture inverse = take(index + 1);
        const std::size_t axis = index < 2 * grayBitCount(projectorSize.width()) ? 0 : 1;
        for (std::size_t i = 0; i < codes.size(); ++i) {
            const int difference = plain.pixels[i] - inverse.pixels[i];
            unsigned& place = codes[i].place[axis];
            place = 2 * place + ((place & 1U) ^ (difference > 0 ? 1U : 0U));
            codes[i].weakBits[axis] += 8 * std::abs(difference) < contrast(i) ? 1 : 0;
        }
    }
    view.projectorPixels = Image<Vec2>(black.width, black.height, Vec2::Constant(-1));
    std::size_t lit = 0;
    std::size_t decoded = 0;
    for (std::size_t i = 0; i < codes.size(); ++i) {
        const auto& [place, weakBits] = codes[i];
        lit += contrast(i) >= leastContrastLevels ? 1 : 0;
        if (contrast(i) >= leastContrastLevels && std::ranges::max(weakBits) <= mostWeakBits &&
            std::cmp_less(place[0], projectorSize.width()) && std::cmp_less(place[1], projectorSize.height())) {
            view.projectorPixels.pixels[i] = Vec2(place[0], place[1]);
            ++decoded;
        }
    }
    if (200 * lit < codes.size()) {
        throw InputError(source,
                         ProjectorText::tr("The camera cannot see the projection: white is no brighter than black."),
                         ProjectorText::tr("Check that the projector is on and aimed where the camera looks, and that "
                                           "the exposure is neither too short nor too long."));
    }
    if (10 * decoded < lit) {
        throw InputError(source, ProjectorText::tr("The stripes cannot be read."),
                         ProjectorText::tr("Focus the projector and the camera, shorten the exposure, and check the "
                                           "projector's delay."));
    }
    return view;
}

DecodedView decodeGrayFolder(const QSize& projectorSize, const Path& folder, Warnings& warnings,
                             const Progress& progress) {
    if (!QDir(toQString(folder)).exists()) {
        throw InputError(folder, ProjectorText::tr("There is no such folder."),
                         ProjectorText::tr("Name a folder with a photograph of each pattern."));
    }
    const std::vector<Path> files = photographsByName(folder);
    if (std::ssize(files) != grayPatternCount(projectorSize)) {
        throw InputError(
            folder,
            ProjectorText::tr("It holds %1 photographs, but a projector of %2 × %3 has %4 patterns.")
                .arg(files.size())
                .arg(projectorSize.width())
                .arg(projectorSize.height())
                .arg(grayPatternCount(projectorSize)),
            ProjectorText::tr("Check the projector's size, and keep one photograph of each pattern there."));
    }
    const auto read = [&](int index) { return readPicture(files[index], false, warnings); };
    return decodeGrayCodes(projectorSize, read, folder, progress);
}

BoardPair boardPairIn(const DecodedView& view, const Board& board) {
    BoardPair pair{findBoard(view.white, board, BoardSearch::Thorough),
                   {.width = view.projectorSize.width(), .height = view.projectorSize.height()}};
    pair.camera.name = pair.projector.name = view.source.string();
    if (pair.camera.points.empty()) {
        throw InputError(view.source, ProjectorText::tr("The board %1 is not found under white.").arg(boardText(board)),
                         ProjectorText::tr("Count its inner corners, and keep all of it in the camera's view."));
    }
    for (const BoardPoint& point : pair.camera.points) {
        double nearestPx = view.white.width;
        for (const BoardPoint& other : pair.camera.points) {
            nearestPx =
                other.index == point.index ? nearestPx : std::min(nearestPx, (other.pixel - point.pixel).norm());
        }
        // The black squares hold no codes.
        if (const auto pixel = view.projectorPixelAt(point.pixel, static_cast<int>(0.6 * nearestPx), 0.25)) {
            pair.projector.points.push_back({point.index, *pixel});
        }
    }
    if (2 * pair.projector.points.size() < pair.camera.points.size()) {
        throw InputError(view.source, ProjectorText::tr("Less than half of the board has readable stripes on it."),
                         ProjectorText::tr("Hold it still, in the projector's light and focus."));
    }
    return pair;
}

std::vector<FiducialMark> decodedMarks(const DecodedView& view, const SiteSurfaces& site, const Camera& camera) {
    if (sizeOf(camera.lens) != QSize(view.white.width, view.white.height)) {
        throw InputError(view.source, ProjectorText::tr("The photographs are not of the calibrated camera's size."),
                         ProjectorText::tr("Calibrate the camera at the size that it is used at."));
    }
    const SiteDevice eye(camera);
    const int radiusPx = std::max(3, view.white.width / 160);
    const int stepPx = std::max(2 * radiusPx, view.white.width / 40);
    std::vector<FiducialMark> marks;
    for (int y = stepPx / 2; y < view.white.height; y += stepPx) {
        for (int x = stepPx / 2; x < view.white.width; x += stepPx) {
            const Vec2d place(x, y);
            const std::optional<SitePoint> point = eye.look(site, place);
            if (point && isFlatAround(site, eye, place, *point, radiusPx)) {
                if (const std::optional<Vec2d> pixel = view.projectorPixelAt(place, radiusPx, 0.8)) {
                    marks.push_back({{.position = point->position.cast<double>()}, *pixel});
                }
            }
        }
    }
    if (marks.size() < 20) {
        throw InputError(view.source, ProjectorText::tr("Hardly any stripes are seen on the real parts' model."),
                         ProjectorText::tr("Aim the projector at the real parts, and check the camera's calibration."));
    }
    return marks;
}

} // namespace penumbra
