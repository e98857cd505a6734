#pragma once

#include <QLabel>

namespace penumbra {

/// Plain text that wraps, for a form whose rows come and go. It sets its own height, because QFormLayout in Qt 6.4
/// gives rows the heights of hidden ones as soon as any widget's height depends on its width.
class WrappedText : public QLabel {
public:
    WrappedText() {
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

    void display(const QString& words) {
        setText(words);
        fit();
    }

    [[nodiscard]] bool hasHeightForWidth() const override { return false; }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fit(); }

private:
    void fit() { setFixedHeight(fontMetrics().boundingRect(0, 0, width(), 0, Qt::TextWordWrap, text()).height()); }
};

} // namespace penumbra
