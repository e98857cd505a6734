#pragma once

#include "render/show/show_control.h"
#include "widgets/document/document.h"
#include "widgets/show/show_settings.h"

#include <QPointer>
#include <QRect>

class QKeyEvent;
class QWidget;

namespace penumbra {

class PresenterConsole;

/// Makes the main window a show's: puts it on the audience's screen, takes the presenter's keys, and keeps the console.
class ShowMode : public QObject {
    Q_OBJECT

public:
    ShowMode(Document& document, LiveLoop& live, QWidget& window, QWidget& viewport);

    [[nodiscard]] ShowControl& control() { return control_; }
    [[nodiscard]] ShowSettings& settings() { return settings_; }

    /// Asks for a show that begins so.
    void start(const ShowStart& from = {});

    /// Runs the check, and offers to start the show.
    void check();

    // For the window, once it has put away everything but the picture, and before it brings all back.
    void enter();
    void leave();

Q_SIGNALS:
    void wanted(bool showing);

    /// The window has been put on its screen, perhaps over others.
    void placed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Nothing for a key that is not the show's.
    std::function<void()> commandFor(const QKeyEvent& key);
    [[nodiscard]] QScreen* pictureScreen() const;
    void placeWindows();
    void openConsole();

    Document& document_;
    QWidget& window_;
    ShowControl control_;
    ShowSettings settings_ = ShowSettings::load();
    ShowStart from_;
    QPointer<PresenterConsole> console_;
    QRect geometryBefore_;
};

} // namespace penumbra
