#pragma once

#include <QByteArray>

class QMainWindow;

namespace penumbra {

/// A window's size and the places of its docks, kept from run to run in the user's settings.
///
/// A dock that the user cannot close, or whose command is not on offer, comes and goes with the project. It keeps its
/// place, but is neither shown nor hidden here.
class WindowLayout {
public:
    /// Gives the window its first size, and takes its docks as they stand for the usual layout.
    explicit WindowLayout(QMainWindow& window);

    /// Brings back the layout that was last saved. Until then `save` does nothing.
    void remember();
    void save() const;
    void reset();

private:
    void resizeAsUsual();
    void arrange(const QByteArray& state);

    QMainWindow& window_;
    QByteArray usual_;
    bool remembers_ = false;
};

} // namespace penumbra
