#pragma once

#include "widgets/document/document.h"
#include "widgets/forms/binding.h"
#include "widgets/forms/file_chooser.h"
#include "widgets/forms/number_box.h"

class QFormLayout;
class QPushButton;

namespace penumbra {

/// What a row is called. `key` is its editor's object name, which does not change with the language.
struct Caption {
    const char* key;
    QString label;
    QString hint;
};

/// Rows of editors, each bound to a value of the document's project. Every edit goes through the history.
/// While it is on screen the form follows the document.
class Form : public QWidget {
    Q_OBJECT

public:
    using Condition = std::function<bool(Project&)>;

    explicit Form(Document& document, QWidget* parent = nullptr);

    /// The rows added from now on are shown, and their values read, only while `condition` holds. Null is always.
    void showWhile(Condition condition) { condition_ = std::move(condition); }

    void addHeading(const QString& text);
    void addNote(const QString& text);
    void addNote(const char* key, const std::function<QString(Project&)>& text);
    QPushButton* addButton(const Caption& caption, const std::function<void()>& action);

    /// A row of the caller's own. With an empty label it takes the whole width.
    void addRow(const Caption& caption, QWidget* editor, std::function<void(Project&)> show = {});

    void addNumber(const Caption& caption, const Binding<double>& binding, const Range& range);
    void addNumbers(const Caption& caption, const std::vector<Binding<double>>& bindings, const Range& range);
    void addVector(const Caption& caption, const Field<Vec3d>& field, const Range& range);
    void addSlider(const Caption& caption, const Binding<double>& binding, const Range& range);
    void addColour(const Caption& caption, const Binding<Vec3d>& binding);
    void addFlag(const Caption& caption, const Binding<bool>& binding);
    void addText(const Caption& caption, const Binding<QString>& binding);
    void addFile(const Caption& caption, const Binding<Path>& binding, FileKind kind);

    /// The binding's value is the index of the choice, unless `values` gives one for each.
    void addChoice(const Caption& caption, const Binding<int>& binding, const QStringList& names,
                   const QList<int>& values = {});

    /// A heading with a tick, and the start of the rows that are shown while it is ticked.
    void addSwitchedSection(const Caption& caption, const Binding<bool>& binding);

    /// Shows the project's values. It is called for the caller whenever the document changes.
    void refresh();

    [[nodiscard]] Document& document() const { return document_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Row {
        Condition condition;
        std::function<void(Project&)> show;
    };

    NumberBox* boundBox(const Caption& caption, const Binding<double>& binding, const Range& range);

    Document& document_;
    QFormLayout* layout_;
    Condition condition_;
    std::vector<Row> rows_;
};

/// Puts a widget in an area that scrolls up and down only.
QWidget* scrolling(QWidget* content);

/// Puts widgets side by side.
QWidget* inRow(const QList<QWidget*>& widgets);

} // namespace penumbra
