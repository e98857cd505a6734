#pragma once

#include <QStringList>

namespace penumbra {

/// How far a calibration can be trusted, in translated plain words.
struct Verdict {
    enum class Grade { Good, Doubtful, Bad };

    Grade grade = Grade::Bad;
    QString summary;    ///< one or two sentences
    QStringList advice; ///< each a reason with its remedy, in full sentences

    /// A line for the summary and one for each piece of advice.
    [[nodiscard]] QString text() const;
};

/// Adds advice to a verdict, which is then no better than `grade`.
void advise(Verdict& verdict, Verdict::Grade grade, const QString& advice);

/// As files and JSON output have it: good, doubtful or bad.
const char* gradeKeyword(Verdict::Grade grade);

} // namespace penumbra
