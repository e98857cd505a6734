#pragma once

#include "core/error.h"

#include <QByteArray>

/// Assimp follows a model's tree of nodes by recursion, and has no limit of its own.
namespace penumbra {

inline constexpr int deepestModelNesting = 512;
InputError tooDeeplyNested(const Path& file);

/// Throws InputError if the records of a text or binary file go deeper than that, or the parts that they connect.
void requireShallowFbx(const QByteArray& bytes, const Path& file);

/// The same for the braces of a DirectX file: text or binary, and perhaps compressed.
void requireShallowDirectX(const QByteArray& bytes, const Path& file);

} // namespace penumbra
