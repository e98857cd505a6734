#pragma once

#include "core/error.h"
#include "core/image.h"

namespace penumbra {

/// Whether a file starts like a picture that `readPicture` knows. Throws InputError.
bool isPictureFile(const Path& file);

/// Sets every alpha of an RGBA frame of integers to its largest value.
void makeOpaque(Frame& frame);

/// Reduces RGBA that is grey to the one channel of a Bayer mosaic. Throws InputError, naming `file`, if it has colour.
Frame mosaicOf(const Frame& grey, const Path& file);

/// Reads a picture with its values as stored: as RGBA, or as one channel if it is a Bayer mosaic. Throws InputError.
Frame readPicture(const Path& file, bool mosaic, Warnings& warnings);

/// Writes integer samples as .png, or float samples as .exr. The folder is made when missing, and a failure leaves no
/// half-written file. Throws InputError.
void writePicture(const Path& file, const Frame& picture);

} // namespace penumbra
