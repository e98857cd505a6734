#pragma once

#include "widgets/doctor/doctor.h"

#include <QDialog>

namespace penumbra {

class DoctorDialog : public QDialog {
    Q_OBJECT

public:
    DoctorDialog(const Findings& findings, QWidget* parent);
};

} // namespace penumbra
