#pragma once

#include "calibration/lens/board_target.h"
#include "capture/simulated/board_painter.h"
#include "capture/simulated/sensor.h"
#include "core/io/picture_file.h"

namespace penumbra::test {

/// Noisy pictures of a board before a grey wall.
struct BoardPhotographs {
    Board board;
    Lens lens{480, 360, 400, 401, 244, 177, {-0.2, 0.06, 0.001, -0.0005, 0}};
    BoardPainter painter{board, lens};

    [[nodiscard]] Frame take(const Pose& cameraFromBoard, int number = 0) const {
        Frame picture(lens.width, lens.height, 4, SampleType::U8);
        std::ranges::fill(picture.bytes, 110);
        makeOpaque(picture);
        painter.paint(picture, cameraFromBoard);
        return Sensor(Bayer::None, 1.5).expose(picture, number);
    }

    /// Writes 0.png and so on, one for each of the targets.
    [[nodiscard]] QStringList write(const Path& folder) const {
        QStringList files;
        for (const BoardTarget& target : boardTargets()) {
            const auto number = static_cast<int>(files.size());
            files << toQString(folder / (std::to_string(number) + ".png"));
            writePicture(toPath(files.back()), take(target.cameraFromBoard(board, lens), number));
        }
        return files;
    }
};

} // namespace penumbra::test
