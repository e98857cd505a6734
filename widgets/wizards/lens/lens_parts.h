#pragma once

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

/// The small widgets that the lens wizard's pages are made of.
namespace penumbra::lens_parts {

inline QLabel* heading(const QString& text) {
    auto* label = new QLabel(text);
    label->setProperty("heading", true);
    return label;
}

inline QLabel* note(const QString& text = {}) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

inline QPushButton* button(const char* name, const QString& text) {
    auto* made = new QPushButton(text);
    made->setObjectName(name);
    made->setAutoDefault(false);
    return made;
}

inline QBoxLayout* row(std::initializer_list<QWidget*> widgets) {
    auto* layout = new QHBoxLayout;
    for (QWidget* widget : widgets) {
        layout->addWidget(widget);
    }
    return layout;
}

inline QWidget* column(QLayout* layout, int width) {
    auto* widget = new QWidget;
    layout->setContentsMargins({});
    widget->setLayout(layout);
    widget->setFixedWidth(width);
    return widget;
}

} // namespace penumbra::lens_parts
