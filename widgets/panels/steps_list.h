#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/project_steps.h"

#include <QListWidget>

namespace penumbra {

/// The project's steps with their state. Choosing one leads to where it is set.
class StepsList : public QListWidget {
    Q_OBJECT

public:
    /// The data of an item that holds its ProjectStep::State.
    static constexpr int stateRole = Qt::UserRole;

    StepsList(Document& document, LiveLoop& live, QWidget* parent = nullptr);

    /// The row of a part's own step, or -1.
    [[nodiscard]] int rowOf(Part part) const;

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void followSelection();
    void showPage();
    void openNextWizard();

    Document& document_;
    LiveLoop& live_;
    std::vector<ProjectStep> steps_;
};

} // namespace penumbra
