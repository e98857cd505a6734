#pragma once

#include "render/show/show_check.h"

namespace penumbra {

/// What the doctor or the check before a show found, for printing.
struct Finding {
    const char* topic; ///< for scripts
    ShowFinding::Grade grade;
    QString subject;
    QString text;
    QString remedy{};
    QString heading{}; ///< stands once above the findings that share it
};

using Findings = std::vector<Finding>;

ShowFinding::Grade worstGrade(const Findings& findings);

/// A line for each, and the verdict last.
QString findingsTable(const Findings& findings, const QString& verdict);
QString findingsJson(const Findings& findings);

} // namespace penumbra
