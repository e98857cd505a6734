#pragma once

#include "widgets/forms/form.h"
#include "widgets/wizards/reflectance/reflectance_draft.h"

#include <QWizardPage>

class QBoxLayout;
class QComboBox;

namespace penumbra {

class PictureView;
class VerdictBox;

/// A page of the reflectance wizard: a picture, and beside it a form that edits the draft, and a verdict.
class ReflectancePage : public QWizardPage {
    Q_OBJECT

public:
    /// In the wizard's order.
    enum Id { BenchId, BoardId, CameraMarksId, ProjectorMarksId, CardId, CapturesId, ResultId };

    [[nodiscard]] bool isComplete() const override { return ready_; }
    void initializePage() override;

protected:
    ReflectancePage(ReflectanceDraft& draft, const QString& title, const QString& instruction);

    /// Runs each time that the page comes on screen, before `display`.
    virtual void enter() {}

    /// Shows the draft, and returns whether the user may go on.
    virtual bool display() = 0;

    /// Not at once, since a page may run long work, and the control that asked is still handling its event.
    void refreshSoon();

    /// Runs slow work with its progress shown. If that fails, the verdict says why until the user does something.
    bool attempt(const std::function<void(const Progress&)>& work);
    void complain(const Problem& problem);

    /// The camera's picture of a pattern. Null if that failed.
    QImage photograph(const Pattern& pattern, const ProjectorBench::Staging& staging = {});
    [[nodiscard]] Pattern white() const { return evenPattern(sizeOf(projector().camera.lens), 255); }

    void addButton(const Caption& caption, const std::function<void()>& action);

    /// A list whose entries and choice are the page's own. A choice refreshes the page.
    QComboBox* addList(const Caption& caption, const QStringList& names = {});
    static void fillList(QComboBox& list, const QStringList& names, int chosen);

    [[nodiscard]] static Field<ReflectanceSession> sessionField();
    [[nodiscard]] Field<Projector> projectorField() const;

    [[nodiscard]] ReflectanceDraft& draft() const { return draft_; }
    [[nodiscard]] Document& document() const { return draft_.document(); }
    [[nodiscard]] const Project& project() const { return draft_.project(); }
    [[nodiscard]] const ReflectanceSession& session() const { return reflectanceSessionOf(project()); }
    [[nodiscard]] const Projector& projector() const { return showcaseOf(project()).projectors.at(draft_.projector()); }
    [[nodiscard]] const ProjectorSession& projectorSession() const {
        return projectorSessionOf(project(), draft_.projector());
    }
    [[nodiscard]] Form& form() const { return *form_; }
    [[nodiscard]] PictureView& view() const { return *view_; }
    [[nodiscard]] VerdictBox& verdict() const { return *verdict_; }

    /// Puts further views in a column between the picture and the form.
    void addSideView(const QString& title, QWidget* side);

private:
    void arrive();
    void refresh();

    ReflectanceDraft& draft_;
    PictureView* view_;
    Form* form_;
    VerdictBox* verdict_;
    QBoxLayout* sideViews_;
    std::optional<Problem> complaint_;
    bool ready_ = false;
    bool entered_ = false;
    bool refreshPosted_ = false;
    bool working_ = false;
    bool refreshing_ = false;
};

} // namespace penumbra
