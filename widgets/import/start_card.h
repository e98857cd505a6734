#pragma once

#include "widgets/document/document.h"

#include <QFrame>

class QRadioButton;

namespace penumbra {

/// Lies over the empty picture of a new project, and asks which kind of installation it is. It blocks nothing, and goes
/// when it is answered or the project gets any content.
class StartCard : public QFrame {
    Q_OBJECT

public:
    /// It keeps to the middle of `over`.
    StartCard(Document& document, QWidget* over);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addKind(const char* name, Installation kind, const QString& title, const QString& description);
    void follow();

    Document& document_;
    QRadioButton* outdoors_;
};

} // namespace penumbra
