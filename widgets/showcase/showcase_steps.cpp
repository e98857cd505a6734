#include "widgets/showcase/showcase_steps.h"

#include "projects/showcase/equipment.h"
#include "widgets/wizards/reflectance/reflectance_step.h"

#include <QRegularExpression>

namespace penumbra {

std::vector<ProjectStep> ShowcaseSteps::of(const Project& project) {
    using State = ProjectStep::State;
    const Showcase& showcase = showcaseOf(project);
    const auto listing = [](Part part, const QString& title, const auto& list, const QString& some,
                            const QString& none) {
        return ProjectStep{part, title, list.empty() ? none : some, list.empty() ? State::ToDo : State::Done};
    };
    const auto count = [](const auto& list) { return static_cast<int>(list.size()); };
    const auto withOutputs = [&](const auto& list) {
        return tr("%1 of %2 with an output")
            .arg(std::ranges::count_if(list, [](const auto& each) { return !each.screen.empty(); }))
            .arg(list.size());
    };
    ProjectStep projectors = listing(Part::Projector, tr("Projectors"), showcase.projectors,
                                     withOutputs(showcase.projectors), tr("Add what lights them"));
    projectors.calibrations = reflectanceCalibrations(project);
    return {listing(Part::Real, tr("Real objects"), project.realModels,
                    tr("%n model(s)", nullptr, count(project.realModels)), tr("Add what is in the case")),
            projectors,
            listing(Part::Observer, tr("Observers"), showcase.observers, withOutputs(showcase.observers),
                    tr("Add who looks at them")),
            listing(Part::Light, tr("Virtual lights"), showcase.lights,
                    tr("%n light(s)", nullptr, count(showcase.lights)), tr("Add a light")),
            listing(Part::Virtual, tr("Virtual objects"), project.virtualObjects,
                    tr("%n object(s)", nullptr, count(project.virtualObjects)), tr("Add a model")),
            {Part::Showcase, tr("Method"),
             showcase.method == ShowcaseMethod::Direct ? tr("Direct light") : tr("Radiosity"),
             firstLack(project) ? State::ToDo : State::Done}};
}

std::optional<Selection> ShowcaseSteps::causeOf(const Problem& problem, const Project& project) {
    if (!isShowcase(project)) {
        return std::nullopt;
    }
    const Showcase& showcase = showcaseOf(project);
    for (const ReflectanceCapture& capture : showcase.captures) {
        if (std::ranges::count(capture.white, problem.file) + std::ranges::count(capture.black, problem.file) > 0) {
            return Selection{Part::Projector, capture.projector};
        }
    }
    std::optional<Selection> cause;
    qsizetype longest = 0;
    const auto search = [&](Part part, const char* key, std::size_t count,
                            QString (*nameOf)(const Showcase&, std::size_t)) {
        for (std::size_t index = 0; index < count; ++index) {
            for (const QString& name : {nameOf(showcase, index), QString("%1[%2]").arg(key).arg(index)}) {
                const QRegularExpression whole(R"((?<!\w))" + QRegularExpression::escape(name) + R"((?!\w))");
                if (name.size() > longest && problem.cause.contains(whole)) {
                    longest = name.size();
                    cause = Selection{part, static_cast<int>(index)};
                }
            }
        }
    };
    search(Part::Projector, "projectors", showcase.projectors.size(), projectorName);
    search(Part::Observer, "observers", showcase.observers.size(), observerName);
    search(Part::Light, "lights", showcase.lights.size(), lightName);
    return cause;
}

} // namespace penumbra
