#include "core/io/radiance_file.h"

#include "core/io/files.h"

#include <QRegularExpression>

namespace penumbra {
namespace {

/// A file's bytes from front to back.
class Cursor {
public:
    explicit Cursor(const Path& file) : file_(file), bytes_(readBytes(file)) {}

    void require(bool sound) const {
        if (!sound) {
            throw damagedFile(file_);
        }
    }

    std::uint8_t byte() {
        require(at_ < bytes_.size());
        return bytes_.at(at_++);
    }

    Rgba8 pixel() { return {byte(), byte(), byte(), byte()}; }

    QByteArray line() {
        const qsizetype end = bytes_.indexOf('\n', at_);
        require(end >= 0);
        const qsizetype start = std::exchange(at_, end + 1);
        return bytes_.mid(start, end - start).trimmed();
    }

private:
    Path file_;
    QByteArray bytes_;
    qsizetype at_ = 0;
};

void readChannelRuns(Cursor& cursor, std::vector<Rgba8>& row) {
    for (int channel = 0; channel < 4; ++channel) {
        for (std::size_t x = 0; x < row.size();) {
            const std::size_t code = cursor.byte();
            const bool repeats = code > 128;
            const std::size_t end = x + (repeats ? code - 128 : code);
            cursor.require(end > x && end <= row.size());
            const std::uint8_t repeated = repeats ? cursor.byte() : 0;
            for (; x < end; ++x) {
                row[x][channel] = repeats ? repeated : cursor.byte();
            }
        }
    }
}

void readRow(Cursor& cursor, std::vector<Rgba8>& row) {
    row[0] = cursor.pixel();
    if (row.size() >= 8 && row[0][0] == 2 && row[0][1] == 2 && row[0][2] < 128) {
        cursor.require(row[0][2] * 256U + row[0][3] == row.size());
        readChannelRuns(cursor, row);
        return;
    }
    // The older coding: (1, 1, 1, n) repeats the last pixel, and each such marker in a row counts 256 times more.
    std::size_t weight = 1;
    for (std::size_t x = 1; x < row.size();) {
        const Rgba8 pixel = cursor.pixel();
        if (pixel[0] == 1 && pixel[1] == 1 && pixel[2] == 1) {
            const std::size_t count = pixel[3] * weight;
            cursor.require(weight <= 65536 && x + count <= row.size());
            std::fill_n(&row[x], count, row[x - 1]);
            x += count;
            weight *= 256;
        } else {
            row[x++] = pixel;
            weight = 1;
        }
    }
}

Mat3 readHeader(Cursor& cursor) {
    Mat3 rec709FromStored = Mat3::Identity();
    float exposure = 1;
    for (QByteArray line = cursor.line(); !line.isEmpty(); line = cursor.line()) {
        if (line.startsWith("EXPOSURE=")) {
            exposure *= line.mid(9).trimmed().toFloat();
        } else if (line == "FORMAT=32-bit_rle_xyze") {
            rec709FromStored << 3.2406F, -1.5372F, -0.4986F, -0.9689F, 1.8758F, 0.0415F, 0.0557F, -0.2040F, 1.0570F;
        }
    }
    cursor.require(std::isnormal(exposure) && exposure > 0);
    return rec709FromStored / exposure;
}

} // namespace

bool isRadiance(const QByteArray& firstBytes) {
    return firstBytes.startsWith("#?");
}

RgbImage readRadiance(const Path& file) {
    Cursor cursor(file);
    const Mat3 rec709FromStored = readHeader(cursor);
    static const QRegularExpression sizeLine(R"(^([-+])([XY])\s+(\d{1,9})\s+([-+])([XY])\s+(\d{1,9})$)");
    const QStringList size = sizeLine.match(QString::fromLatin1(cursor.line())).capturedTexts();
    cursor.require(size.size() == 7 && size[2] != size[5]);
    const bool byRows = size[2] == "Y";
    const int rows = size[3].toInt();
    const int columns = size[6].toInt();
    requireSaneSize(file, byRows ? columns : rows, byRows ? rows : columns);
    const bool flipY = size[byRows ? 1 : 4] == "+";
    const bool flipX = size[byRows ? 4 : 1] == "-";

    RgbImage image(byRows ? columns : rows, byRows ? rows : columns, Rgb::Zero());
    std::vector<Rgba8> row(columns);
    for (int outer = 0; outer < rows; ++outer) {
        readRow(cursor, row);
        for (int inner = 0; inner < columns; ++inner) {
            const auto [r, g, b, exponent] = row[inner];
            const int x = byRows ? inner : outer;
            const int y = byRows ? outer : inner;
            const float step = exponent == 0 ? 0 : std::ldexp(1.0F, exponent - 136);
            image.at(flipX ? image.width - 1 - x : x, flipY ? image.height - 1 - y : y) =
                rec709FromStored * Rgb(r, g, b) * step;
        }
    }
    return image;
}

} // namespace penumbra
