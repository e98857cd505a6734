#pragma once

#include "render/survey/daylight_survey.h"
#include "widgets/forms/form.h"

#include <QWizardPage>

class QComboBox;
class QLineEdit;

namespace penumbra {

class PictureView;
class VerdictBox;

/// What the pages of the daylight wizard share. The project stays lit indoors until the wizard is finished, so that
/// it may lack a place or a time meanwhile.
struct DaylightDraft {
    explicit DaylightDraft(std::shared_ptr<ConnectedRig> rig) : survey(std::move(rig)) {}

    Document document;
    DaylightSurvey survey;
};

/// A page of the daylight wizard: a picture, and beside it a form that edits the draft, and a verdict.
class DaylightPage : public QWizardPage {
    Q_OBJECT

public:
    /// Brings the page up to date with the draft, making what it needs.
    void refresh();

    [[nodiscard]] bool isComplete() const override { return ready_; }

protected:
    DaylightPage(DaylightDraft& draft, const QString& title, const QString& instruction);

    /// Shows the draft, and returns whether the user may go on.
    virtual bool display() = 0;

    /// Not at once, since a page may run long work, and the control that asked is still handling its event.
    void refreshSoon();

    /// Runs slow work with its progress shown. If that fails, the verdict says why.
    bool attempt(const std::function<void(const Progress&)>& work);

    /// A list of the page's own, which is not in the project. A choice refreshes the page.
    QComboBox* addOption(const Caption& caption, const QStringList& names);

    /// The choice between the video and the probe, with a button for a later frame.
    void addPhotoRows();
    [[nodiscard]] DaylightSurvey::Photo chosenPhoto() const;
    void choosePhoto(DaylightSurvey::Photo photo);

    void addButton(const Caption& caption, const std::function<void()>& action);

    /// A line for a time, with a button for the present.
    QLineEdit* addTimeLine(const Caption& caption, const std::function<void(QLineEdit&)>& edited);

    [[nodiscard]] Document& document() const { return draft_.document; }
    [[nodiscard]] const Project& project() const { return draft_.document.project(); }
    [[nodiscard]] DaylightSurvey& survey() const { return draft_.survey; }
    [[nodiscard]] Form& form() const { return *form_; }
    [[nodiscard]] PictureView& view() const { return *view_; }
    [[nodiscard]] VerdictBox& verdict() const { return *verdict_; }

    void showEvent(QShowEvent* event) override;

private:
    DaylightDraft& draft_;
    PictureView* view_;
    Form* form_;
    VerdictBox* verdict_;
    QComboBox* photo_ = nullptr;
    QString objection_;
    bool ready_ = false;
    bool refreshPosted_ = false;
    bool working_ = false;
    bool refreshOwed_ = false;
};

} // namespace penumbra
