#pragma once

#include <QAbstractButton>
#include <QApplication>
#include <QFile>
#include <QWizard>

namespace penumbra::test {

/// If PENUMBRA_SHOTS names a folder, saves there each wizard's page as it was when a test first left it. The manual's
/// pictures come from these.
class PageShots : public QObject {
public:
    PageShots() {
        if (!folder_.isEmpty()) {
            qApp->installEventFilter(this);
        }
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        const auto* button = event->type() == QEvent::MouseButtonPress ? qobject_cast<QWidget*>(watched) : nullptr;
        auto* wizard = button != nullptr ? qobject_cast<QWizard*>(button->window()) : nullptr;
        if (wizard != nullptr &&
            (button == wizard->button(QWizard::NextButton) || button == wizard->button(QWizard::FinishButton))) {
            const QString page = QString(wizard->currentPage()->metaObject()->className()).section(':', -1);
            if (const QString file = folder_ + '/' + page + ".png"; !QFile::exists(file)) {
                wizard->grab().save(file);
            }
        }
        return false;
    }

private:
    QString folder_ = qEnvironmentVariable("PENUMBRA_SHOTS");
};

} // namespace penumbra::test
