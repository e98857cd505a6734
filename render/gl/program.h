#pragma once

#include "render/gl/texture.h"

#include <map>
#include <span>
#include <string>
#include <vector>

namespace penumbra::gl {

/// A linked pair of shaders. `set` works on the program in use, and passes over a uniform that a variant leaves out.
class Program {
public:
    /// Names files of shaders/. With no fragment shader it draws depth alone.
    Program(const std::string& vertex, const std::string& fragment, const std::vector<std::string>& defines);

    void use() const { glUseProgram(handle_.name()); }

    Program& set(std::string_view name, int value);
    Program& set(std::string_view name, float value);
    Program& set(std::string_view name, const Vec2& value);
    Program& set(std::string_view name, const Vec3& value);
    Program& set(std::string_view name, const Vec4& value);
    Program& set(std::string_view name, const Mat3& value);
    Program& set(std::string_view name, const Mat4& value);
    Program& set(std::string_view name, std::span<const Vec2> values);
    Program& set(std::string_view name, std::span<const Vec4> values);
    /// `sampler` is 0 for the texture's own settings.
    Program& set(std::string_view name, const Texture& texture, GLuint sampler = 0);

private:
    struct Uniform {
        GLint location = -1;
        GLint unit = -1;
    };
    Uniform& uniform(std::string_view name);

    Handle handle_;
    std::map<std::string, Uniform, std::less<>> uniforms_;
    GLint unitsTaken_ = 0;
};

} // namespace penumbra::gl
