#pragma once

#include "render/show/show_check.h"

#include <QDialog>

namespace penumbra {

/// Lists the findings of the check before a show. It is accepted to start the show.
class CheckDialog : public QDialog {
    Q_OBJECT

public:
    CheckDialog(const ShowFindings& findings, QWidget* parent);
};

} // namespace penumbra
