#pragma once

#include "widgets/wizards/hdr/probe_page.h"

class QComboBox;
class QMenu;

namespace penumbra {

class BracketTree;
class PictureView;

/// What the probe is made from, and its photographs.
class ProbeSourcePage : public ProbePage {
    Q_OBJECT

public:
    explicit ProbeSourcePage(ProbeDraft& draft);

    [[nodiscard]] int nextId() const override;

protected:
    bool display() override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    ProbeSourcePage(ProbeDraft& draft, BracketTree* tree);

    void add(const std::vector<Path>& filesAndFolders);
    void addFiles();
    void rehearse();
    void fillMoveMenu(QMenu& menu);
    void showPreview();

    BracketTree* tree_;
    QComboBox* kind_;
    PictureView* preview_;
    QWidget* photographControls_;
    QWidget* selectionControls_;
    Warnings notes_; ///< about what was last added or typed
};

/// The dialogs start where the wizard's last one ended. Empty if it was cancelled.
Path chooseProbeFolder(QWidget* parent, const QString& title);

} // namespace penumbra
