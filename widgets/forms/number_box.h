#pragma once

#include <QDoubleSpinBox>

class QSlider;

namespace penumbra {

struct Range {
    double least = 0;
    double most = 1;
    double step = 0.1;
    int decimals = 2;
    QString unit;
    bool logarithmic = false; ///< for a slider: whether small values get as much of its length as large ones
};

/// A compact spin box that leaves the wheel to the panel around it until it has the focus.
class NumberBox : public QDoubleSpinBox {
    Q_OBJECT

public:
    explicit NumberBox(const Range& range, QWidget* parent = nullptr);

    /// Shows a value without signalling, and without disturbing what is being typed if it is the same.
    void display(double shown);

    void discardTyping();

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    [[nodiscard]] QString textFromValue(double number) const override;
    void wheelEvent(QWheelEvent* event) override;
    bool event(QEvent* event) override;
};

/// A slider with a box for the exact number.
class NumberSlider : public QWidget {
    Q_OBJECT

public:
    explicit NumberSlider(const Range& range, QWidget* parent = nullptr);
    void display(double value);

Q_SIGNALS:
    void edited(double value);
    void gestureEnded();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] double valueAt(int position) const;
    [[nodiscard]] int positionOf(double value) const;

    Range range_;
    QSlider* slider_;
    NumberBox* box_;
};

} // namespace penumbra
