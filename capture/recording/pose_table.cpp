#include "capture/recording/pose_table.h"

#include "capture/devices/device_text.h"
#include "core/io/table_file.h"

#include <algorithm>
#include <map>

namespace penumbra {
namespace {

/// In the order of Bayer's values.
QStringList mosaicNames() {
    return {"none", "RGGB", "BGGR", "GRBG", "GBRG"};
}

class PoseTableReader {
public:
    PoseTableReader(const Path& file, Warnings& warnings)
        : file_(file), table_(file,
                              {{"seconds", {"time"}},
                               {"frame"},
                               {"pan", {}, false},
                               {"tilt", {}, false},
                               {"roll", {}, false},
                               {"x", {}, false},
                               {"y", {}, false},
                               {"z", {}, false},
                               {"bayer", {}, false}},
                              warnings) {}

    [[nodiscard]] PoseTable read() const {
        requireUnits({"seconds"}, {"s", "sec", "seconds"});
        requireUnits({"pan", "tilt", "roll"}, {"deg", "degrees", "°"});
        requireUnits({"x", "y", "z"}, {"m", "metres", "meters"});
        PoseTable result;
        std::map<double, int> frameRows;
        std::vector<TimedReading> readings;
        for (int row = 0; row < table_.rowCount(); ++row) {
            if (given(row, "frame") && !frameRows.emplace(table_.number(row, "frame"), row).second) {
                throw wrong(row, DeviceText::tr("the frame is listed twice"));
            }
            if (given(row, "pan") || given(row, "tilt") || !given(row, "frame")) {
                readings.push_back({table_.number(row, "seconds"), readingIn(row)});
            }
            if (given(row, "bayer")) {
                result.bayer = mosaicIn(row);
            }
        }
        for (const auto& [number, row] : frameRows) {
            const double seconds = table_.number(row, "seconds");
            if (number != static_cast<double>(result.frameSeconds.size())) {
                throw wrong(row, DeviceText::tr("frames must be numbered from 0, with none left out"));
            }
            if (!result.frameSeconds.empty() && seconds <= result.frameSeconds.back()) {
                throw wrong(row, DeviceText::tr("the frame is no later than the one before"));
            }
            result.frameSeconds.push_back(seconds);
        }
        std::ranges::stable_sort(readings, {}, &TimedReading::seconds);
        for (const TimedReading& timed : readings) {
            result.poses.add(timed.seconds, timed.reading);
        }
        return result;
    }

private:
    [[nodiscard]] bool given(int row, const char* column) const { return !table_.text(row, column).isEmpty(); }

    [[nodiscard]] InputError wrong(int row, const QString& what) const {
        return {file_, DeviceText::tr("Line %1: %2.").arg(table_.line(row)).arg(what),
                DeviceText::tr("Correct it, or use the table as it was recorded.")};
    }

    void requireUnits(const QStringList& columns, const QStringList& units) const {
        for (const QString& column : columns) {
            if (const QString unit = table_.has(column) ? table_.unit(column) : QString();
                !unit.isEmpty() && !units.contains(unit)) {
                throw InputError(file_, DeviceText::tr("The column \"%1\" is in %2.").arg(column, unit),
                                 DeviceText::tr("Give seconds, degrees and metres."));
            }
        }
    }

    [[nodiscard]] HeadReading readingIn(int row) const {
        if (!given(row, "pan") || !given(row, "tilt")) {
            throw wrong(row, DeviceText::tr("a reading needs both pan and tilt"));
        }
        HeadReading reading{table_.number(row, "pan"), table_.number(row, "tilt"),
                            given(row, "roll") ? table_.number(row, "roll") : 0};
        if (given(row, "x") != given(row, "y") || given(row, "x") != given(row, "z")) {
            throw wrong(row, DeviceText::tr("a position needs x, y and z"));
        }
        if (given(row, "x")) {
            reading.position = Vec3d(table_.number(row, "x"), table_.number(row, "y"), table_.number(row, "z"));
        }
        return reading;
    }

    [[nodiscard]] Bayer mosaicIn(int row) const {
        const QStringList names = mosaicNames();
        for (int index = 0; index < names.size(); ++index) {
            if (names[index].compare(table_.text(row, "bayer"), Qt::CaseInsensitive) == 0) {
                return static_cast<Bayer>(index);
            }
        }
        throw wrong(row, DeviceText::tr("the mosaic must be one of: %1").arg(names.join(", ")));
    }

    const Path& file_;
    Table table_;
};

} // namespace

PoseTable PoseTable::read(const Path& file, Warnings& warnings) {
    return PoseTableReader(file, warnings).read();
}

Path PoseTable::fileBeside(const Path& video) {
    return Path(video) += ".poses.csv";
}

QByteArray PoseTable::header() {
    return "seconds,frame,pan,tilt,roll,x,y,z,bayer\n";
}

QByteArray PoseTable::frameRow(int number, double seconds, Bayer bayer) {
    return QByteArray::number(seconds, 'f', 6) + ',' + QByteArray::number(number) + ",,,,,,," +
           mosaicNames().at(static_cast<int>(bayer)).toLatin1() + '\n';
}

QByteArray PoseTable::readingRow(double seconds, const HeadReading& reading) {
    QByteArray row = QByteArray::number(seconds, 'f', 6) + ',';
    for (const double angleDeg : {reading.panDeg, reading.tiltDeg, reading.rollDeg}) {
        row += ',' + QByteArray::number(angleDeg, 'f', 5);
    }
    for (int axis = 0; axis < 3; ++axis) {
        row += ',' + (reading.position ? QByteArray::number((*reading.position)[axis], 'f', 5) : QByteArray());
    }
    return row + ",\n";
}

} // namespace penumbra
