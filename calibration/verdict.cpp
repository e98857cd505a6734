#include "calibration/verdict.h"

#include <algorithm>
#include <array>

namespace penumbra {

QString Verdict::text() const {
    return (QStringList{summary} + advice).join('\n');
}

void advise(Verdict& verdict, Verdict::Grade grade, const QString& advice) {
    verdict.grade = std::max(verdict.grade, grade);
    verdict.advice << advice;
}

const char* gradeKeyword(Verdict::Grade grade) {
    return std::array{"good", "doubtful", "bad"}.at(static_cast<std::size_t>(grade));
}

} // namespace penumbra
