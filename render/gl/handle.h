#pragma once

#include <epoxy/gl.h>

#include <utility>

namespace penumbra::gl {

/// Owns the name of an OpenGL object.
class Handle {
public:
    using Release = void (*)(GLuint);

    Handle() = default;
    Handle(GLuint name, Release release) : name_(name), release_(release) {}
    Handle(Handle&& other) noexcept { *this = std::move(other); }
    Handle& operator=(Handle&& other) noexcept {
        std::swap(name_, other.name_);
        std::swap(release_, other.release_);
        return *this;
    }
    ~Handle() {
        if (name_ != 0) {
            release_(name_);
        }
    }

    [[nodiscard]] GLuint name() const { return name_; }

private:
    GLuint name_ = 0;
    Release release_ = nullptr;
};

inline Handle makeBuffer(const void* data, std::size_t bytes) {
    GLuint name = 0;
    glCreateBuffers(1, &name);
    glNamedBufferData(name, static_cast<GLsizeiptr>(bytes), data, GL_STATIC_DRAW);
    return {name, [](GLuint owned) { glDeleteBuffers(1, &owned); }};
}

template <class Values>
Handle makeBuffer(const Values& values) {
    return makeBuffer(values.data(), values.size() * sizeof(values[0]));
}

inline Handle makeVertexArray() {
    GLuint name = 0;
    glCreateVertexArrays(1, &name);
    return {name, [](GLuint owned) { glDeleteVertexArrays(1, &owned); }};
}

/// Feeds the attribute at `location` with floats from the array's first buffer.
inline void addAttribute(const Handle& array, GLuint location, int size, GLuint offset) {
    glEnableVertexArrayAttrib(array.name(), location);
    glVertexArrayAttribBinding(array.name(), location, 0);
    glVertexArrayAttribFormat(array.name(), location, size, GL_FLOAT, GL_FALSE, offset);
}

} // namespace penumbra::gl
