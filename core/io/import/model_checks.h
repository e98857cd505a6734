#pragma once

#include "core/error.h"

#include <QByteArray>

/// Assimp hangs on some files that are cut off and reads a part of others without a word, so they are checked first.
namespace penumbra {

/// Walks a PLY file, and throws InputError unless it holds all that its header promises.
void requireWholePly(const QByteArray& bytes, const Path& file);

/// Throws InputError if a text STL file lacks its end.
void requireWholeStl(const QByteArray& bytes, const Path& file);

/// OBJ states no length, so a last line without an end is the only sign of a cut.
void warnOfUnfinishedObj(const QByteArray& bytes, const Path& file, Warnings& warnings);

} // namespace penumbra
