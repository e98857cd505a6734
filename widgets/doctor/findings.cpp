#include "widgets/doctor/findings.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace penumbra {

ShowFinding::Grade worstGrade(const Findings& findings) {
    return findings.empty() ? ShowFinding::Grade::Good : std::ranges::max(findings, {}, &Finding::grade).grade;
}

QString findingsTable(const Findings& findings, const QString& verdict) {
    const QStringList grades{QCoreApplication::translate("Doctor", "good"),
                             QCoreApplication::translate("Doctor", "warning"),
                             QCoreApplication::translate("Doctor", "FAILED")};
    constexpr int gradeWidth = 12;
    constexpr int subjectWidth = 20;
    QStringList rows;
    QString heading;
    for (const Finding& finding : findings) {
        if (std::exchange(heading, finding.heading) != finding.heading) {
            rows << heading;
        }
        const QString indent = heading.isEmpty() ? "" : "  ";
        rows << indent + (grades.at(static_cast<int>(finding.grade)) + ' ').leftJustified(gradeWidth) +
                    (finding.subject + ' ').leftJustified(subjectWidth) + finding.text;
        if (!finding.remedy.isEmpty()) {
            rows << indent + QString(gradeWidth + subjectWidth, ' ') + finding.remedy;
        }
    }
    return (rows << verdict).join('\n');
}

QString findingsJson(const Findings& findings) {
    const QStringList grades{"good", "warning", "failed"};
    QJsonArray list;
    for (const Finding& finding : findings) {
        list.append(QJsonObject{{"topic", finding.topic},
                                {"grade", grades.at(static_cast<int>(finding.grade))},
                                {"subject", finding.subject},
                                {"text", finding.text},
                                {"remedy", finding.remedy}});
    }
    const QJsonObject all{{"grade", grades.at(static_cast<int>(worstGrade(findings)))}, {"findings", list}};
    return QJsonDocument(all).toJson(QJsonDocument::Compact);
}

} // namespace penumbra
