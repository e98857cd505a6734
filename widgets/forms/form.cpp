#include "widgets/forms/form.h"

#include "widgets/forms/part_names.h"
#include "widgets/forms/wrapped_text.h"

#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace penumbra {
namespace {

WrappedText* noteLabel(const QString& text) {
    auto* note = new WrappedText;
    note->display(text);
    note->setForegroundRole(QPalette::PlaceholderText);
    return note;
}

} // namespace

Form::Form(Document& document, QWidget* parent) : QWidget(parent), document_(document), layout_(new QFormLayout(this)) {
    layout_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    layout_->setLabelAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    layout_->setVerticalSpacing(5);
    for (const auto signal : {&Document::changed, &Document::selectionChanged}) {
        connect(&document, signal, this, [this] {
            // What was half typed was meant for the project as it was.
            if (auto* typedIn = qobject_cast<NumberBox*>(focusWidget())) {
                typedIn->discardTyping();
            }
            if (isVisible()) {
                refresh();
            }
        });
    }
}

void Form::addRow(const Caption& caption, QWidget* editor, std::function<void(Project&)> show) {
    editor->setObjectName(caption.key);
    editor->setToolTip(caption.hint);
    if (caption.label.isEmpty()) {
        layout_->addRow(editor);
    } else {
        auto* label = new QLabel(caption.label);
        label->setToolTip(caption.hint);
        label->setBuddy(editor);
        editor->setAccessibleName(caption.label);
        nameParts(*editor, caption.label);
        layout_->addRow(label, editor);
    }
    rows_.push_back({condition_, std::move(show)});
}

void Form::addHeading(const QString& text) {
    auto* heading = new QLabel(text);
    heading->setProperty("heading", true);
    heading->setIndent(0);
    addRow({}, heading);
}

void Form::addNote(const QString& text) {
    addRow({}, noteLabel(text));
}

void Form::addNote(const char* key, const std::function<QString(Project&)>& text) {
    WrappedText* note = noteLabel({});
    addRow({key}, note, [note, text](Project& project) { note->display(text(project)); });
}

QPushButton* Form::addButton(const Caption& caption, const std::function<void()>& action) {
    auto* button = new QPushButton(caption.label);
    connect(button, &QPushButton::clicked, this, action);
    addRow({caption.key, {}, caption.hint}, button);
    return button;
}

void Form::refresh() {
    Project scratch = document_.project();
    for (int index = 0; const Row& row : rows_) {
        const bool shown = !row.condition || row.condition(scratch);
        if (layout_->isRowVisible(index) != shown) {
            layout_->setRowVisible(index, shown);
        }
        if (shown && row.show) {
            row.show(scratch);
        }
        ++index;
    }
}

void Form::showEvent(QShowEvent* event) {
    refresh();
    QWidget::showEvent(event);
}

QWidget* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setMinimumWidth(area->fontMetrics().averageCharWidth() * 50);
    return area;
}

QWidget* inRow(const QList<QWidget*>& widgets) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget);
    }
    return row;
}

} // namespace penumbra
