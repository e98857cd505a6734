#include "core/io/table_file.h"

#include "core/io/text_file.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <cmath>
#include <optional>

namespace penumbra {
namespace {

struct TableText {
    Q_DECLARE_TR_FUNCTIONS(TableText)
};

/// Blank rows are left out. A quotation mark that never closes is plain text.
std::vector<Table::Row> splitRows(const QString& text, QChar separator) {
    static const QRegularExpression quoted(R"re( *"((?:[^"]|"")*+)" *)re");
    std::vector<Table::Row> rows;
    int line = 1;
    Table::Row row{line, {}};
    for (qsizetype at = 0; at < text.size(); ++at) {
        const auto match = quoted.match(text, at, QRegularExpression::NormalMatch,
                                        QRegularExpression::AnchorAtOffsetMatchOption |
                                            QRegularExpression::DontCheckSubjectStringMatchOption);
        const auto ends = [&](qsizetype i) { return i >= text.size() || text[i] == separator || text[i] == '\n'; };
        if (match.hasMatch() && ends(match.capturedEnd())) {
            row.cells << match.captured(1).replace("\"\"", "\"").trimmed();
            line += static_cast<int>(match.captured(1).count('\n'));
            at = match.capturedEnd();
        } else {
            const qsizetype start = at;
            while (!ends(at)) {
                ++at;
            }
            row.cells << text.mid(start, at - start).trimmed();
        }
        if (at >= text.size() || text[at] == '\n') {
            while (!row.cells.isEmpty() && row.cells.back().isEmpty()) {
                row.cells.removeLast();
            }
            if (!row.cells.isEmpty()) {
                rows.push_back(row);
            }
            row = {++line, {}};
        }
    }
    return rows;
}

/// A heading's name and unit.
std::pair<QString, QString> readHeading(const QString& heading) {
    static const QRegularExpression bracket(R"([(\[]([^)\]]*)[)\]])");
    static const QRegularExpression filler(R"([\s_#-])");
    return {heading.toLower().remove(bracket).remove(filler), bracket.match(heading).captured(1).trimmed().toLower()};
}

QStringList wantedNames(const QStringList& headings, const std::vector<TableColumn>& columns) {
    QStringList names;
    for (const QString& heading : headings) {
        const QString name = readHeading(heading).first;
        const auto found = std::ranges::find_if(columns, [&](const TableColumn& column) {
            return std::ranges::any_of(column.aliases + QStringList{column.name},
                                       [&](const QString& alias) { return readHeading(alias).first == name; });
        });
        names << (found == columns.end() ? QString() : found->name);
    }
    return names;
}

std::optional<double> plainNumber(const QString& text) {
    bool valid = false;
    const double value = text.toDouble(&valid);
    return valid && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

/// A signed number is harmless.
const QRegularExpression& formulaStart() {
    static const QRegularExpression start(R"(^\s*(?![-+]\d+(\.\d+)?$)[=+@-])");
    return start;
}

/// Each cell takes some fifty bytes, however short it is.
void requireSaneTable(const QString& text, const Path& file) {
    constexpr qsizetype mostLines = 2'000'000;
    constexpr qsizetype mostCells = 12'000'000;
    if (text.count('\n') > mostLines || std::max({text.count(','), text.count(';'), text.count('\t')}) > mostCells) {
        throw InputError(file,
                         TableText::tr("The table has more than %L1 lines or %L2 cells.").arg(mostLines).arg(mostCells),
                         TableText::tr("Check that it is the right file, or split it."));
    }
}

bool mayBeThousands(const QString& cell, QChar mark) {
    static const QRegularExpression grouped(R"(^[-+]?[1-9]\d{0,2}[.,]\d{3}$)");
    return cell.contains(mark) && cell.contains(grouped);
}

} // namespace

Table::Table(const Path& file, const std::vector<TableColumn>& columns, Warnings& warnings) : file_(file) {
    const QString text = readText(file).replace(QChar(0x2212), '-');
    requireSaneTable(text, file);
    // The header is the row, under any separator, that names most of the columns.
    qsizetype mostNamed = 0;
    bool commasSeparate = false;
    for (const char separator : {',', ';', '\t'}) {
        const std::vector<Row> rows = splitRows(text, separator);
        for (std::size_t i = 0; i < std::min<std::size_t>(rows.size(), 30); ++i) {
            const QStringList names = wantedNames(rows[i].cells, columns);
            if (const qsizetype named = names.size() - names.count(QString()); named > mostNamed) {
                mostNamed = named;
                commasSeparate = separator == ',';
                names_ = names;
                units_.clear();
                for (const QString& heading : rows[i].cells) {
                    units_ << readHeading(heading).second;
                }
                rows_.assign(rows.begin() + static_cast<std::ptrdiff_t>(i) + 1, rows.end());
            }
        }
    }
    QStringList required;
    for (const TableColumn& column : columns) {
        required << (column.required ? QStringList{column.name} : QStringList());
    }
    for (const TableColumn& column : columns) {
        if (column.required && !has(column.name)) {
            throw InputError(file, TableText::tr("The table has no column \"%1\".").arg(column.name),
                             TableText::tr("Start it with a row that names these columns: %1").arg(required.join(',')));
        }
        if (names_.count(column.name) > 1) {
            throw InputError(file, TableText::tr("More than one column could be \"%1\".").arg(column.name),
                             TableText::tr("Remove or rename all but one."));
        }
    }
    // A point may well be called "#1", so a whole row that starts like that is kept.
    std::erase_if(rows_, [&](const Row& row) {
        static const QRegularExpression formulaError(R"(^#(N/A|NV|[A-Z/0]+[!?])$)");
        if (row.cells.front().contains(formulaError)) {
            throw InputError(
                file,
                TableText::tr("Line %1 starts with the spreadsheet's error %2.").arg(row.line).arg(row.cells.front()),
                TableText::tr("Correct that cell's formula, and save the table again."));
        }
        const bool remark = row.cells.front().startsWith('#') && row.cells.size() < required.size();
        if (row.cells.front().startsWith('#') && !remark &&
            (row.cells.front().size() == 1 || !row.cells.front()[1].isDigit())) {
            warnings.push_back({file, TableText::tr("Line %1 starts with #.").arg(row.line),
                                TableText::tr("It is left out as a comment.")});
            return true;
        }
        // Most rows have a number under some name, which is far quicker to see than that they repeat no header.
        for (qsizetype i = 0; !remark && i < row.cells.size(); ++i) {
            if (!names_.value(i).isEmpty() && plainNumber(row.cells[i])) {
                return false;
            }
        }
        return remark || wantedNames(row.cells, columns) == names_;
    });
    for (const Row& row : rows_) {
        if (row.cells.size() > names_.size()) {
            throw InputError(
                file,
                TableText::tr("Line %1 has %2 cells, but the header has %3.")
                    .arg(row.line)
                    .arg(row.cells.size())
                    .arg(names_.size()),
                TableText::tr("Name every column. With decimal commas, separate the cells by semicolons."));
        }
        for (qsizetype i = 0; i < row.cells.size(); ++i) {
            const QString& cell = row.cells[i];
            if (!names_[i].isEmpty() && plainNumber(QString(cell).replace(',', '.'))) {
                decimalPoints_ |= cell.contains('.');
                decimalCommas_ |= cell.contains(',') && !(commasSeparate && mayBeThousands(cell, ','));
            }
        }
    }
    // Where commas separate the cells, the decimal mark is a point unless a number shows otherwise.
    decimalPoints_ |= commasSeparate && !decimalCommas_;
}

bool Table::has(const QString& column) const {
    return names_.contains(column);
}

QString Table::text(int row, const QString& column) const {
    QString cell = rows_.at(row).cells.value(names_.indexOf(column));
    // As `csvCell` marks it.
    return cell.startsWith('\'') && cell.mid(1).contains(formulaStart()) ? cell.remove(0, 1) : cell;
}

QString Table::unit(const QString& column) const {
    return units_.value(names_.indexOf(column));
}

double Table::number(int row, const QString& column) const {
    QString cell = text(row, column);
    if ((decimalPoints_ && mayBeThousands(cell, ',')) || (decimalCommas_ && mayBeThousands(cell, '.'))) {
        throw InputError(file_, TableText::tr("Line %1: \"%2\" may be thousands or decimals.").arg(line(row)).arg(cell),
                         TableText::tr("Use one decimal mark throughout, and no thousands separator."));
    }
    const QStringList parts = cell.replace(',', '.').split('/');
    const std::optional<double> above = plainNumber(parts.front());
    const std::optional<double> below = parts.size() == 2 ? plainNumber(parts.back()) : 1.0;
    if (parts.size() > 2 || !above || !below || !std::isfinite(*above / *below)) {
        throw InputError(file_,
                         cell.isEmpty() ? TableText::tr("Line %1 has no value for \"%2\".").arg(line(row)).arg(column)
                                        : TableText::tr("Line %1: \"%2\" is not a number for \"%3\".")
                                              .arg(line(row))
                                              .arg(text(row, column), column),
                         TableText::tr("Give a plain number, without a unit or a thousands separator."));
    }
    return *above / *below;
}

QString csvCell(const QString& text) {
    static const QRegularExpression special("[\",;\t\n]");
    // A spreadsheet would run such a cell as a formula. The apostrophe is its own mark for text.
    QString cell = text.contains(formulaStart()) ? '\'' + text : text;
    return cell.contains(special) ? '"' + cell.replace('"', "\"\"") + '"' : cell;
}

} // namespace penumbra
