#include "widgets/stage/stage_frame.h"

namespace penumbra {

StageFrame StageFrame::modelsOnly() const {
    StageFrame frame = *this;
    // The probe says which side of a wall is the inside.
    std::erase_if(frame.things,
                  [](const StageThing& thing) { return !thing.model && thing.look != StageThing::Look::Ball; });
    return frame;
}

} // namespace penumbra
