#pragma once

#include "widgets/document/document.h"

#include <QCoreApplication>

class QWidget;

namespace penumbra {

/// Adds, copies and removes real models and virtual objects, each as one step of the history.
class ObjectEdits {
    Q_DECLARE_TR_FUNCTIONS(ObjectEdits)

public:
    /// Asks for a model's file. `part` is Real or Virtual.
    static void addFromFile(Document& document, Part part, QWidget* parent);
    static void addFloor(Document& document, QWidget* parent);

    // These do nothing unless an object, or a showcase's equipment, is selected.
    static void duplicateSelected(Document& document);
    static void removeSelected(Document& document);

private:
    static void add(Document& document, Part part, const Path& file);
};

} // namespace penumbra
