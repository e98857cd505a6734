#pragma once

#include "widgets/wizards/hdr/probe_draft.h"

#include <QTreeWidget>

#include <set>

namespace penumbra {

/// The draft's photographs by bracket, to tick and to type their settings into.
class BracketTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit BracketTree(ProbeDraft& draft);

    /// Follows the draft, keeping the place and the selection while the files stay the same.
    void display();

    /// Of the selected photographs, and of all in a selected bracket.
    [[nodiscard]] std::set<Path> selectedFiles() const;

    /// Empty if the current row is a bracket's.
    [[nodiscard]] Path currentFile() const;

Q_SIGNALS:
    /// What was typed is no setting.
    void refused(const penumbra::Problem& problem);

protected:
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void takeEdit(QTreeWidgetItem* item, int column);

    ProbeDraft& draft_;
    QList<QStringList> outline_; ///< each group's title and files
};

} // namespace penumbra
