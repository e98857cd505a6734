#include "widgets/window/theme.h"

#include <QApplication>
#include <QLabel>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>

namespace penumbra::theme {
namespace {

/// Qt guesses whether a label, a tip or a message is HTML, and users' names get into all of them. Here it is HTML only
/// where the code says so.
class PlainTextStyle : public QProxyStyle {
public:
    PlainTextStyle() : QProxyStyle("Fusion") {}

    using QProxyStyle::polish;
    void polish(QWidget* widget) override {
        if (auto* label = qobject_cast<QLabel*>(widget); label != nullptr && label->textFormat() == Qt::AutoText) {
            label->setTextFormat(Qt::PlainText);
        }
        QProxyStyle::polish(widget);
    }
};

QPalette darkPalette() {
    QPalette palette(QColor(0x3a, 0x3a, 0x3a), panel);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, faintText.darker(140));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, panel);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::PlaceholderText, faintText);
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, accent.lighter());
    palette.setColor(QPalette::Disabled, QPalette::Light, panel);
    return palette;
}

void drawBadge(QPainter& painter, const QColor& colour) {
    painter.setBrush(colour);
    painter.drawEllipse(QPointF(8, 8), 7, 7);
    painter.setPen(QPen(base, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

/// On a square of 16 units.
void drawSymbol(QPainter& painter, Symbol symbol) {
    switch (symbol) {
    case Symbol::Play:
        painter.drawPolygon(QPolygonF({{4, 2}, {14, 8}, {4, 14}}));
        break;
    case Symbol::Pause:
        painter.drawRects({QRectF(3, 2, 4, 12), QRectF(9, 2, 4, 12)});
        break;
    case Symbol::Rewind:
        painter.drawRect(QRectF(3, 3, 2, 10));
        painter.drawPolygon(QPolygonF({{13, 3}, {5, 8}, {13, 13}}));
        break;
    case Symbol::ToDo:
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(text, 1.3));
        painter.drawEllipse(QPointF(8, 8), 6.3, 6.3);
        break;
    case Symbol::Done:
        drawBadge(painter, good);
        painter.drawPolyline(QPolygonF({{4.8, 8.3}, {7, 10.5}, {11.2, 5.8}}));
        break;
    case Symbol::Warning:
        drawBadge(painter, warning);
        painter.drawLine(QLineF(8, 4.3, 8, 8.7));
        painter.drawPoint(QPointF(8, 11.7));
        break;
    case Symbol::Failed:
        drawBadge(painter, failure);
        painter.drawLines({QLineF(5.3, 5.3, 10.7, 10.7), QLineF(5.3, 10.7, 10.7, 5.3)});
        break;
    case Symbol::OutOfDate:
        painter.setPen(QPen(warning, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawArc(QRectF(2.2, 2.2, 11.6, 11.6), 35 * 16, 295 * 16);
        painter.drawPolyline(QPolygonF({{13.6, 1.6}, {13.6, 5.6}, {9.6, 5.6}}));
        break;
    case Symbol::Logo:
        drawBadge(painter, warning);
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(0, 0, 0, 120));
        painter.drawEllipse(QPointF(9.2, 9.2), 5.3, 5.3);
        painter.drawEllipse(QPointF(10.2, 10.2), 3.8, 3.8);
        break;
    }
}

} // namespace

void apply() {
    QApplication::setStyle(new PlainTextStyle);
    QApplication::setPalette(darkPalette());
    QApplication::setWindowIcon(icon(Symbol::Logo));
    qApp->setStyleSheet(
        QString("QLabel[heading=true] { font-weight: bold; padding: 6px 0 3px 0; border-bottom: 1px solid %1; }"
                "QCheckBox::indicator:unchecked, QTreeView::indicator:unchecked"
                "  { width: 12px; height: 12px; border: 1px solid %2; background: %3; }"
                "QRadioButton::indicator:unchecked"
                "  { width: 12px; height: 12px; border: 1px solid %2; background: %3; border-radius: 7px; }"
                "QToolBar { border: none; border-bottom: 1px solid %3; padding: 2px; spacing: 2px; }"
                "QToolBar QToolButton { padding: 4px 5px; border: none; border-radius: 3px; }"
                "QToolBar QToolButton:hover { background: %1; }"
                "QToolBar QToolButton:checked { background: %4; color: white; }"
                "QToolBar QToolButton#qt_toolbar_ext_button { padding: 0; background: %2; }"
                "QStatusBar::item { border: none; }")
            .arg(line.name(), faintText.darker(130).name(), base.name(), accent.name()));
}

QIcon icon(Symbol symbol) {
    constexpr int scale = 4;
    QPixmap pixmap(16 * scale, 16 * scale);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(scale, scale);
    painter.setPen(Qt::NoPen);
    painter.setBrush(text);
    drawSymbol(painter, symbol);
    painter.end();
    QIcon drawn(pixmap);
    drawn.addPixmap(pixmap, QIcon::Selected);
    return drawn;
}

} // namespace penumbra::theme
