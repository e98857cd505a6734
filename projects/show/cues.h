#pragma once

#include "projects/project.h"
#include "projects/records/show_plan.h"

#include <QStringList>

namespace penumbra {

/// What cues call each virtual object: its name, or else its file's. Namesakes after the first get " #2" and so on.
/// A showcase's lights follow the objects, as in `animatedObjects`.
QStringList objectLabels(const Project& project);

/// The project's plan, or an empty one.
const ShowPlan& showPlanOf(const Project& project);

/// The index of the cue with that name, in any case, or else with that number, counting from 1.
std::optional<int> findCue(const ShowPlan& plan, const QString& nameOrNumber);

/// As `findCue`, but throws InputError, naming `source`, if there is none.
int requireCue(const ShowPlan& plan, const QString& nameOrNumber, const Path& source);

/// `wanted`, with a number after it if a cue has that name already.
std::string unusedCueName(const ShowPlan& plan, const QString& wanted);

/// Keeps the cues of `edited` with their objects, however these were renamed, reordered, copied or removed since
/// `before`. A copy joins the cues of its original. Of objects that are alike in every value, the one at `selected` is
/// taken to be the one that changed. An edit that changed the cues itself is left alone.
void keepCuesWithObjects(const Project& before, Project& edited, int selected = -1);

/// Whether this is an IPv4 or IPv6 address. A host's name would have to be looked up, which may stall a show.
bool isIpAddress(const std::string& text);

/// The part of `validate` that concerns the show.
void validateShow(Project& project, const Path& source, Warnings& warnings);

} // namespace penumbra
