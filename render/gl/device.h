#pragma once

#include "render/gl/program.h"

namespace penumbra::gl {

struct Attachment {
    const Texture* texture = nullptr;
    int layer = -1; ///< negative for a plain texture
    int level = 0;
};

enum class Blend { Replace, Add, Multiply };

/// Where a pass draws, and how. Whatever is not named here is off.
struct Target {
    std::vector<Attachment> colours;
    std::vector<Blend> blends; ///< for each colour; those left out replace
    Attachment depth;
    GLenum depthTest = GL_ALWAYS;
    bool writeDepth = true;
    bool cullBackFaces = false;
};

/// The current context's state, and the programs built for it.
class Device {
public:
    Device();

    /// Sets what the passes take for granted. Call it before drawing, as the context may have other users.
    void reset() const;

    /// Starts a pass on the whole of the target.
    void drawTo(const Target& target);
    /// Limits drawing to some pixels, leaving the coordinates as they are.
    static void clipTo(const Rect& part);
    /// Maps clip space to some pixels.
    static void viewOn(const Rect& part);
    /// Clears the whole of the target's depth.
    static void clearDepth(float value);

    /// Builds the program on first use, and makes it current.
    Program& use(const std::string& vertex, const std::string& fragment, const std::vector<std::string>& defines = {});
    /// A program for `fill`.
    Program& useForFill(const std::string& fragment, const std::vector<std::string>& defines = {});

    /// Runs the current program on a convex polygon, or on a rectangle, given in the target's pixels.
    void fill(std::span<const Vec2> polygon);
    void fill(const Rect& part);
    /// Draws a strip of four vertices without attributes, `count` times.
    void drawQuads(int count) const;
    /// Draws points without attributes, of the size that the shader gives them.
    void drawPoints(int count) const;

    /// For reading a depth texture as a filtered comparison.
    [[nodiscard]] GLuint comparingSampler() const { return comparing_.name(); }

private:
    Handle framebuffer_;
    Handle noAttributes_;
    Handle comparing_;
    std::map<std::string, Program> programs_;
    Program* current_ = nullptr;
    Rect whole_;
    std::size_t coloursAttached_ = 0;
};

} // namespace penumbra::gl
