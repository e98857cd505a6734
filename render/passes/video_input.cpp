#include "render/passes/video_input.h"

namespace penumbra {
namespace {

void fit(gl::Texture& texture, GLenum format, const Frame& frame) {
    if (texture.format() != format || texture.width() != frame.width || texture.height() != frame.height) {
        texture = gl::Texture::plane(format, frame.width, frame.height);
    }
}

} // namespace

SampleFormat formatOf(SampleType type) {
    switch (type) {
    case SampleType::U16:
        return {GL_RGBA16, GL_R16, GL_UNSIGNED_SHORT};
    case SampleType::F32:
        return {GL_RGBA32F, GL_R32F, GL_FLOAT};
    case SampleType::U8:
        break;
    }
    return {GL_RGBA8, GL_R8, GL_UNSIGNED_BYTE};
}

const gl::Texture& VideoInput::upload(gl::Device& device, const Frame& frame, Bayer bayer) {
    const SampleFormat format = formatOf(frame.type);
    const bool mosaic = frame.channels == 1;
    fit(uploaded_, mosaic ? format.red : format.rgba, frame);
    uploaded_.upload(mosaic ? GL_RED : GL_RGBA, format.transfer, frame.bytes.data());
    if (!mosaic) {
        return uploaded_;
    }
    fit(demosaiced_, format.rgba, frame);
    const bool redInSecondColumn = bayer == Bayer::Bggr || bayer == Bayer::Grbg;
    const bool redInSecondRow = bayer == Bayer::Bggr || bayer == Bayer::Gbrg;
    device.drawTo({{{&demosaiced_}}});
    device.useForFill("video/demosaic.frag")
        .set("mosaic", uploaded_)
        .set("firstRed", Vec2(redInSecondColumn ? 1 : 0, redInSecondRow ? 1 : 0));
    device.fill(demosaiced_.rect());
    return demosaiced_;
}

} // namespace penumbra
