#include "core/io/turned_picture.h"

#include "core/io/files.h"
#include "core/io/picture_file.h"

#include <QImageReader>

#include <cstring>

namespace penumbra {
namespace {

using TaggedTurn = QImageIOHandler::Transformations;

TaggedTurn taggedTurn(const Path& file) {
    const QByteArray start = readBytes(file, 2);
    const bool jpeg = start == "\xff\xd8";
    if (!jpeg && start != "II" && start != "MM") {
        return {};
    }
    return QImageReader(toQString(file), jpeg ? "jpeg" : "tiff").transformation();
}

/// Mirrors and flips as the tag says, and then turns clockwise.
Frame quarterTurned(const Frame& stored, TaggedTurn turn) {
    Frame upright(stored.height, stored.width, stored.channels, stored.type);
    const std::size_t pixelBytes = stored.rowBytes() / stored.width;
    for (int y = 0; y < upright.height; ++y) {
        const int column = turn.testFlag(QImageIOHandler::TransformationMirror) ? stored.width - 1 - y : y;
        for (int x = 0; x < upright.width; ++x) {
            const int row = turn.testFlag(QImageIOHandler::TransformationFlip) ? x : stored.height - 1 - x;
            std::memcpy(&upright.bytes[y * upright.rowBytes() + x * pixelBytes],
                        &stored.bytes[row * stored.rowBytes() + column * pixelBytes], pixelBytes);
        }
    }
    return upright;
}

} // namespace

Frame readCameraPicture(const Path& file, bool mosaic, const QSize& cameraSize, Warnings& warnings) {
    Frame stored = readPicture(file, mosaic, warnings);
    const TaggedTurn turn = taggedTurn(file);
    if (!turn) {
        return stored;
    }
    const QSize size(stored.width, stored.height);
    const bool byQuarter =
        turn.testFlag(QImageIOHandler::TransformationRotate90) && !mosaic && size != size.transposed();
    if (byQuarter && size.transposed() == cameraSize) {
        return quarterTurned(stored, turn);
    }
    warnings.push_back({file, FileText::tr("The picture is tagged as turned, and is used as the sensor took it."),
                        byQuarter ? FileText::tr("To use it upright, swap the camera's width and height.")
                                  : FileText::tr("To use it upright, save it upright from a picture editor.")});
    return stored;
}

} // namespace penumbra
