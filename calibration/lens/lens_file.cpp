#include "calibration/lens/lens_file.h"

#include "calibration/lens/lens_entries.h"
#include "calibration/lens/lens_refit.h"
#include "calibration/lens/lens_text.h"

#include <algorithm>

namespace penumbra {
namespace {

class LensFileReader {
public:
    LensFileReader(const Path& file, Warnings& warnings, const LensFileHints& hints)
        : file_(file), warnings_(warnings), hints_(hints), entries_(readLensEntries(file)) {}

    Lens read() {
        std::vector<double> k = numbers({"camera_matrix", "cam_int", "intrinsic_matrix", "K", "mtx"});
        if (k.empty()) {
            throw InputError(file_, LensText::tr("There is no \"camera_matrix\" in it."),
                             LensText::tr("Choose a camera calibration written by OpenCV, ROS or Penumbra."));
        }
        if (k.size() != 9 || k[3] != 0 || k[6] != 0 || k[7] != 0 || k[8] != 1 || k[0] <= 0 || k[4] <= 0) {
            throw InputError(file_, LensText::tr("\"camera_matrix\" is not a camera matrix."),
                             LensText::tr("Give nine numbers with decimal points: fx, 0, cx, 0, fy, cy, 0, 0, 1."));
        }
        const QSize pixels = size();
        const Lens ideal{pixels.width(), pixels.height(), k[0], k[4], k[2], k[5]};
        if (ideal.fx < ideal.width / 46.0 || ideal.fy < ideal.height / 46.0 ||
            std::max(ideal.fx, ideal.fy) > ideal.width * 600.0 || std::abs(ideal.cx / ideal.width - 0.5) > 4.5 ||
            std::abs(ideal.cy / ideal.height - 0.5) > 4.5) {
            throw InputError(file_, LensText::tr("\"camera_matrix\" does not suit the size of the pictures."),
                             LensText::tr("Give the focal length and the principal point in pixels."));
        }
        if (const double skewPx = std::abs(k[1]) * ideal.height / 2 / ideal.fy; skewPx > 0.01) {
            warnings_.push_back(
                {file_, LensText::tr("The camera matrix has a skew."),
                 LensText::tr("It was left out, which moves points by up to %1 px.").arg(skewPx, 0, 'f', 2)});
        }
        return distorted(ideal);
    }

private:
    /// The value under the first of the names that the file uses.
    [[nodiscard]] QStringList words(const QStringList& names) const {
        for (const QString& name : names) {
            const QString wanted = name.toLower().remove('_');
            QStringList found;
            for (const LensEntry& entry : entries_) {
                if (entry.name != wanted || entry.words.isEmpty()) {
                    continue;
                }
                if (!found.isEmpty() && found != entry.words) {
                    throw InputError(file_, LensText::tr("It gives \"%1\" twice, with different values.").arg(name),
                                     LensText::tr("Keep one camera in the file."));
                }
                if (entry.statedCount > 0 && entry.statedCount != static_cast<double>(entry.words.size())) {
                    throw InputError(file_,
                                     LensText::tr("\"%1\" has %2 numbers, where its rows and columns call for %3.")
                                         .arg(name)
                                         .arg(entry.words.size())
                                         .arg(entry.statedCount),
                                     LensText::tr("Write numbers with a decimal point, and part them with commas."));
                }
                found = entry.words;
            }
            if (!found.isEmpty()) {
                return found;
            }
        }
        return {};
    }

    [[nodiscard]] std::vector<double> numbers(const QStringList& names) const {
        std::vector<double> values;
        for (QString word : words(names)) {
            bool valid = false;
            values.push_back(word.replace(QChar(0x2212), '-').toDouble(&valid));
            if (!valid || !std::isfinite(values.back())) {
                throw InputError(file_, LensText::tr("\"%1\" in \"%2\" is not a number.").arg(word, names[0]),
                                 LensText::tr("Write numbers with a decimal point, and with no unit."));
            }
        }
        return values;
    }

    QSize size() {
        std::vector<double> sides = numbers({"image_width", "width"});
        std::ranges::copy(numbers({"image_height", "height"}), std::back_inserter(sides));
        if (sides.empty()) {
            sides = numbers({"image_size", "camera_resolution", "resolution"});
        }
        if (const std::vector<double> shape = numbers({"img_shape"}); sides.empty() && shape.size() >= 2) {
            sides = {shape[1], shape[0]};
        }
        if (sides.empty() && !hints_.size.isEmpty()) {
            warnings_.push_back({file_, LensText::tr("It does not give the size of the pictures."),
                                 LensText::tr("%1 × %2 was assumed: check that the lens was calibrated at that size.")
                                     .arg(hints_.size.width())
                                     .arg(hints_.size.height())});
            return hints_.size;
        }
        const auto usable = [](double side) { return side >= 2 && side <= 16384 && side == std::round(side); };
        if (sides.size() != 2 || !std::ranges::all_of(sides, usable)) {
            throw InputError(file_, LensText::tr("It does not give a usable size of the pictures."),
                             LensText::tr("Give \"image_width\" and \"image_height\" in pixels, from 2 to 16384."));
        }
        return {static_cast<int>(sides[0]), static_cast<int>(sides[1])};
    }

