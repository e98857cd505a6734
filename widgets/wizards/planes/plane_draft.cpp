#include "widgets/wizards/planes/plane_draft.h"

#include "render/planes/plane_proposal.h"
#include "widgets/window/task.h"

namespace penumbra {

PlaneDraft::PlaneDraft(const Project& project) {
    OpenedProject copy;
    copy.project = project;
    document_.reset(copy, {}, {});
    document_.select({Part::Plane, planes().empty() ? -1 : 0});
    selected_ = document_.selection().index;
    connect(&document_, &Document::changed, this, &PlaneDraft::follow);
    // The stage moves only what is selected, and nothing but the planes is kept from here.
    connect(&document_, &Document::selectionChanged, this, [this] {
        if (document_.selection().part == Part::Plane) {
            selected_ = document_.selection().index;
        } else {
            document_.select({Part::Plane, selected_});
        }
    });
}

bool PlaneDraft::load(QWidget* window) {
    std::optional<PlaneWorkshop> loaded;
    std::optional<Problem> refusal;
    const auto work = [&, project = document_.project()](const Progress& progress) {
        try {
            loaded = PlaneWorkshop::of(project, progress);
        } catch (const InputError& error) {
            refusal = error.problem();
        }
    };
    if (!Task::run(window, tr("Reading the Models"), work)) {
        return false;
    }
    workshop_ = std::move(loaded);
    problem_ = refusal;
    if (workshop_ && planes().empty()) {
        propose();
        document_.history().clear();
    }
    follow();
    return true;
}

std::vector<ShadowPlane> PlaneDraft::planes() const {
    const Record<PlaneSetup>& setup = document_.project().planes;
    return setup ? setup->planes : std::vector<ShadowPlane>();
}

QString PlaneDraft::nameOf(const ShadowPlane& plane, int index) {
    return plane.name.empty() ? tr("Plane %1").arg(index + 1) : QString::fromStdString(plane.name);
}

void PlaneDraft::propose() {
    if (workshop_) {
        setPlanes(tr("Propose Planes"), workshop_->proposal, 0);
    }
}

void PlaneDraft::add() {
    if (workshop_) {
        std::vector<ShadowPlane> more = planes();
        more.push_back(proposeAnotherPlane(*workshop_->subject, workshop_->spots, more));
        setPlanes(tr("Add a Plane"), more, static_cast<int>(more.size()) - 1);
    }
}

void PlaneDraft::removeSelected() {
    if (std::vector<ShadowPlane> fewer = planes(); selected_ >= 0 && selected_ < std::ssize(fewer)) {
        fewer.erase(fewer.begin() + selected_);
        setPlanes(tr("Remove a Plane"), fewer, selected_);
    }
}

void PlaneDraft::setPlanes(const QString& step, const std::vector<ShadowPlane>& planes, int selected) {
    document_.edit(step, [&](Project& project) { project.planes.edit().planes = planes; });
    document_.select({Part::Plane, std::min(selected, static_cast<int>(planes.size()) - 1)});
}

void PlaneDraft::follow() {
    if (workshop_) {
        cover_ = coverOf(planes(), workshop_->spots, workshop_->subject->thickness());
    }
    Q_EMIT changed();
}

} // namespace penumbra
