#pragma once

#include "render/show/cue_player.h"
#include "widgets/forms/form.h"

class QCheckBox;
class QListWidget;
class QTreeWidget;

namespace penumbra {

class ShowMode;

/// Edits the cues, previews the chosen one in the viewport, and sets the show up.
class CuesPanel : public Form {
    Q_OBJECT

public:
    CuesPanel(Document& document, ShowMode& mode);

    /// A cue is previewed only while its panel is in view, so that no object stays hidden for no visible reason.
    void setInView(bool inView);

    /// For the menu.
    [[nodiscard]] QList<QAction*> commands() const { return commands_; }

Q_SIGNALS:
    void wanted();

private:
    void addList();
    void addCueRows();
    void addCue();
    void removeCue();
    void moveCue(int by);
    void choose(int cue);
    void takeTicks();

    void followDocument();
    void listCues();
    void listObjects();
    void preview(bool fades);

    ShowMode& mode_;
    QListWidget* cues_;
    QTreeWidget* objects_;
    QCheckBox* previews_;
    QList<QAction*> commands_;
    QAction* remove_ = nullptr;
    QAction* earlier_ = nullptr;
    QAction* later_ = nullptr;
    int chosen_ = -1;
    bool inView_ = false;
    std::optional<CuePlayer> previewed_;
};

/// The rows for the screen, the output and OSC.
void addShowSetupRows(Form& form, ShowMode& mode);

/// The project's plan, which is made when it is first changed.
Field<ShowPlan> showPlanField();

} // namespace penumbra
