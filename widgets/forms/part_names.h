#pragma once

class QString;
class QWidget;

namespace penumbra {

/// For screen readers: gives the fields inside a control its name, numbered where there are several of a kind.
void nameParts(const QWidget& whole, const QString& name);

/// The same for each labelled row of every form in a window.
void nameRowParts(const QWidget& window);

} // namespace penumbra
