#include "render/gl/program.h"

#include "shaders/shader_source.h"

#include <array>
#include <stdexcept>

namespace penumbra::gl {
namespace {

using Log = std::array<char, 4096>;

void attach(GLuint program, GLenum stage, const std::string& name, const std::vector<std::string>& defines) {
    const Handle shader(glCreateShader(stage), [](GLuint owned) { glDeleteShader(owned); });
    const std::string source = shaderSource(name, defines);
    const char* text = source.c_str();
    glShaderSource(shader.name(), 1, &text, nullptr);
    glCompileShader(shader.name());
    GLint compiled = 0;
    glGetShaderiv(shader.name(), GL_COMPILE_STATUS, &compiled);
    if (compiled == 0) {
        Log log{};
        glGetShaderInfoLog(shader.name(), log.size(), nullptr, log.data());
        throw std::logic_error(name + ": " + log.data());
    }
    glAttachShader(program, shader.name());
}

} // namespace

Program::Program(const std::string& vertex, const std::string& fragment, const std::vector<std::string>& defines)
    : handle_(glCreateProgram(), [](GLuint owned) { glDeleteProgram(owned); }) {
    attach(handle_.name(), GL_VERTEX_SHADER, vertex, defines);
    if (!fragment.empty()) {
        attach(handle_.name(), GL_FRAGMENT_SHADER, fragment, defines);
    }
    glLinkProgram(handle_.name());
    GLint linked = 0;
    glGetProgramiv(handle_.name(), GL_LINK_STATUS, &linked);
    if (linked == 0) {
        Log log{};
        glGetProgramInfoLog(handle_.name(), log.size(), nullptr, log.data());
        throw std::logic_error(vertex + " with " + fragment + ": " + log.data());
    }
}

Program::Uniform& Program::uniform(std::string_view name) {
    auto found = uniforms_.find(name);
    if (found == uniforms_.end()) {
        found = uniforms_.emplace(name, Uniform()).first;
        found->second.location = glGetUniformLocation(handle_.name(), found->first.c_str());
    }
    return found->second;
}

Program& Program::set(std::string_view name, int value) {
    glUniform1i(uniform(name).location, value);
    return *this;
}

Program& Program::set(std::string_view name, float value) {
    glUniform1f(uniform(name).location, value);
    return *this;
}

Program& Program::set(std::string_view name, const Vec2& value) {
    return set(name, std::span(&value, 1));
}

Program& Program::set(std::string_view name, const Vec3& value) {
    glUniform3fv(uniform(name).location, 1, value.data());
    return *this;
}

Program& Program::set(std::string_view name, const Vec4& value) {
    return set(name, std::span(&value, 1));
}

Program& Program::set(std::string_view name, const Mat3& value) {
    glUniformMatrix3fv(uniform(name).location, 1, GL_FALSE, value.data());
    return *this;
}

Program& Program::set(std::string_view name, const Mat4& value) {
    glUniformMatrix4fv(uniform(name).location, 1, GL_FALSE, value.data());
    return *this;
}

Program& Program::set(std::string_view name, std::span<const Vec2> values) {
    glUniform2fv(uniform(name).location, static_cast<GLsizei>(values.size()), values.front().data());
    return *this;
}

Program& Program::set(std::string_view name, std::span<const Vec4> values) {
    glUniform4fv(uniform(name).location, static_cast<GLsizei>(values.size()), values.front().data());
    return *this;
}

Program& Program::set(std::string_view name, const Texture& texture, GLuint sampler) {
    Uniform& slot = uniform(name);
    if (slot.location >= 0) {
        if (slot.unit < 0) {
            slot.unit = unitsTaken_++;
            glUniform1i(slot.location, slot.unit);
        }
        glBindTextureUnit(slot.unit, texture.name());
        glBindSampler(slot.unit, sampler);
    }
    return *this;
}

} // namespace penumbra::gl
