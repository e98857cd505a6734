#pragma once

#include "render/show/show_check.h"

#include <QCoreApplication>

class QGridLayout;
class QWidget;

namespace penumbra {

/// Graded findings under a verdict, with a symbol beside each colour.
class FindingTable {
    Q_DECLARE_TR_FUNCTIONS(FindingTable)

public:
    /// Lays out a dialog that is still empty, with the buttons at its foot.
    FindingTable(QWidget& dialog, const QString& verdict, ShowFinding::Grade worst, QWidget* buttons);

    void addHeading(const QString& text);
    void add(ShowFinding::Grade grade, const QString& subject, const QString& text);

private:
    QGridLayout* grid_;
};

} // namespace penumbra
