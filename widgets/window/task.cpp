#include "widgets/window/task.h"

#include "render/session/live_loop.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QEventLoop>
#include <QLabel>
#include <QMessageBox>
#include <QProgressBar>
#include <QTimer>
#include <QVBoxLayout>

#include <thread>

namespace penumbra {
namespace {

/// Closing it asks the work to stop, and it stays until the work has.
class ProgressDialog : public QDialog {
public:
    ProgressDialog(QWidget* parent, const QString& title) : QDialog(parent), step_(new QLabel(title)) {
        setObjectName("progress");
        setWindowTitle(title);
        setMinimumWidth(400);
        bar_->setRange(0, 0);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::rejected, this, &ProgressDialog::reject);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(step_);
        layout->addWidget(bar_);
        layout->addWidget(buttons);
    }

    void reject() override {
        stop_.request_stop();
        step_->setText(Task::tr("Cancelling…"));
    }

    /// May be used from any thread.
    Progress progress() {
        const auto listener = [this](const QString& step, double fraction) {
            QMetaObject::invokeMethod(this, [this, step, fraction] { showStep(step, fraction); }, Qt::QueuedConnection);
        };
        return {listener, stop_.get_token()};
    }

private:
    void showStep(const QString& step, double fraction) {
        if (!stop_.stop_requested()) {
            step_->setText(step);
            bar_->setRange(0, 100);
            bar_->setValue(qRound(100 * fraction));
        }
    }

    QLabel* step_;
    QProgressBar* bar_ = new QProgressBar;
    std::stop_source stop_;
};

} // namespace

bool Task::run(QWidget* parent, const QString& title, const std::function<void(const Progress&)>& work) {
    constexpr int quickMs = 300;
    ProgressDialog dialog(parent, title);
    QEventLoop quickWait;
    bool ended = false;
    bool completed = false;
    QString failure;
    {
        const auto end = [&] {
            ended = true;
            quickWait.quit();
            dialog.accept();
        };
        const std::jthread worker([&, progress = dialog.progress()] {
            try {
                work(progress);
                completed = true;
            } catch (const std::exception& error) {
                failure = progress.stop.stop_requested() ? QString() : QString::fromUtf8(error.what());
            }
            QMetaObject::invokeMethod(&dialog, end, Qt::QueuedConnection);
        });
        QTimer::singleShot(quickMs, &quickWait, &QEventLoop::quit);
        quickWait.exec(QEventLoop::ExcludeUserInputEvents);
        if (!ended) {
            dialog.exec();
        }
    }
    if (!failure.isEmpty()) {
        QMessageBox message(QMessageBox::Warning, title, failure, QMessageBox::Ok, parent);
        message.setTextFormat(Qt::PlainText);
        message.exec();
    }
    return completed;
}

bool Task::runAlone(QWidget* parent, LiveLoop& live, const QString& title,
                    const std::function<void(const Progress&)>& work) {
    live.changeControls([](LiveControls& controls) { controls.suspended = true; });
    const bool completed = run(parent, title, work);
    live.changeControls([](LiveControls& controls) { controls.suspended = false; });
    return completed;
}

} // namespace penumbra
