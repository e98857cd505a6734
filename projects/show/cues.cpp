#include "projects/show/cues.h"

#include "projects/project_text.h"
#include "projects/showcase/animated.h"

namespace penumbra {
namespace {

QString ownName(const VirtualObject& object) {
    const PlacedModel& model = object.model;
    const QString name = model.name.empty() ? toQString(model.file.stem()) : QString::fromStdString(model.name);
    return name.isEmpty() ? QStringLiteral("object") : name;
}

bool alikeButForName(VirtualObject a, const VirtualObject& b) {
    a.model.name = b.model.name;
    return a == b;
}

/// For each object of `now`, the index of the one in `before` that it comes from, or -1.
std::vector<int> originsOf(const std::vector<VirtualObject>& before, const std::vector<VirtualObject>& now,
                           int selected) {
    std::vector<int> origins(now.size(), -1);
    std::vector<int> unclaimed;
    for (int old = 0; old < std::ssize(before); ++old) {
        if (before.size() == now.size() && before[old] == now[old]) {
            origins[old] = old;
        } else {
            unclaimed.push_back(old);
        }
    }
    const auto pairWhere = [&](const auto& same) {
        for (std::size_t index = 0; index < now.size(); ++index) {
            const auto match = std::ranges::find_if(unclaimed, [&](int old) { return same(before[old], now[index]); });
            if (origins[index] < 0 && match != unclaimed.end()) {
                origins[index] = *match;
                unclaimed.erase(match);
            }
        }
    };
    if (now.size() < before.size()) {
        std::ranges::stable_partition(unclaimed, [&](int old) { return old != selected; });
    }
    pairWhere(std::equal_to<VirtualObject>());
    pairWhere([](const VirtualObject& a, const VirtualObject& b) { return ownName(a) == ownName(b); });
    pairWhere(alikeButForName);
    pairWhere([&](const VirtualObject& /*a*/, const VirtualObject& /*b*/) { return before.size() == now.size(); });

    for (std::size_t index = 0; index < now.size(); ++index) {
        const bool isNew = origins[index] < 0;
        if (isNew && selected >= 0 && selected < std::ssize(before) && alikeButForName(before[selected], now[index])) {
            origins[index] = selected;
        }
    }
    return origins;
}

} // namespace

QStringList objectLabels(const Project& project) {
    QStringList labels;
    for (const VirtualObject& object : animatedObjects(project)) {
        QString label = ownName(object);
        for (int number = 2; labels.contains(label); ++number) {
            label = ownName(object) + " #" + QString::number(number);
        }
        labels << label;
    }
    return labels;
}

const ShowPlan& showPlanOf(const Project& project) {
    static const ShowPlan none;
    return project.show ? *project.show : none;
}

std::optional<int> findCue(const ShowPlan& plan, const QString& nameOrNumber) {
    const QString wanted = nameOrNumber.trimmed();
    for (int index = 0; index < std::ssize(plan.cues); ++index) {
        if (QString::fromStdString(plan.cues[index].name).trimmed().compare(wanted, Qt::CaseInsensitive) == 0) {
            return index;
        }
    }
    const int number = wanted.toInt();
    return number >= 1 && number <= std::ssize(plan.cues) ? std::optional(number - 1) : std::nullopt;
}

int requireCue(const ShowPlan& plan, const QString& nameOrNumber, const Path& source) {
    if (const std::optional<int> index = findCue(plan, nameOrNumber)) {
        return *index;
    }
    QStringList names;
    for (const Cue& cue : plan.cues) {
        names << QString::fromStdString(cue.name);
    }
    throw InputError(source, ProjectText::tr("There is no cue called '%1'.").arg(nameOrNumber),
                     names.isEmpty() ? ProjectText::tr("Add one in the workstation's Cues panel.")
                                     : ProjectText::tr("Choose one of: %1.").arg(names.join(", ")));
}

std::string unusedCueName(const ShowPlan& plan, const QString& wanted) {
    QStringList names;
    for (const Cue& cue : plan.cues) {
        names << QString::fromStdString(cue.name).trimmed();
    }
    QString name = wanted;
    for (int number = 2; names.contains(name, Qt::CaseInsensitive); ++number) {
        name = wanted + ' ' + QString::number(number);
    }
    return name.toStdString();
}

void keepCuesWithObjects(const Project& before, Project& edited, int selected) {
    if (!before.show || before.show != edited.show) {
        return;
    }
    const std::vector<VirtualObject> oldObjects = animatedObjects(before);
    const std::vector<VirtualObject> newObjects = animatedObjects(edited);
    if (oldObjects == newObjects) {
        return;
    }
    const std::vector<int> origins = originsOf(oldObjects, newObjects, selected);
    const QStringList oldLabels = objectLabels(before);
    const QStringList newLabels = objectLabels(edited);
    ShowPlan plan = *before.show;
    for (Cue& cue : plan.cues) {
        std::vector<CueObject> followed;
        for (const CueObject& member : cue.objects) {
            const qsizetype old = oldLabels.indexOf(QString::fromStdString(member.name));
            for (qsizetype index = 0; index < newLabels.size(); ++index) {
                if (old >= 0 && origins[index] == old) {
                    followed.push_back({newLabels[index].toStdString(), member.playing});
                }
            }
        }
        cue.objects = std::move(followed);
    }
    if (plan != *before.show) {
        edited.show = Record(std::move(plan));
    }
}

} // namespace penumbra
