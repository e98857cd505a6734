#pragma once

#include "core/error.h"

#include <QStringList>

namespace penumbra {

/// A column that a reader wants. Names are matched without regard to case, spaces, or a unit in brackets.
struct TableColumn {
    QString name;
    QStringList aliases;
    bool required = true;
};

/// A table as people and spreadsheets save it: commas, semicolons or tabs, quoted cells, decimal commas, title rows,
/// blank rows, comments, and columns in any order. What cannot be read without guessing throws InputError.
class Table {
public:
    Table(const Path& file, const std::vector<TableColumn>& columns, Warnings& warnings);

    [[nodiscard]] int rowCount() const { return static_cast<int>(rows_.size()); }
    [[nodiscard]] bool has(const QString& column) const;

    /// Trimmed; empty for an absent column.
    [[nodiscard]] QString text(int row, const QString& column) const;

    /// A finite number. A fraction such as 1/250 is one too.
    [[nodiscard]] double number(int row, const QString& column) const;

    /// What the header says in brackets after a column's name, in lower case: "mm" for "X (mm)".
    [[nodiscard]] QString unit(const QString& column) const;

    /// The row's line in the file, from 1.
    [[nodiscard]] int line(int row) const { return rows_.at(row).line; }

    struct Row {
        int line = 0;
        QStringList cells;
    };

private:
    Path file_;
    QStringList names_; ///< of the file's columns, as the reader calls them; empty for one that it does not want
    QStringList units_;
    std::vector<Row> rows_;
    bool decimalPoints_ = false; ///< whether any wanted cell is a number with one
    bool decimalCommas_ = false;
};

/// A cell for a CSV file, quoted where it must be.
QString csvCell(const QString& text);

} // namespace penumbra
