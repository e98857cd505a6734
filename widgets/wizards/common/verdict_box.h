#pragma once

#include "calibration/verdict.h"
#include "core/error.h"

#include <QFrame>

class QLabel;

namespace penumbra {

/// A verdict or a problem, with a symbol beside its colour. Hidden until it has something to say.
class VerdictBox : public QFrame {
    Q_OBJECT

public:
    explicit VerdictBox(QWidget* parent = nullptr);

    void setVerdict(const Verdict& verdict);
    void setProblem(const Problem& problem);
    void clear();

    /// All that it says.
    [[nodiscard]] QString text() const;

private:
    QLabel* symbol_;
    QLabel* summary_;
    QLabel* advice_;
};

} // namespace penumbra
