#include "widgets/forms/number_box.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QSlider>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace penumbra {
namespace {

constexpr int sliderPositions = 1000;

/// The logarithm is taken of one more than the value, so that a range may start at zero.
double alongSlider(const Range& range, double value) {
    return range.logarithmic ? std::log1p(value) : value;
}

} // namespace

NumberBox::NumberBox(const Range& range, QWidget* parent) : QDoubleSpinBox(parent) {
    setDecimals(range.decimals);
    setRange(range.least, range.most);
    setSingleStep(range.step);
    setSuffix(range.unit);
    setKeyboardTracking(false);
    setCorrectionMode(CorrectToNearestValue);
    setButtonSymbols(NoButtons);
    setFocusPolicy(Qt::StrongFocus);
    setAlignment(Qt::AlignRight);
}

void NumberBox::display(double shown) {
    if (textFromValue(shown) != textFromValue(value())) {
        const QSignalBlocker silence(this);
        setValue(shown);
    }
}

void NumberBox::discardTyping() {
    const QSignalBlocker silence(this);
    setValue(value());
}

QSize NumberBox::sizeHint() const {
    return {fontMetrics().horizontalAdvance("-000.000"), QDoubleSpinBox::sizeHint().height()};
}

QSize NumberBox::minimumSizeHint() const {
    return {fontMetrics().horizontalAdvance("-0.000"), QDoubleSpinBox::minimumSizeHint().height()};
}

QString NumberBox::textFromValue(double number) const {
    const double unit = std::pow(10, decimals());
    // Adding zero turns a negative zero into a plain one.
    const double rounded = std::round(number * unit) / unit + 0.0;
    return locale().toString(rounded, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
}

void NumberBox::wheelEvent(QWheelEvent* event) {
    if (hasFocus()) {
        QDoubleSpinBox::wheelEvent(event);
    } else {
        event->ignore();
    }
}

/// Undo, redo and the space bar belong to the window. A text field would keep them for itself.
bool NumberBox::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo) || key->key() == Qt::Key_Space) {
            event->ignore();
            return true;
        }
    }
    return QDoubleSpinBox::event(event);
}

NumberSlider::NumberSlider(const Range& range, QWidget* parent)
    : QWidget(parent), range_(range), slider_(new QSlider(Qt::Horizontal)), box_(new NumberBox(range)) {
    slider_->setRange(0, sliderPositions);
    slider_->setPageStep(sliderPositions / 10);
    slider_->setFocusPolicy(Qt::StrongFocus);
    slider_->installEventFilter(this);
    // The slider takes all the spare room, so the box must ask for enough to show a long unit.
    box_->setMinimumWidth(
        std::max(box_->minimumSizeHint().width(), fontMetrics().horizontalAdvance("-000.0" + range.unit)));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(slider_, 1);
    layout->addWidget(box_);
    setFocusProxy(box_);

    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        box_->setValue(valueAt(position));
        if (!slider_->isSliderDown()) {
            Q_EMIT gestureEnded();
        }
    });
    connect(slider_, &QSlider::sliderReleased, this, [this] {
        display(box_->value());
        Q_EMIT gestureEnded();
    });
    connect(box_, &NumberBox::valueChanged, this, &NumberSlider::edited);
    connect(box_, &NumberBox::editingFinished, this, &NumberSlider::gestureEnded);
}

void NumberSlider::display(double value) {
    box_->display(value);
    if (!slider_->isSliderDown()) {
        const QSignalBlocker silence(slider_);
        slider_->setValue(positionOf(value));
    }
}

bool NumberSlider::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Wheel && !slider_->hasFocus()) {
        event->ignore();
        return true;
    }
    // An arrow key moves by one step of the value, where one of the slider's positions might round to none.
    if (event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key >= Qt::Key_Left && key <= Qt::Key_Down) {
            box_->stepBy(key == Qt::Key_Right || key == Qt::Key_Up ? 1 : -1);
            return true;
        }
    }
    return QWidget::eventFilter(watched, event);
}

double NumberSlider::valueAt(int position) const {
    const double along = std::lerp(alongSlider(range_, range_.least), alongSlider(range_, range_.most),
                                   static_cast<double>(position) / sliderPositions);
    return std::round((range_.logarithmic ? std::expm1(along) : along) / range_.step) * range_.step;
}

int NumberSlider::positionOf(double value) const {
    const double start = alongSlider(range_, range_.least);
    return qRound(sliderPositions * (alongSlider(range_, value) - start) / (alongSlider(range_, range_.most) - start));
}

} // namespace penumbra
