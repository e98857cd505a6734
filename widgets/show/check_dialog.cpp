#include "widgets/show/check_dialog.h"

#include "widgets/forms/finding_table.h"
#include "widgets/show/readiness.h"

#include <QDialogButtonBox>
#include <QPushButton>

namespace penumbra {

CheckDialog::CheckDialog(const ShowFindings& findings, QWidget* parent) : QDialog(parent) {
    setObjectName("showCheck");
    setWindowTitle(tr("Check Before the Show"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(tr("Start the Show"), QDialogButtonBox::AcceptRole)->setObjectName("startChecked");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    FindingTable table(*this, Readiness::verdict(findings), worstOf(findings), buttons);
    std::optional<ShowFinding::Topic> topic;
    for (const ShowFinding& finding : findings) {
        if (std::exchange(topic, finding.topic) != finding.topic) {
            table.addHeading(Readiness::title(finding.topic));
        }
        table.add(finding.grade, finding.subject, finding.text);
    }
}

} // namespace penumbra
