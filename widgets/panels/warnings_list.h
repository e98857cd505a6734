#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"

#include <QListWidget>

namespace penumbra {

/// What was repaired in the project and its files. A click leads to the cause.
class WarningsList : public QListWidget {
    Q_OBJECT

public:
    WarningsList(Document& document, LiveLoop& live, QWidget* parent = nullptr);

    /// These are listed first, and lead to the command that finds them.
    void showMissing(const std::vector<Path>& files);
    void showShowcaseProblems(const Warnings& problems);

Q_SIGNALS:
    void listChanged(bool anyWarnings);
    void missingChosen(const Path& file);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void leadTo(Problem problem);

    Document& document_;
    LiveLoop& live_;
    Warnings missing_;
    Warnings ofShowcase_;
    Warnings listed_;
};

} // namespace penumbra
