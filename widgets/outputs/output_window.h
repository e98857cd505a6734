#pragma once

#include "core/error.h"

#include <QImage>
#include <QScreen>
#include <QWidget>

namespace penumbra {

/// Fills one of the computer's outputs with a picture: a projector's, or an observer's overlay. It is black until it
/// has one. While its output is unplugged it stays hidden, and it comes back with the output.
class OutputWindow : public QWidget {
    Q_OBJECT

public:
    /// The name of the output that is an ordinary window, for a rehearsal without the device.
    static constexpr const char* rehearsal = "window";

    /// The names of the connected outputs, such as "HDMI-1", the primary one first.
    static QStringList connectedOutputs();

    /// By its name in any case, or its number from 1. Null if it is not connected.
    static QScreen* screenOf(const QString& output);

    /// Such as "HDMI-1 (1920 × 1080)", for a list of choices.
    static QString describe(const QString& output);

    /// Why a device's picture cannot be shown pixel for pixel: it has no output, the output is unplugged, or it has
    /// another size than `sizePx`. An empty size suits any output.
    static std::optional<Problem> problemOf(const QString& device, const QString& output, const QSize& sizePx = {});

    explicit OutputWindow(const QString& output, QWidget* parent = nullptr);

    [[nodiscard]] const QString& output() const { return output_; }
    [[nodiscard]] const QImage& picture() const { return picture_; }
    [[nodiscard]] bool connected() const;

    /// Use this in place of show and hide.
    void setOpen(bool open);

    /// Stretched over the output, and so pixel for pixel if it has the output's size. A null image is black.
    /// `repaint` after it sends it at once.
    void setPicture(const QImage& picture);

Q_SIGNALS:
    void connectionChanged(bool connected);

    /// The user closed the window, or pressed Esc in it.
    void dismissed();

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void place();
    void followOutputs();

    QString output_;
    QImage picture_;
    bool open_ = false;
    bool wasConnected_ = false;
    QMetaObject::Connection geometryWatch_;
};

} // namespace penumbra
