#pragma once

#include "widgets/document/document.h"

class QLabel;
class QWidget;

namespace penumbra {

/// Takes the files that are dropped anywhere on a window: models, a probe, footage or a project.
class DropTarget : public QObject {
    Q_OBJECT

public:
    DropTarget(Document& document, QWidget* window);

Q_SIGNALS:
    void projectDropped(const Path& path);
    void done(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void take(const std::vector<Path>& paths);

    Document& document_;
    QWidget* window_;
    QLabel* hint_;
};

} // namespace penumbra
