#pragma once

#include <QColor>
#include <QIcon>

namespace penumbra::theme {

// The greys are neutral, so that they do not sway the eye's judgement of the picture's colours.
inline constexpr QColor backdrop{0x14, 0x14, 0x14};
inline constexpr QColor base{0x1e, 0x1e, 0x1e};
inline constexpr QColor panel{0x2b, 0x2b, 0x2b};
inline constexpr QColor line{0x44, 0x44, 0x44};
inline constexpr QColor text{0xe2, 0xe2, 0xe2};
inline constexpr QColor faintText{0xa0, 0xa0, 0xa0};
inline constexpr QColor accent{0x3d, 0x7e, 0xc8};
inline constexpr QColor good{0x5c, 0xb8, 0x7a};
inline constexpr QColor warning{0xf0, 0xb4, 0x3c};
inline constexpr QColor failure{0xe5, 0x60, 0x55};

/// Makes the whole application dark.
void apply();

enum class Symbol { Play, Pause, Rewind, ToDo, Done, Warning, Failed, OutOfDate, Logo };

QIcon icon(Symbol symbol);

} // namespace penumbra::theme
