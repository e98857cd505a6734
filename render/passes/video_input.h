#pragma once

#include "core/image.h"
#include "core/response.h"
#include "render/gl/device.h"

namespace penumbra {

/// How OpenGL stores and transfers samples of one type.
struct SampleFormat {
    GLenum rgba;
    GLenum red;
    GLenum transfer;
};
SampleFormat formatOf(SampleType type);

/// Brings each frame of the video to the device, as colour.
class VideoInput {
public:
    /// The values stay as the camera coded them. The texture lasts until the next call.
    const gl::Texture& upload(gl::Device& device, const Frame& frame, Bayer bayer);

private:
    gl::Texture uploaded_;
    gl::Texture demosaiced_;
};

} // namespace penumbra
