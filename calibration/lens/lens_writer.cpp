#include "calibration/lens/lens_file.h"
#include "core/io/files.h"

#include <QLocale>
#include <QStringList>
#include <opencv2/core.hpp>

namespace penumbra {
namespace {

std::vector<double> writtenCoefficients(const Lens& lens) {
    return {lens.distortion.begin(), lens.distortion.begin() + (lens.model == LensModel::Fisheye ? 4 : 5)};
}

const char* writtenModel(const Lens& lens) {
    return lens.model == LensModel::Fisheye ? "equidistant" : "plumb_bob";
}

QByteArray openCvLensText(const Lens& lens, double errorPx, const std::string& extension) {
    cv::FileStorage storage(extension == ".xml" || extension == ".json" ? extension : ".yml",
                            cv::FileStorage::WRITE | cv::FileStorage::MEMORY);
    storage << "image_width" << lens.width << "image_height" << lens.height;
    storage << "camera_matrix" << cv::Mat(cv::Matx33d(lens.fx, 0, lens.cx, 0, lens.fy, lens.cy, 0, 0, 1));
    storage << "distortion_model" << writtenModel(lens);
    storage << "distortion_coefficients" << cv::Mat(writtenCoefficients(lens), true);
    storage << "avg_reprojection_error" << errorPx;
    return QByteArray::fromStdString(storage.releaseAndGetString());
}

QString rosMatrix(const QString& name, int rows, const std::vector<double>& values) {
    QStringList numbers;
    for (const double value : values) {
        // YAML 1.1, as Python reads it, takes 1e-05 for a string.
        numbers << QString::number(value, 'f', QLocale::FloatingPointShortest);
    }
    return QString("%1:\n  rows: %2\n  cols: %3\n  data: [%4]\n")
        .arg(name)
        .arg(rows)
        .arg(numbers.size() / rows)
        .arg(numbers.join(", "));
}

QByteArray rosLensText(const Lens& lens) {
    return (QString("image_width: %1\nimage_height: %2\ncamera_name: camera\n").arg(lens.width).arg(lens.height) +
            rosMatrix("camera_matrix", 3, {lens.fx, 0, lens.cx, 0, lens.fy, lens.cy, 0, 0, 1}) +
            QString("distortion_model: %1\n").arg(writtenModel(lens)) +
            rosMatrix("distortion_coefficients", 1, writtenCoefficients(lens)) +
            rosMatrix("rectification_matrix", 3, {1, 0, 0, 0, 1, 0, 0, 0, 1}) +
            rosMatrix("projection_matrix", 3, {lens.fx, 0, lens.cx, 0, 0, lens.fy, lens.cy, 0, 0, 0, 1, 0}))
        .toUtf8();
}

} // namespace

void writeLensFile(const Path& file, const Lens& lens, double errorPx, LensFileFormat format) {
    writeBytes(file,
               format == LensFileFormat::Ros ? rosLensText(lens) : openCvLensText(lens, errorPx, extensionOf(file)));
}

} // namespace penumbra
