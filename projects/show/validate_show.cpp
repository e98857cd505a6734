#include "projects/scene/spelling.h"
#include "projects/show/cues.h"
#include "projects/value_checker.h"

#include <arpa/inet.h>

namespace penumbra {
namespace {

void checkCueObjects(const QString& place, const Cue& cue, const QStringList& labels, const Path& source) {
    QStringList listed;
    for (const CueObject& object : cue.objects) {
        const QString name = QString::fromStdString(object.name);
        if (!labels.contains(name)) {
            const QString meant = nearestSpelling(name, labels);
            throw InputError(source,
                             ProjectText::tr("\"%1\" shows \"%2\", which is no virtual object.").arg(place, name),
                             !meant.isEmpty()   ? ProjectText::tr("Did you mean \"%1\"?").arg(meant)
                             : labels.isEmpty() ? ProjectText::tr("Add the object, or take it out of the cue.")
                                                : ProjectText::tr("Choose one of: %1.").arg(labels.join(", ")));
        }
        if (listed.contains(name)) {
            throw InputError(source, ProjectText::tr("\"%1\" lists \"%2\" twice.").arg(place, name),
                             ProjectText::tr("Remove one."));
        }
        listed << name;
    }
}

void checkOsc(const OscSetup& osc, const ValueChecker& checker) {
    if (!isIpAddress(osc.address)) {
        throw InputError(
            checker.source(),
            ProjectText::tr("\"show.osc.address\" cannot be \"%1\".").arg(QString::fromStdString(osc.address)),
            ProjectText::tr("Give 127.0.0.1, another IP address of this computer, or 0.0.0.0 for all of them."));
    }
    checker.require("show.osc.port", osc.port, 0, 65535);
    checker.require("show.osc.reply_port", osc.replyPort, 0, 65535);
}

} // namespace

bool isIpAddress(const std::string& text) {
    in6_addr parsed{};
    return inet_pton(AF_INET, text.c_str(), &parsed) == 1 || inet_pton(AF_INET6, text.c_str(), &parsed) == 1;
}

void validateShow(Project& project, const Path& source, Warnings& warnings) {
    if (!project.show) {
        return;
    }
    ValueChecker checker(source, warnings);
    const QStringList labels = objectLabels(project);
    ShowPlan plan = *project.show;
    QStringList names;
    for (Cue& cue : plan.cues) {
        const QString place = QString("show.cues[%1]").arg(names.size());
        const QString name = QString::fromStdString(cue.name).trimmed();
        if (name.isEmpty() || names.contains(name, Qt::CaseInsensitive)) {
            throw InputError(source,
                             name.isEmpty() ? ProjectText::tr("Cue %1 has no name.").arg(names.size() + 1)
                                            : ProjectText::tr("Two cues are called \"%1\".").arg(name),
                             ProjectText::tr("Give every cue a name of its own."));
        }
        names << name;
        checkCueObjects(place, cue, labels, source);
        checker.clamp(place + ".fade", cue.fadeSeconds, 0.0, 3600.0);
        checker.clamp(place + ".hold", cue.holdSeconds, 0.1, 86'400.0);
    }
    if (plan.osc) {
        checkOsc(*plan.osc, checker);
    }
    if (plan != *project.show) {
        project.show = Record(std::move(plan));
    }
}

} // namespace penumbra