    [[nodiscard]] std::optional<LensModel> statedModel() const {
        const QString name = words({"distortion_model"}).join(' ').trimmed().toLower();
        if (QStringList{"equidistant", "fisheye", "kannala_brandt"}.contains(name)) {
            return LensModel::Fisheye;
        }
        if (QStringList{"plumb_bob", "rational_polynomial", "radtan", "pinhole"}.contains(name)) {
            return LensModel::Pinhole;
        }
        if (!name.isEmpty() || !words({"xi"}).isEmpty()) {
            throw InputError(
                file_,
                LensText::tr("Its model of distortion, \"%1\", is not known.").arg(name.isEmpty() ? "omnidir" : name),
                LensText::tr("Use plumb_bob, rational_polynomial or equidistant, or calibrate again."));
        }
        // As OpenCV's calibration tutorial marks it.
        const QString flag = words({"fisheye_model"}).join(' ').toLower();
        if (flag.isEmpty()) {
            return std::nullopt;
        }
        return flag == "0" || flag == "false" ? LensModel::Pinhole : LensModel::Fisheye;
    }

    Lens distorted(Lens lens) {
        std::vector<double> k = numbers({"distortion_coefficients", "dist_coeffs", "distortion_coeffs", "dist_coeff",
                                         "cam_dist", "distortion", "dist", "D"});
        std::optional<LensModel> model = statedModel();
        if (!model && k.size() == 4) {
            model = hints_.modelOfFourCoefficients;
            if (!model) {
                throw UnknownLensModel(
                    file_, LensText::tr("Its four coefficients of distortion may be a pinhole's or a fish-eye's."),
                    LensText::tr("Add \"distortion_model: plumb_bob\" for a pinhole, or \"distortion_model: "
                                 "equidistant\" for a fish-eye."));
            }
        }
        lens.model = model.value_or(LensModel::Pinhole);
        const std::size_t ours = lens.model == LensModel::Fisheye ? 4 : 5;
        const bool known = k.size() == 4 || k.size() == 5 || k.size() == 8 || k.size() == 12 || k.size() == 14;
        while (k.size() > ours && k.back() == 0 && known) {
            k.pop_back();
        }
        if (!known || (lens.model == LensModel::Fisheye && k.size() > ours)) {
            throw InputError(
                file_, LensText::tr("The number of \"distortion_coefficients\" is %1.").arg(k.size()),
                LensText::tr("Give 4, 5, 8, 12 or 14 for a pinhole and 4 for a fish-eye, with decimal points."));
        }
        if (std::ranges::any_of(k, [](double value) { return std::abs(value) > 1e4; }) && k.size() <= ours) {
            throw InputError(file_, LensText::tr("A coefficient of distortion is too large for any real lens."),
                             LensText::tr("Check the decimal points, or calibrate again."));
        }
        if (k.size() > ours) {
            k.resize(14);
            return refitted(lens, k);
        }
        std::ranges::copy(k, lens.distortion.begin());
        return lens;
    }

    Lens refitted(const Lens& ideal, const std::vector<double>& coefficients) {
        const LensRefit refit = refitLens(ideal, coefficients);
        const QString cause = LensText::tr("It has more than five coefficients of distortion. The nearest lens of "
                                           "ours differs from it by %1 px RMS, and %2 px at worst.")
                                  .arg(refit.rmsPx, 0, 'f', 3)
                                  .arg(refit.worstPx, 0, 'f', 3);
        if (!(refit.rmsPx <= 1)) {
            throw InputError(file_, cause, LensText::tr("Calibrate the lens again, as a pinhole or as a fish-eye."));
        }
        warnings_.push_back({file_, cause, LensText::tr("That lens is used instead.")});
        return refit.lens;
    }

    const Path& file_;
    Warnings& warnings_;
    const LensFileHints& hints_;
    std::vector<LensEntry> entries_;
};

} // namespace

Lens readLensFile(const Path& file, Warnings& warnings, const LensFileHints& hints) {
    return LensFileReader(file, warnings, hints).read();
}

} // namespace penumbra
