#pragma once

#include "core/error.h"
#include "core/lens.h"

#include <QSize>

namespace penumbra {

/// What to believe where a file is silent.
struct LensFileHints {
    std::optional<LensModel> modelOfFourCoefficients;
    QSize size; ///< of the pictures; taken with a warning
};

/// The file has four coefficients of distortion, and does not say whether they are a pinhole's or a fish-eye's.
class UnknownLensModel : public InputError {
public:
    using InputError::InputError;
};

/// Reads a calibration as OpenCV writes it (YAML, XML, JSON) or as ROS does (YAML, ost.txt). A model with 8, 12 or 14
/// coefficients is refitted to one of ours, with a warning that states the error. Throws InputError.
Lens readLensFile(const Path& file, Warnings& warnings, const LensFileHints& hints = {});

enum class LensFileFormat { OpenCv, Ros };

/// Writes YAML; in OpenCV's format, XML or JSON if the file's name ends so. Throws InputError.
void writeLensFile(const Path& file, const Lens& lens, double errorPx, LensFileFormat format = LensFileFormat::OpenCv);

} // namespace penumbra
