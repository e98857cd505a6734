#include "widgets/wizards/hdr/probe_merge_page.h"

#include "widgets/forms/file_chooser.h"
#include "widgets/forms/part_names.h"
#include "widgets/hdr/hdr_inspector.h"
#include "widgets/hdr/response_plot.h"
#include "widgets/window/theme.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QPushButton>

namespace penumbra {

ProbeMergePage::ProbeMergePage(ProbeDraft& draft, HdrInspector* inspector)
    : ProbePage(draft, tr("Merge"),
                tr("Look at each direction for ghosts and clipped lamps. If the circle is off the rim, drag its middle "
                   "or its edge."),
                inspector),
      inspector_(inspector), direction_(new QComboBox), plot_(new ResponsePlot) {
    direction_->setObjectName("direction");
    direction_->setAccessibleName(tr("Direction"));
    connect(direction_, &QComboBox::activated, this, &ProbePage::refresh);
    controls().addRow(direction_);
    controls().addRow(row(
        {toggle("align", tr("Align exposures"), &ProbeSession::align, [](ProbeSession& s, bool on) { s.align = on; }),
         toggle("ghosts", tr("Remove ghosts"), &ProbeSession::removeGhosts,
                [](ProbeSession& s, bool on) { s.removeGhosts = on; })}));
    const auto bracketIndex = [this] { return shownView() != nullptr ? shownView()->bracket : 0; };
    NumberBox* stops = number(
        "filterStops", {0, 30, 1, 1, tr(" stops")},
        [=, this](const ProbeSession& s) {
            return shownView() != nullptr ? s.brackets.at(bracketIndex()).filterStops : 0;
        },
        [=](ProbeSession& s, double value) { s.brackets.at(bracketIndex()).filterStops = value; });
    stops->setSpecialValueText(tr("measured"));
    filterRow_ = stops;
    controls().addRow(tr("Filter"), stops);
    addCircleControls();
    addResponseControls();
}

void ProbeMergePage::addCircleControls() {
    QFormLayout* form = section(tr("Image circle: x, y, diameter"));
    circleControls_ = form->parentWidget();
    const auto part = [this](const char* name, int index) {
        const auto partsOf = [this] {
            return Vec3d(shownCircle().centre.x(), shownCircle().centre.y(), 2 * shownCircle().radius);
        };
        return number(
            name, {index < 2 ? -20000.0 : 16, 40000, 1, 1}, [=](const ProbeSession&) { return partsOf()[index]; },
            [=, this](ProbeSession& edited, double value) {
                Vec3d parts = partsOf();
                parts[index] = value;
                setCircle(edited, {parts.head<2>(), parts.z() / 2});
            });
    };
    QWidget* fields = row(
        {part("circleX", 0), part("circleY", 1), part("circleDiameter", 2), action("findCircle", tr("Fin&d"), [this] {
             draft().edit(tr("Find the Circle"), [&](ProbeSession& edited) { setCircle(edited, {}); });
         })});
    nameParts(*fields, tr("Centre and diameter"));
    form->addRow(fields);

    PictureView& view = inspector_->view();
    inspector_->setOverlay([this](QPainter& painter, const auto& toWidget) { paintCircle(painter, toWidget); });
    connect(&view, &PictureView::pressed, this, [this](const Vec2d& place) {
        const ImageCircle circle = shownCircle().shrunk(shownView() != nullptr ? shownView()->shrink : 1);
        holdsRim_ = (place - circle.centre).norm() > 0.7 * circle.radius;
    });
    connect(&view, &PictureView::dragged, this, &ProbeMergePage::dragCircle);
    connect(&view, &PictureView::released, &draft(), &ProbeDraft::endGesture);
    connect(&view, &PictureView::nudged, this, [this](const Vec2d& step) {
        holdsRim_ = false;
        dragCircle(Vec2d::Zero(), step);
    });
}

void ProbeMergePage::addResponseControls() {
    QFormLayout* form = section(tr("Camera's response"));
    plot_->setFixedHeight(170);
    form->addRow(plot_);
    recover_ = action("recoverResponse", tr("Reco&ver"), [this] {
        draft().edit(tr("Recover the Response"), [](ProbeSession& edited) { edited.response.clear(); });
    });
    form->addRow(row({action("saveResponse", tr("&Save…"), [this] { saveResponse(); }),
                      action("loadResponse", tr("&Load…"), [this] { loadResponse(); }), recover_}));
}

const hdr::MergedView* ProbeMergePage::shownView() const {
    const bool current =
        views_ && draft().stages().holds(ProbeDraft::Stage::Merged, session()) && views_ == draft().stages().views();
    return current ? &views_->at(std::clamp<int>(direction_->currentIndex(), 0, std::ssize(*views_) - 1)) : nullptr;
}

ImageCircle ProbeMergePage::shownCircle() const {
    const hdr::MergedView* view = shownView();
    if (view == nullptr) {
        return {};
    }
    const Vec2d size(view->fullWidth, view->fullHeight);
    return hdr::circleOf(*view, *views_, session()).value_or(ImageCircle{(size.array() - 1) / 2, size.minCoeff() / 2});
}

void ProbeMergePage::setCircle(ProbeSession& edited, const ImageCircle& circle) const {
    if (const hdr::MergedView* view = shownView(); view != nullptr && hdr::hasCircle(edited.source)) {
        std::vector<ImageCircle>& circles = edited.brackets.at(view->bracket).circles;
        circles.resize(2);
        circles.at(view->half) = circle;
    }
}

void ProbeMergePage::dragCircle(const Vec2d& from, const Vec2d& to) {
    const hdr::MergedView* view = shownView();
    if (view == nullptr) {
        return;
    }
    ImageCircle circle = shownCircle().shrunk(view->shrink);
    if (holdsRim_) {
        // The far side stays, so that one side can be fitted after another.
        const Vec2d outward = (from - circle.centre).normalized();
        const double growth = std::max(outward.dot(to - from) / 2, 8 - circle.radius);
        circle = {circle.centre + growth * outward, circle.radius + growth};
    } else {
        circle.centre += to - from;
    }
    draft().edit(
        tr("Move the Circle"), [&](ProbeSession& edited) { setCircle(edited, circle.shrunk(1.0 / view->shrink)); },
        true);
}

void ProbeMergePage::paintCircle(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toWidget) const {
    if (shownView() == nullptr || !hdr::hasCircle(session().source)) {
        return;
    }
    const ImageCircle circle = shownCircle().shrunk(shownView()->shrink);
    const QPointF centre = toWidget(circle.centre);
    const double radius = toWidget(circle.centre + Vec2d(circle.radius, 0)).x() - centre.x();
    painter.setPen(QPen(theme::accent.lighter(140), 1.5, Qt::DashLine));
    painter.drawEllipse(centre, radius, radius);
    painter.setPen(Qt::black);
    painter.setBrush(Qt::white);
    for (const QPointF& way : {QPointF(), QPointF(1, 1), QPointF(-1, 1), QPointF(1, -1), QPointF(-1, -1)}) {
        painter.drawRect(QRectF(centre + way * radius / std::numbers::sqrt2 - QPointF(4, 4), QSizeF(8, 8)));
    }
}

void ProbeMergePage::loadResponse() {
    const Path file = FileChooser::open(this, tr("Load a Response"), tr("Tables (*.csv)"));
    try {
        if (Warnings warnings; !file.empty()) {
            draft().edit(tr("Load a Response"),
                         [&](ProbeSession& edited) { edited.response = hdr::readResponseCurve(file, warnings).light; });
        }
    } catch (const InputError& error) {
        verdict().setProblem(error.problem());
    }
}

void ProbeMergePage::saveResponse() {
    if (shownView() == nullptr || !shownView()->merged.response.valid()) {
        verdict().setProblem({{}, tr("There is no response to save."), tr("Merge a bracket of photographs first.")});
        return;
    }
    const Path file = FileChooser::save(this, tr("Save the Response"), {tr("Tables (*.csv)")}, "response").first;
    try {
        if (!file.empty()) {
            hdr::writeResponseCurve(file, shownView()->merged.response);
        }
    } catch (const InputError& error) {
        verdict().setProblem(error.problem());
    }
}

Verdict ProbeMergePage::judgeView(const hdr::MergedView& view) const {
    Warnings notes = draft().stages().warningsOf(ProbeDraft::Stage::Merged);
    if (const auto clipping = hdr::clippingProblem(view.map(), {})) {
        notes.push_back(*clipping);
    }
    if (hdr::hasCircle(session().source) && !hdr::circleOf(view, *views_, session())) {
        notes.push_back({{},
                         tr("No image circle was found."),
                         tr("Drag the dashed one onto the rim, or go on and choose a calibrated lens.")});
    }
    return joinedVerdict({Verdict::Grade::Good, hdr::describeMerge(view.merged)}, notes);
}

bool ProbeMergePage::display() {
    const bool merged = reach(ProbeDraft::Stage::Merged);
    const auto before = std::exchange(views_, merged ? draft().stages().views() : nullptr);
    if (views_ != before) {
        const int chosen = direction_->currentIndex();
        direction_->clear();
        for (std::size_t i = 0; views_ && i < views_->size(); ++i) {
            direction_->addItem(tr("Direction %1: %2").arg(i + 1).arg((*views_)[i].name));
        }
        direction_->setCurrentIndex(chosen < direction_->count() ? std::max(chosen, 0) : 0);
    }
    const hdr::MergedView* view = shownView();
    inspector_->inspect(
        {.map = view != nullptr ? std::shared_ptr<const hdr::RadianceMap>(views_, &view->map()) : nullptr,
         .latLong = view != nullptr && session().source == ProbeSource::LatLong &&
                    view->map().width() == 2 * view->map().height()});
    if (!before) {
        inspector_->exposeAutomatically();
    }
    inspector_->view().update();
    circleControls_->setVisible(hdr::hasCircle(session().source));
    controls().setRowVisible(filterRow_,
                             view != nullptr && !session().brackets.at(view->bracket).filteredShots.empty());
    recover_->setEnabled(!session().response.empty());
    plot_->setResponse(view != nullptr ? view->merged.response : hdr::ResponseCurve());
    if (view != nullptr) {
        verdict().setVerdict(judgeView(*view));
    }
    return merged;
}

} // namespace penumbra
