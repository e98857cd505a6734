#pragma once

#include "render/renderer.h"
#include "render/session/frame_range.h"
#include "render/showcase/live/showcase_view.h"

namespace penumbra {

struct RenderOptions {
    /// .png or .exr, numbered if it is a NumberedName; .mp4 or .mkv; for an image sequence also a folder.
    Path output;
    double startSeconds = 0; ///< of the animation and the sweep
    /// How much to render into a video or numbered pictures. By default all of the footage, or `defaultSeconds` if it
    /// has no length.
    std::optional<double> seconds;
    PanTilt turn;
    View view = View::Composite;
    std::optional<FrameRange> frames; ///< by default all
    bool layers = false;              ///< whether OpenEXR files hold PictureLayers instead of the picture
    std::vector<ObjectState> objects; ///< as a cue has them
    ShowcaseView showcaseView;        ///< in place of `view`, for a showcase

    static constexpr double defaultSeconds = 4;
};

enum class OutputKind { Picture, Video, Folder, Numbered };

/// What `output` will hold. Throws InputError if it is of no known kind or would replace a file of the project.
OutputKind checkOutput(const Project& project, const Path& output);

/// As above, and throws too if the options do not suit that kind.
OutputKind checkOptions(const Project& project, const RenderOptions& options);

/// Renders a validated project in an OpenGL context of its own, so the calling thread must have none.
/// Returns the number of frames written. Throws InputError and Cancelled.
int renderToFile(const Project& project, const RenderOptions& options, Warnings& warnings,
                 const Progress& progress = {});

/// The samples to draw for a picture file: floats for .exr, and for any other those that suit the video.
std::optional<SampleType> samplesFor(const Path& picture);

} // namespace penumbra
