#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"

#include <QListWidget>

namespace penumbra {

/// The project's steps with their state. Choosing one leads to where it is set.
class StepsList : public QListWidget {
    Q_OBJECT

public:
    /// The data of an item that holds its ProjectStep::State.
    static constexpr int stateRole = Qt::UserRole;

    StepsList(Document& document, LiveLoop& live, QWidget* parent = nullptr);

private:
    void refresh();

    Document& document_;
    LiveLoop& live_;
};

} // namespace penumbra
