#include "widgets/import/start_card.h"

#include "widgets/forms/form.h"
#include "widgets/window/commands.h"
#include "widgets/window/theme.h"

#include <QCommandLinkButton>
#include <QEvent>
#include <QLabel>
#include <QRadioButton>
#include <QVBoxLayout>

namespace penumbra {

StartCard::StartCard(Document& document, QWidget* over)
    : QFrame(over), document_(document), outdoors_(new QRadioButton(tr("&Outdoors, in daylight"))) {
    setObjectName("startCard");
    setStyleSheet(QString("#startCard { background: %1; border: 1px solid %2; border-radius: 6px; }")
                      .arg(theme::panel.name(), theme::line.name()));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(22, 14, 22, 18);
    column->setSpacing(8);
    const auto addHeading = [&](const QString& text) {
        auto* heading = new QLabel(text);
        heading->setProperty("heading", true);
        heading->setIndent(0);
        column->addWidget(heading);
    };
    addHeading(tr("Where is the site?"));
    auto* indoors = new QRadioButton(tr("&Indoors, in steady light"));
    indoors->setObjectName("startIndoors");
    indoors->setChecked(true);
    outdoors_->setObjectName("startOutdoors");
    column->addWidget(inRow({indoors, outdoors_}));

    addHeading(tr("Which kind of installation is it?"));
    addKind("startPanTilt", Installation::PanTiltHead, tr("A camera on a pan-tilt head"),
            tr("It turns, and a tracker tells where it looks."));
    addKind("startFixed", Installation::FixedCamera, tr("A fixed camera"), tr("It is live, and never moves."));
    addKind("startFootage", Installation::Footage, tr("Recorded footage"),
            tr("A still, a video file or a sequence of pictures."));
    addKind("startShowcase", Installation::Showcase, tr("A showcase"),
            tr("Projectors light real objects, seen through a half mirror."));

    addHeading(tr("Or look round first"));
    const auto opener = [this](const QString& text, const char* action) {
        auto* button = new QPushButton(text);
        connect(button, &QPushButton::clicked, this, [this, action] { triggerCommand(*this, action); });
        return button;
    };
    column->addWidget(inRow({opener(tr("Open the Demo"), "openDemo"), opener(tr("Open a Project…"), "open")}));

    over->installEventFilter(this);
    connect(&document, &Document::changed, this, &StartCard::follow);
    follow();
}

void StartCard::addKind(const char* name, Installation kind, const QString& title, const QString& description) {
    auto* button = new QCommandLinkButton(title, description);
    button->setObjectName(name);
    button->setIcon(theme::icon(theme::Symbol::Play));
    button->setIconSize({14, 14});
    button->setFixedHeight(2 * fontMetrics().height() + 30);
    connect(button, &QPushButton::clicked, this, [this, kind] {
        document_.edit(tr("Choose the Installation"), [&](Project& project) {
            project.installation = kind;
            project.lighting =
                outdoors_->isChecked() && kind != Installation::Showcase ? Lighting::Outdoor : Lighting::Indoor;
        });
        document_.select({kind == Installation::Showcase ? Part::Real : Part::Video});
        if (kind == Installation::PanTiltHead || kind == Installation::FixedCamera) {
            triggerCommand(*this, "showDevices");
        }
    });
    layout()->addWidget(button);
}

void StartCard::follow() {
    const Project& project = document_.project();
    setVisible(project.installation == Installation::Unstated && document_.source().empty() && project.video.empty() &&
               project.virtualObjects.empty() && project.realModels.empty());
    if (!isHidden()) {
        resize(std::max(sizeHint().width(), 70 * fontMetrics().averageCharWidth()), sizeHint().height());
        move(parentWidget()->rect().center() - rect().center());
        raise();
    }
}

bool StartCard::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::Show) {
        follow();
    }
    return false;
}

} // namespace penumbra
