#pragma once

#include "widgets/forms/number_box.h"
#include "widgets/wizards/hdr/probe_draft.h"

#include <QWizardPage>

class QCheckBox;
class QFormLayout;
class QPushButton;

namespace penumbra {

class VerdictBox;

/// A page of the probe's wizard: a picture, and beside it a verdict and controls that edit the draft.
class ProbePage : public QWizardPage {
    Q_OBJECT

public:
    enum Id { SourceId, SweepId, MergeId, FuseId, RegisterId, FinishId };

    /// Brings the page up to date with the draft, making what it needs.
    void refresh();

    [[nodiscard]] bool isComplete() const override { return ready_; }

protected:
    ProbePage(ProbeDraft& draft, const QString& title, const QString& instruction, QWidget* picture);

    /// Shows the draft, and returns whether the user may go on.
    virtual bool display() = 0;

    /// Makes a stage. If that fails, says why and offers to try again.
    bool reach(ProbeDraft::Stage stage);

    /// A control that follows the session. Its name is the object's, for tests and for accessibility.
    NumberBox* number(const char* name, const Range& range, std::function<double(const ProbeSession&)> get,
                      const std::function<void(ProbeSession&, double)>& set);
    QCheckBox* toggle(const char* name, const QString& text, std::function<bool(const ProbeSession&)> get,
                      const std::function<void(ProbeSession&, bool)>& set);
    QPushButton* action(const char* name, const QString& text, const std::function<void()>& run);

    static QWidget* row(std::initializer_list<QWidget*> widgets);
    static QWidget* note(const QString& text);

    /// Adds a titled group of controls.
    QFormLayout* section(const QString& title);

    [[nodiscard]] ProbeDraft& draft() const { return draft_; }
    [[nodiscard]] const ProbeSession& session() const { return draft_.session(); }
    [[nodiscard]] VerdictBox& verdict() const { return *verdict_; }
    [[nodiscard]] QFormLayout& controls() const { return *controls_; }

private:
    ProbeDraft& draft_;
    VerdictBox* verdict_;
    QPushButton* retry_;
    QFormLayout* controls_;
    std::vector<std::function<void()>> displays_;
    bool ready_ = false;
    bool refreshing_ = false;
};

} // namespace penumbra
