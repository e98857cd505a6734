#pragma once

#include "render/preview/size_preview.h"

#include <QWidget>

#include <condition_variable>
#include <mutex>
#include <thread>

namespace penumbra {

/// A length in the unit that suits it, such as "12.5 cm".
QString lengthText(double metres);

/// Shows a model beside something familiar, with its height. A drag or the arrow keys walk round it.
class PreviewView : public QWidget {
    Q_OBJECT

public:
    /// The model must outlive it.
    explicit PreviewView(const Model& model, QWidget* parent = nullptr);

    void display(const Affine& uprightFromModel, double heightMetres);

    /// Whether the picture answers the last change, at its full quality.
    [[nodiscard]] bool finished() const { return finishedSerial_ == serial_; }
    [[nodiscard]] QString caption() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void turn(double panDeg, double tiltDeg);
    void redraw();
    void run(const std::stop_token& stop);

    const Model& model_;
    SizePreviewer::Request request_;
    double heightMetres_ = 0;
    QPoint pressed_;
    int serial_ = 0;
    int finishedSerial_ = -1;
    std::optional<SizePreview> shown_;
    double shownHeightMetres_ = 0;

    struct Job {
        SizePreviewer::Request request;
        double heightMetres;
        int serial;
    };
    std::mutex mutex_;
    std::condition_variable_any wanted_;
    std::optional<Job> job_;
    std::stop_source refining_;
    std::jthread thread_;
};

} // namespace penumbra
