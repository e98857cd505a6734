#pragma once

#include "widgets/document/document.h"

#include <QWidget>

class QTreeWidget;
class QTreeWidgetItem;

namespace penumbra {

/// The virtual objects and the real models. A tick shows or hides one.
class ObjectsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ObjectsPanel(Document& document, QWidget* parent = nullptr);

    /// For the menu.
    [[nodiscard]] const QList<QAction*>& commands() const { return commands_; }

Q_SIGNALS:
    void traceWanted(penumbra::Shape shape);

private:
    struct Row {
        QString name;
        QString hint{};
        std::optional<bool> visible{}; ///< nothing for what cannot be hidden
    };

    QWidget* buttonRow();
    void refresh();
    void list(QTreeWidgetItem& group, std::size_t rows, const std::function<Row(std::size_t)>& rowAt);
    [[nodiscard]] Selection selectionOf(QTreeWidgetItem* item) const;

    Document& document_;
    QTreeWidget* tree_;
    QList<QAction*> commands_;
    QList<QAction*> needingSelection_;
};

} // namespace penumbra
