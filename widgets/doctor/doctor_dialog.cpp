#include "widgets/doctor/doctor_dialog.h"

#include "widgets/forms/finding_table.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QPushButton>

namespace penumbra {

DoctorDialog::DoctorDialog(const Findings& findings, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Check This Computer"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    QPushButton* copy = buttons->addButton(tr("Copy as &Text"), QDialogButtonBox::ActionRole);
    copy->setObjectName("copyFindings");
    connect(copy, &QPushButton::clicked, this, [text = findingsTable(findings, Doctor::verdict(findings))] {
        QGuiApplication::clipboard()->setText(text);
    });
    FindingTable table(*this, Doctor::verdict(findings), worstGrade(findings), buttons);
    for (const Finding& finding : findings) {
        table.add(finding.grade, finding.subject, (finding.text + '\n' + finding.remedy).trimmed());
    }
}

} // namespace penumbra
