#include "widgets/wizards/reflectance/marks_page.h"

#include "calibration/projector/coverage.h"
#include "widgets/site/site_marks.h"
#include "widgets/site/site_view.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QComboBox>
#include <QPainter>

namespace penumbra {

MarksPage::MarksPage(ReflectanceDraft& draft, const QString& title, const QString& instruction)
    : ReflectancePage(draft, title, instruction), siteView_(new SiteView) {
    siteView_->setObjectName("fiducialSite");
    addSideView(tr("The model: click a corner, or drag to turn it"), siteView_);
    view().setLoupe(true);
    connect(siteView_, &SiteView::picked, this, &MarksPage::addFiducialAt);
    connect(siteView_, &SiteView::markChosen, this, [this](int index) {
        chosen_ = index;
        refreshSoon();
    });
    connect(&view(), &PictureView::clicked, this, [this](const Vec2d& place) { mark(place, false); });
    connect(&view(), &PictureView::nudged, this, [this](const Vec2d& step) {
        if (const std::optional<Vec2d> place = chosenMark()) {
            mark(*place + step, true);
        }
    });
}

void MarksPage::addMarkRows() {
    form().addHeading(tr("Fiducials"));
    addButton({"addFiducial", tr("Add One by Its Coordinates"), tr("For a point that is no corner of the model")},
              [this] {
                  const Vec3d centre = draft().surfaces().bounds().center().cast<double>();
                  addFiducialAt(centre + Vec3d(0, 0, 0.001 * static_cast<double>(session().fiducials.size())));
              });
    form().showWhile([this](Project&) { return chosenFiducial() != nullptr; });
    fiducials_ = addList({"fiducial", tr("Mark")});
    connect(fiducials_, &QComboBox::currentIndexChanged, this, [this](int index) { chosen_ = index; });
    std::vector<Binding<double>> axes;
    axes.reserve(3);
    for (int axis = 0; axis < 3; ++axis) {
        axes.emplace_back([this, axis](Project&) { return chosenFiducial()->position[axis]; },
                          [this, axis](Project& edited, double value) {
                              Vec3d position = chosenFiducial()->position;
                              position[axis] = value;
                              changeFiducial(edited, chosen_, position, cameraSize());
                          });
    }
    form().addNumbers({"fiducialPlace", tr("Place"), tr("X, Y and Z in metres")}, axes, {-1e4, 1e4, 0.001, 4});
    addButton({"removeFiducial", tr("Remove It"), tr("With its marks in every picture")}, [this] {
        document().edit(tr("Remove Fiducial"),
                        [&](Project& edited) { changeFiducial(edited, chosen_, {}, cameraSize()); });
    });
    form().showWhile({});
    form().addHeading(tr("Result"));
    form().addFlag(
        {"keepLens", tr("The lens is known"), tr("From a board, or as the project has it. Four fiducials then do")},
        {[this](Project&) { return marks().knownLens.has_value(); },
         [this](Project& edited, bool known) {
             if (known && sizeOf(statedLens()) != pictureSize()) {
                 throw InputError({}, tr("The project's lens is for pictures of another size."),
                                  tr("Calibrate the lens first."));
             }
             editMarks(edited, device(), pictureSize(), [&](DeviceMarks& changed) {
                 changed.knownLens = known ? std::optional(statedLens()) : std::nullopt;
             });
         }});
    form().addNote("deviceFigures", [this](Project&) { return figures_; });
}

void MarksPage::enter() {
    const Box& bounds = draft().surfaces().bounds();
    const PanTilt aim = panTiltOf(bounds.center().cast<double>() - projector().camera.position);
    // The view may be much higher than wide.
    Camera eye = cameraAround(bounds, aim, 640, 480);
    eye.position += (eye.position - eye.lookAt) / 5;
    siteView_->setSite(draft().site(), eye);
}

const Fixpoint* MarksPage::chosenFiducial() const {
    return chosen_ >= 0 && chosen_ < std::ssize(session().fiducials) ? &session().fiducials[chosen_] : nullptr;
}

std::optional<Vec2d> MarksPage::chosenMark() const {
    const Fixpoint* chosen = chosenFiducial();
    const std::vector<FiducialMark>& marked = marks().marked;
    const auto found = chosen != nullptr ? std::ranges::find(marked, *chosen, &FiducialMark::point) : marked.end();
    return found == marked.end() ? std::nullopt : std::optional(found->pixel);
}

QSize MarksPage::cameraSize() const {
    return device() ? sizeOf(session().camera.solved.value_or(project().camera).lens) : pictureSize();
}

void MarksPage::addFiducialAt(const Vec3d& position) {
    document().edit(tr("Add Fiducial"),
                    [&](Project& edited) { chosen_ = addFiducial(edited.reflectanceSession.edit(), position); });
    refreshSoon();
}

void MarksPage::changeMarks(const QString& name, const std::function<void(DeviceMarks&)>& change) {
    document().edit(name, [&](Project& edited) { editMarks(edited, device(), pictureSize(), change); });
}

void MarksPage::mark(const Vec2d& place, bool nudged) {
    if (chosenFiducial() == nullptr) {
        complain({{}, tr("No fiducial is chosen."), tr("Click a corner of the model first.")});
        return;
    }
    if (!QRectF(QPointF(-0.5, -0.5), pictureSize()).contains(place.x(), place.y())) {
        return;
    }
    if (!nudged) {
        document().endGesture();
    }
    const FiducialMark made{*chosenFiducial(), place};
    document().continueGesture(tr("Mark Fiducial"), [&](Project& edited) {
        editMarks(edited, device(), pictureSize(), [&](DeviceMarks& changed) {
            std::erase_if(changed.marked, [&](const FiducialMark& other) { return other.point == made.point; });
            changed.marked.push_back(made);
            changed.decoded.clear();
        });
    });
}

std::vector<std::array<Vec2d, 2>> MarksPage::edgesFor(const Camera& camera) {
    // What is hidden hardly changes while a mark is nudged.
    const double nearM = 0.02 * (camera.lookAt - camera.position).norm();
    if ((!edgesEye_ || (*edgesEye_ - camera.position).norm() > nearM) && attempt([&](const Progress& progress) {
            edges_ = draft().site()->edgesSeenFrom(camera.position, SiteModel::Walls::Solid, progress);
        })) {
        edgesEye_ = camera.position;
    }
    return projectEdges(edges_, camera.lens, cameraFromWorld(camera, 0.0));
}

std::optional<DeviceFit> MarksPage::displayMarks(const std::optional<Camera>& given) {
    std::optional<DeviceFit> fit;
    try {
        fit = resect(marks().inUse(), pictureSize(), marks().knownLens);
        verdict().setVerdict(fit->verdict);
    } catch (const InputError& error) {
        verdict().setVerdict({Verdict::Grade::Doubtful, error.problem().cause, {error.problem().remedy}});
    }
    if (given && marks().inUse().empty()) {
        verdict().setVerdict({Verdict::Grade::Doubtful,
                              tr("The lens and the pose are as the project states them, and nothing has checked them."),
                              {tr("Go on only if the model's edges lie on the real ones.")}});
    }
    const std::optional<Camera> camera = fit ? fit->camera : given;
    figures_ = camera ? describeDevice(*camera) : QString();

    QStringList names;
    for (const Fixpoint& fiducial : session().fiducials) {
        const std::vector<FiducialMark>& used = marks().inUse();
        const auto index = std::ranges::find(used, fiducial, &FiducialMark::point) - used.begin();
        const QString name = QString::fromStdString(fiducial.name);
        if (index == std::ssize(used)) {
            names << tr("%1, not marked").arg(name);
        } else {
            names << (fit ? tr("%1, off by %2 px").arg(name, QString::number(fit->residualsPx[index].norm(), 'f', 1))
                          : name);
        }
    }
    chosen_ = std::clamp(chosen_, 0, std::max(static_cast<int>(names.size()) - 1, 0));
    fillList(*fiducials_, names, chosen_);
    siteView_->setMarks(session().fiducials, chosen_);
    drawMarks(fit, camera);
    return fit;
}

void MarksPage::drawMarks(const std::optional<DeviceFit>& fit, const std::optional<Camera>& camera) {
    static constexpr double magnification = 10;
    if (fit) {
        figures_ += '\n' + tr("Orange lines are the residuals, %1 times enlarged.").arg(magnification);
    }
    const auto edges = camera ? edgesFor(*camera) : std::vector<std::array<Vec2d, 2>>();
    const Fixpoint chosen = chosenFiducial() != nullptr ? *chosenFiducial() : Fixpoint();
    view().setOverlay([edges, fit, chosen, shown = marks().inUse()](QPainter& painter, const auto& toWidget) {
        paintSiteEdges(painter, edges, Qt::cyan, toWidget);
        for (std::size_t i = 0; i < shown.size(); ++i) {
            const auto& [point, pixel] = shown[i];
            const bool leftOut = fit && !fit->used[i];
            if (!point.name.empty()) {
                const QString name = QString::fromStdString(point.name);
                paintFixpointMark(painter, toWidget(pixel), leftOut ? tr("%1, left out").arg(name) : name,
                                  leftOut ? Qt::red : Qt::yellow, point == chosen);
            }
            if (fit && !leftOut) {
                painter.setPen(QPen(QColor(255, 140, 0), 2));
                painter.drawLine(toWidget(pixel), toWidget(pixel - magnification * fit->residualsPx[i]));
            }
        }
    });
}

} // namespace penumbra
