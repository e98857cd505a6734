#include "projects/records/reflectance_session.h"

namespace penumbra {

const ReflectanceSession& reflectanceSessionOf(const Project& project) {
    static const ReflectanceSession none;
    return project.reflectanceSession ? *project.reflectanceSession : none;
}

const ProjectorSession& projectorSessionOf(const Project& project, std::size_t projector) {
    static const ProjectorSession none;
    const std::vector<ProjectorSession>& sessions = reflectanceSessionOf(project).projectors;
    return projector < sessions.size() ? sessions[projector] : none;
}

ProjectorSession& editProjectorSession(Project& project, std::size_t projector) {
    std::vector<ProjectorSession>& sessions = project.reflectanceSession.edit().projectors;
    sessions.resize(std::max(sessions.size(), projector + 1));
    return sessions[projector];
}

void forgetProjectorSession(Project& project, std::size_t projector) {
    if (projector < reflectanceSessionOf(project).projectors.size()) {
        std::vector<ProjectorSession>& sessions = project.reflectanceSession.edit().projectors;
        sessions.erase(sessions.begin() + static_cast<std::ptrdiff_t>(projector));
    }
}

} // namespace penumbra
