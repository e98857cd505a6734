#pragma once

#include "widgets/wizards/daylight/daylight_page.h"

namespace penumbra {

/// Tries the set-up on a frame of the video, and says how far it can be trusted.
class DaylightResultPage : public DaylightPage {
    Q_OBJECT

public:
    explicit DaylightResultPage(DaylightDraft& draft);

protected:
    bool display() override;
};

} // namespace penumbra
