#include "calibration/hdr/merge/shot_settings.h"

#include "calibration/hdr/hdr_text.h"
#include "calibration/hdr/picture_filters.h"
#include "core/io/table_file.h"
#include "core/quantile.h"

#include <QDir>
#include <QRegularExpression>

#include <set>

namespace penumbra::hdr {
namespace {

constexpr double shortestSeconds = 1e-9;
constexpr double longestSeconds = 1e6;

/// The time of the series of third stops that a camera's dial marks so.
std::optional<double> timeMarkedAs(double seconds) {
    // From 32 s down. Whole numbers from 4 on are fractions of a second.
    constexpr std::array slow{30.0, 25.0, 20.0, 15.0, 13.0, 10.0, 8.0, 6.0, 5.0, 4.0, 3.2,
                              2.5,  2.0,  1.6,  1.3,  1.0,  0.8,  0.6, 0.5, 0.4, 0.3};
    constexpr std::array fast{4,    5,    6,    8,    10,   13,   15,   20,   25,    30,    40,   50,   60,
                              80,   100,  125,  160,  200,  250,  320,  400,  500,   640,   800,  1000, 1250,
                              1600, 2000, 2500, 3200, 4000, 5000, 6400, 8000, 10000, 12800, 16000};
    for (std::size_t third = 0; third < slow.size() + fast.size(); ++third) {
        const double mark = third < slow.size() ? slow.at(third) : 1.0 / fast.at(third - slow.size());
        if (std::abs(seconds / mark - 1) < 0.003) {
            return 32 * std::exp2(-static_cast<double>(third) / 3);
        }
    }
    return std::nullopt;
}

double usualSetting(const std::vector<BracketShot>& shots, double BracketShot::* setting, double otherwise) {
    std::vector<float> known;
    for (const BracketShot& shot : shots) {
        if (shot.*setting > 0) {
            known.push_back(shot.*setting);
        }
    }
    return known.empty() ? otherwise : quantile(known, 0.5);
}

/// The shots that a cell names: with or without its folder or its ending, and in any case unless that is ambiguous.
std::vector<BracketShot*> shotsNamed(const QString& cell, const Path& folder, std::vector<BracketShot>& shots) {
    const QString name = cell.section(QRegularExpression(R"([/\\])"), -1).normalized(QString::NormalizationForm_C);
    std::vector<BracketShot*> named;
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        const auto is = [&](const Path& part) {
            return toQString(part).normalized(QString::NormalizationForm_C).compare(name, sensitivity) == 0;
        };
        for (BracketShot& shot : shots) {
            if (shot.file.parent_path() == folder && (is(shot.file.filename()) || is(shot.file.stem()))) {
                named.push_back(&shot);
            }
        }
        if (!named.empty()) {
            break;
        }
    }
    return named;
}

double secondsPerUnit(const QString& unit, const Path& file) {
    const std::array<std::pair<QStringList, double>, 3> units{
        {{{"", "s", "sec", "secs", "second", "seconds", "sek", "秒"}, 1},
         {{"ms", "msec", "milliseconds"}, 1e-3},
         {{"us", "\u00b5s", "\u03bcs", "microseconds"}, 1e-6}}};
    for (const auto& [spellings, seconds] : units) {
        if (spellings.contains(unit)) {
            return seconds;
        }
    }
    throw InputError(file, HdrText::tr("The unit \"%1\" of the times is unknown.").arg(unit),
                     HdrText::tr("Give them in s, ms or us."));
}

/// 0 for an empty cell.
double settingIn(const Table& table, const Path& file, int row, const QString& column) {
    const QString cell = table.text(row, column);
    if (cell.isEmpty()) {
        return 0;
    }
    const bool time = column == "seconds";
    // A bare number is left to the table, which knows when a comma is ambiguous.
    static const QRegularExpression decorated(R"(^(f/?|iso)\s*|[s"]$|sec$)", QRegularExpression::CaseInsensitiveOption);
    const auto written =
        cell.contains(decorated) ? parseSeconds(time ? cell : QString(cell).remove(decorated)) : std::nullopt;
    const double value =
        written ? *written : table.number(row, column) * (time ? secondsPerUnit(table.unit(column), file) : 1);
    if ((time && value < shortestSeconds) || value < 0 || value > longestSeconds) {
        throw InputError(file, HdrText::tr("Line %1 gives \"%2\" for %3.").arg(table.line(row)).arg(cell, column),
                         HdrText::tr("Give a number above zero, such as 0.004 or 1/250 for a time."));
    }
    return value;
}

