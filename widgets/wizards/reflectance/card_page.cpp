#include "widgets/wizards/reflectance/card_page.h"

#include "calibration/projector/geometry/session_edits.h"
#include "calibration/projector/photometry.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QPainter>

namespace penumbra {

ReflectanceCardPage::ReflectanceCardPage(ReflectanceDraft& draft)
    : ReflectancePage(draft, tr("The Projector's Light"),
                      tr("Lay a matte card of known reflectance flat on a modelled surface. Drag a rectangle within it "
                         "in the picture, and measure.")) {
    addButton({"newCardPicture", tr("Take a New Picture")}, [this] { showCard(); });
    const Field<double> reflectance = sessionField() / &ReflectanceSession::cardReflectance;
    form().addNumber({"cardReflectance", tr("Card"),
                      tr("Its reflectance: 0.18 for a photographer's grey card, 0.9 for its white side")},
                     {Binding<double>(reflectance).get,
                      [this, reflectance](Project& edited, double value) {
                          reflectance.in(edited) = value;
                          refreshPhotometry(edited, this->draft().projector());
                      }},
                     {0.02, 1, 0.01, 3});
    addButton({"readCard", tr("Measure Intensity and Response")}, [this] { readCard(); });
    form().showWhile([this](Project&) { return projectorSession().card && !areaRead_.isEmpty(); });
    form().addNote(tr("For the black level, leave the card and cover the projector's lens."));
    addButton({"readCovered", tr("The Lens Is Covered: Measure")}, [this] { readCovered(); });
    form().showWhile({});
    form().addHeading(tr("Result, or as stated"));
    form().addVector({"intensity", tr("Intensity"), tr("Red, green and blue: the irradiance from white at a metre")},
                     projectorField() / &Projector::intensity, {0.001, 1e6, 0.1, 3});
    form().addNumber({"blackLevel", tr("Black level"), tr("As a share of white")},
                     projectorField() / &Projector::blackLevel, {0, 0.9, 0.001, 4});
    connect(&view(), &PictureView::pressed, this, [this](const Vec2d& place) { corner_ = {place.x(), place.y()}; });
    connect(&view(), &PictureView::dragged, this, [this](const Vec2d&, const Vec2d& to) {
        area_ = QRectF(corner_, QPointF(to.x(), to.y())).normalized().toRect() & view().picture().rect();
        drawArea();
    });
    // The arrow keys start a small rectangle in the middle, and move it.
    connect(&view(), &PictureView::nudged, this, [this](const Vec2d& step) {
        const QRect whole = view().picture().rect();
        area_ = area_.isEmpty() ? QRect(whole.center(), QSize(whole.width() / 32, whole.width() / 32))
                                : area_.translated(qRound(5 * step.x()), qRound(5 * step.y())) & whole;
        drawArea();
    });
}

void ReflectanceCardPage::enter() {
    areaRead_ = {};
    showCard();
}

void ReflectanceCardPage::showCard() {
    view().setPicture(photograph(white(), {.card = session().cardReflectance}));
}

void ReflectanceCardPage::drawArea() {
    view().setOverlay([area = QRectF(area_).translated(-0.5, -0.5)](QPainter& painter, const auto& toWidget) {
        for (const QPen& pen : {QPen(Qt::black, 3), QPen(Qt::yellow, 1)}) {
            painter.setPen(pen);
            if (!area.isEmpty()) {
                painter.drawRect(QRectF(toWidget({area.left(), area.top()}), toWidget({area.right(), area.bottom()})));
            }
        }
    });
}

void ReflectanceCardPage::readCard() {
    if (area_.width() < 4 || area_.height() < 4) {
        complain({{}, tr("The card is not marked."), tr("Drag a rectangle within it in the picture.")});
        return;
    }
    CardReadings card;
    if (attempt([&](const Progress& progress) { card = draft().work(progress).readCard(draft().surfaces(), area_); })) {
        areaRead_ = area_;
        document().edit(tr("Measure Card"), [&](Project& edited) {
            editProjectorSession(edited, draft().projector()).card = card;
            refreshPhotometry(edited, draft().projector());
        });
    }
}

void ReflectanceCardPage::readCovered() {
    CardReadings card = projectorSession().card.value_or(CardReadings());
    if (attempt([&](const Progress& progress) { card.covered = draft().work(progress).readCoveredCard(areaRead_); })) {
        document().edit(tr("Measure Black Level"), [&](Project& edited) {
            editProjectorSession(edited, draft().projector()).card = card;
            refreshPhotometry(edited, draft().projector());
        });
    }
}

bool ReflectanceCardPage::display() {
    const Verdict stated{Verdict::Grade::Doubtful,
                         tr("The intensity is as stated, and not what a card gave for this pose of the projector."),
                         {tr("Every captured colour is too dark or too bright by as much as it is wrong.")}};
    const std::optional<CardReadings>& card = projectorSession().card;
    if (!card) {
        verdict().setVerdict(stated);
        return true;
    }
    try {
        const Photometry found = solvePhotometry(*card, session().cardReflectance, projector());
        verdict().setVerdict(found.projector.intensity.isApprox(projector().intensity, 0.01) ? found.verdict : stated);
    } catch (const InputError& error) {
        verdict().setProblem(error.problem());
    }
    return true;
}

} // namespace penumbra
