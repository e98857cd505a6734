#pragma once

#include "render/gl/handle.h"
#include "render/renderer.h"

namespace penumbra::gl {

/// Times the passes of one frame on the device's own clock.
class PassTimer {
public:
    /// Ends the pass before, if any. Passes of one name are summed.
    void start(const char* pass);

    /// Waits for the frame to be drawn.
    std::vector<PassTime> finish();

private:
    std::vector<Handle> queries_;
    std::vector<const char*> passes_;
};

} // namespace penumbra::gl