void applyExposureTable(const Path& file, std::vector<BracketShot>& shots, Warnings& warnings) {
    const Table table(file,
                      {{"file", {"filename", "name", "image", "photograph", "picture", "sourcefile"}},
                       {"seconds", {"time", "exposure", "exposuretime", "shutter", "shutterspeed"}},
                       {"aperture", {"fnumber", "fstop", "f"}, false},
                       {"iso", {}, false}},
                      warnings);
    std::set<const BracketShot*> listed;
    for (int row = 0; row < table.rowCount(); ++row) {
        const QString name = table.text(row, "file");
        const std::vector<BracketShot*> named = shotsNamed(name, file.parent_path(), shots);
        if (std::error_code error; named.empty() && !exists(file.parent_path() / toPath(name), error)) {
            warnings.push_back({file,
                                HdrText::tr("Line %1 names \"%2\", which is not there.").arg(table.line(row)).arg(name),
                                HdrText::tr("The line was left out: check its spelling.")});
        }
        for (BracketShot* shot : named) {
            const BracketShot before = *shot;
            for (const auto& [column, setting] :
                 {std::pair("seconds", &shot->seconds), std::pair("aperture", &shot->fNumber),
                  std::pair("iso", &shot->iso)}) {
                const double value = settingIn(table, file, row, column);
                *setting = value > 0 ? value : *setting;
            }
            if (!listed.insert(shot).second && *shot != before) {
                throw InputError(
                    file,
                    HdrText::tr("Line %1 gives \"%2\" a second, different exposure.").arg(table.line(row)).arg(name),
                    HdrText::tr("Remove the line that is wrong."));
            }
        }
    }
}

} // namespace

void applyExposureTables(std::vector<BracketShot>& shots, Warnings& warnings) {
    std::set<Path> folders;
    for (const BracketShot& shot : shots) {
        folders.insert(shot.file.parent_path());
    }
    for (const Path& folder : folders) {
        // The filter ignores case, as the systems do that such a card comes from.
        for (const QString& name : QDir(toQString(folder)).entryList({exposureTableName}, QDir::Files).mid(0, 1)) {
            applyExposureTable(folder / toPath(name), shots, warnings);
        }
    }
}

std::optional<double> parseSeconds(const QString& text) {
    static const QRegularExpression form(R"(^\s*([0-9.,e+-]+)\s*(?:/\s*([0-9.,]+))?\s*(ms|s|sec|")?\s*$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(text);
    const auto number = [&](int part) {
        // 1/4,000 can only be a thousands separator; anywhere else a comma is a decimal one.
        static const QRegularExpression thousands(R"(^\d{1,2},\d{3}$)");
        const QString digits = match.captured(part);
        return QString(digits).replace(',', part == 2 && digits.contains(thousands) ? "" : ".").toDouble();
    };
    const double seconds = number(1) / (match.hasCaptured(2) ? number(2) : 1) /
                           (match.captured(3).compare("ms", Qt::CaseInsensitive) == 0 ? 1000 : 1);
    return seconds >= shortestSeconds && seconds <= longestSeconds ? std::optional(seconds) : std::nullopt;
}

QString secondsText(double seconds) {
    if (seconds <= 0) {
        return {};
    }
    return seconds < 0.29
               ? "1/" +
                     QString::number(1 / seconds, 'g', seconds < 0.01 ? 6 : 3).section('.', 0, seconds < 0.01 ? 0 : 1)
               : QString::number(seconds, 'g', 3);
}

std::vector<double> nominalExposures(const std::vector<BracketShot>& shots) {
    const bool marked = std::ranges::all_of(
        shots, [](const BracketShot& shot) { return shot.seconds <= 0 || timeMarkedAs(shot.seconds); });
    const double usualFNumber = usualSetting(shots, &BracketShot::fNumber, 1);
    const double usualIso = usualSetting(shots, &BracketShot::iso, 100);
    std::vector<double> exposures;
    for (const BracketShot& shot : shots) {
        const double seconds = marked ? timeMarkedAs(shot.seconds).value_or(0) : std::max(shot.seconds, 0.0);
        const double fNumber = shot.fNumber > 0 ? shot.fNumber : usualFNumber;
        exposures.push_back(seconds * (shot.iso > 0 ? shot.iso : usualIso) / 100 / (fNumber * fNumber));
    }
    return exposures;
}

} // namespace penumbra::hdr
