#pragma once

#include "app/remote/osc_packet.h"

namespace penumbra {

class ShowControl;

struct OscOutcome {
    bool understood = true;
    std::vector<OscMessage> replies{};
};

/// Does what a message asks of a running show. Nothing here names, reads or writes a file, so there is no screenshot
/// and no recording; nor can it end the show.
OscOutcome obeyOsc(const OscMessage& message, ShowControl& show);

} // namespace penumbra
