#pragma once

#include "projects/records/showcase.h"
#include "widgets/document/document.h"

#include <QCoreApplication>

class QAction;

namespace penumbra {

/// Adds, copies and removes what a showcase is made of, each as one step of the history.
class EquipmentEdits {
    Q_DECLARE_TR_FUNCTIONS(EquipmentEdits)

public:
    /// One for each thing that can be added. They are offered only in a showcase.
    static QList<QAction*> addCommands(Document& document, QObject* owner);

    // These do nothing unless equipment is selected. A screen and its mirror go together, and are not copied alone.
    static void duplicateSelected(Document& document);
    static void removeSelected(Document& document);

private:
    static void addDisplay(Document& document);
};

} // namespace penumbra
