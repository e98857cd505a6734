#pragma once

#include "calibration/lens/board_print.h"
#include "core/image.h"

namespace penumbra {

/// Paints a printed board into pictures taken through one lens, with smooth edges.
class BoardPainter {
public:
    BoardPainter(const Board& board, const Lens& lens);

    [[nodiscard]] const Lens& lens() const { return lens_; }

    /// The picture is 8-bit RGBA, of the lens's size.
    void paint(Frame& picture, const Pose& cameraFromBoard) const;

private:
    void paintTile(Frame& picture, int column, int row, const std::array<Vec3d, 4>& corners) const;

    BoardPrint print_;
    Lens lens_;
    Image<Vec3d> rays_; ///< at the corners of small tiles of the picture
};

} // namespace penumbra
