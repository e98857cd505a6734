#include "render/gl/pass_timer.h"

#include <algorithm>
#include <string_view>

namespace penumbra::gl {

void PassTimer::start(const char* pass) {
    if (pass != nullptr && !passes_.empty() && std::string_view(pass) == passes_.back()) {
        return;
    }
    if (queries_.size() == passes_.size()) {
        GLuint name = 0;
        glCreateQueries(GL_TIMESTAMP, 1, &name);
        queries_.emplace_back(name, [](GLuint owned) { glDeleteQueries(1, &owned); });
    }
    glQueryCounter(queries_[passes_.size()].name(), GL_TIMESTAMP);
    // A driver that draws in batches stamps the end of the batch.
    glFlush();
    passes_.push_back(pass);
}

std::vector<PassTime> PassTimer::finish() {
    start(nullptr);
    glFinish();
    std::vector<GLint64> stamps(passes_.size());
    for (std::size_t i = 0; i < stamps.size(); ++i) {
        glGetQueryObjecti64v(queries_[i].name(), GL_QUERY_RESULT, &stamps[i]);
    }
    std::vector<PassTime> times;
    for (std::size_t i = 0; i + 1 < stamps.size(); ++i) {
        auto same = std::ranges::find(times, std::string_view(passes_[i]), &PassTime::name);
        if (same == times.end()) {
            same = times.insert(same, {passes_[i], 0});
        }
        same->ms += std::max(static_cast<double>(stamps[i + 1] - stamps[i]) / 1e6, 0.0);
    }
    passes_.clear();
    return times;
}

} // namespace penumbra::gl
