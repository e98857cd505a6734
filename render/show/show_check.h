#pragma once

#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

/// One line of the check before a show.
struct ShowFinding {
    enum class Topic { Devices, Calibrations, Assets, Cues, FrameRate };
    enum class Grade { Good, Warning, Failed };

    Topic topic;
    Grade grade;
    QString subject;
    QString text;
};

using ShowFindings = std::vector<ShowFinding>;

/// Opens the devices, reads every asset and times the cues, in an OpenGL context of its own. Whatever is wrong is a
/// finding, so this throws only Cancelled.
ShowFindings tryShow(const Project& project, const Progress& progress = {});

ShowFinding::Grade worstOf(const ShowFindings& findings);

} // namespace penumbra
