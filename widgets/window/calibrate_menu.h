#pragma once

#include <QMenu>

namespace penumbra {

class Document;
class LiveLoop;

/// Opens the wizards.
class CalibrateMenu : public QMenu {
    Q_OBJECT

public:
    CalibrateMenu(Document& document, LiveLoop& live, QWidget* window);
};

} // namespace penumbra
