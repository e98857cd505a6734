#pragma once

#include "render/renderer.h"

namespace penumbra {

struct RenderOptions {
    Path output;             ///< .png, .exr, .mp4 or .mkv; for an image sequence also a folder
    double startSeconds = 0; ///< of the animation and the sweep
    /// How much to render into a video. By default all of the footage, or `defaultSeconds` if it has no length.
    std::optional<double> seconds;
    PanTilt turn;
    View view = View::Composite;

    static constexpr double defaultSeconds = 4;
};

enum class OutputKind { Picture, Video, Folder };

/// What `output` will hold. Throws InputError if it is of no known kind or would replace the project's own footage.
OutputKind checkOutput(const Project& project, const Path& output);

/// Renders a validated project in an OpenGL context of its own, so the calling thread must have none.
/// Returns the number of frames written. Throws InputError and Cancelled.
int renderToFile(const Project& project, const RenderOptions& options, Warnings& warnings,
                 const Progress& progress = {});

/// The samples to draw for a picture file: floats for .exr, and for any other those that suit the video.
std::optional<SampleType> samplesFor(const Path& picture);

} // namespace penumbra
