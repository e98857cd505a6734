#pragma once

#include <QWidget>

#include <functional>

class QComboBox;
class QToolBar;

namespace penumbra {

class Document;
class KeyCommands;
class LiveLoop;
class NumberBox;
class TrackView;

/// The tracks of the virtual objects, under a row of commands for the selected one.
class TimelinePanel : public QWidget {
    Q_OBJECT

public:
    TimelinePanel(Document& document, LiveLoop& live, QWidget* parent = nullptr);

    [[nodiscard]] QSize sizeHint() const override { return {800, 190}; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Its shortcut works while the tracks have the focus.
    QAction* addCommand(const char* name, const QString& text, const QKeySequence& shortcut,
                        const std::function<void()>& run);
    void addKeyCommands();
    void addKeyboardMoves();
    void addMotionCommands();
    void addZoomCommands();
    void showState();

    KeyCommands* keys_;
    TrackView* tracks_;
    QToolBar* bar_;
    NumberBox* time_;
    QComboBox* easing_;
    QAction* loop_ = nullptr;
    QList<QAction*> motions_;
    QList<QAction*> needingObject_;
    QList<QAction*> needingKey_;
};

} // namespace penumbra
