#pragma once

#include "widgets/document/document.h"

#include <QComboBox>

namespace penumbra {

/// Chooses which of its model's clips the selected virtual object plays.
class ClipChooser : public QComboBox {
    Q_OBJECT

public:
    explicit ClipChooser(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void list();
    void choose();

    Document& document_;
};

/// Null if none is selected.
const VirtualObject* selectedVirtualObject(const Document& document);

} // namespace penumbra
