#pragma once

#include "widgets/stage/live_things.h"

#include <QWidget>

class QToolBar;

namespace penumbra {

class StageView;

/// A document on the stage, under its tools. Selection and edits go through the document, so a wizard can embed one
/// over a document of its own: `new StagePanel(*new LiveThings(draft, nullptr, page))`.
class StagePanel : public QWidget {
    Q_OBJECT

public:
    explicit StagePanel(LiveThings& things, QWidget* parent = nullptr);

    [[nodiscard]] StageView& view() const { return *view_; }

    /// Puts a command of the owner's at the end of the tools.
    void addTool(QAction* action);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Its key works while the focus is in the panel, and so is free for typing elsewhere.
    QAction* addCommand(const char* name, const QString& text, const QString& hint, const QKeySequence& key,
                        const std::function<void()>& run);
    void addTools(QToolBar& bar);
    void addSnap(QToolBar& bar);
    void addViews(QToolBar& bar);
    void follow();

    LiveThings& things_;
    StageView* view_;
    QToolBar* bar_;
    QAction* lights_ = nullptr;
    QAction* drop_ = nullptr;
};

} // namespace penumbra
