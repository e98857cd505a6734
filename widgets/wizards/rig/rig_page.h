#pragma once

#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/rig/rig_work.h"

#include <QWizardPage>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace penumbra {

/// A page of the pan-tilt wizard: a column of controls beside a large view, over a box for what went wrong.
class RigPage : public QWizardPage {
    Q_OBJECT

protected:
    RigPage(RigWork& work, const QString& title, const QString& instruction, int sideWidth);

    /// Shows the work. It is called whenever that changes while the page is on screen.
    virtual void refresh() = 0;

    void showEvent(QShowEvent* event) override;

    [[nodiscard]] RigWork& work() const { return work_; }
    [[nodiscard]] QBoxLayout& side() const { return *side_; }
    [[nodiscard]] QBoxLayout& stage() const { return *stage_; }

    /// Cleared by the next change.
    [[nodiscard]] VerdictBox& notice() const { return *notice_; }

    /// `name` is the object name, which does not change with the language.
    QPushButton* button(const char* name, const QString& text, const std::function<void()>& action);
    static QLabel* note(const char* name, const QString& text = {});

    /// Runs `job` while the user waits, and shows its warnings or its refusal after `then`, which follows a success.
    void attempt(const QString& title, const std::function<void(Warnings&, const Progress&)>& job,
                 const std::function<void()>& then = {});

    /// Asks for a file, and lets `read` change the draft by it as one step of the history.
    void importFile(const QString& title, const QString& filter,
                    const std::function<void(const Path&, RigDraft&, Warnings&)>& read);

    /// Writes the result, which there must be while it is enabled, as a rig.json.
    QPushButton* exportButton();

    static QString tableFilter() { return tr("Tables (*.csv *.tsv *.txt)"); }
    static QString rigFilter() { return tr("Rig calibration (*.json)"); }

private:
    RigWork& work_;
    QBoxLayout* side_;
    QBoxLayout* stage_;
    VerdictBox* notice_;
};

} // namespace penumbra
