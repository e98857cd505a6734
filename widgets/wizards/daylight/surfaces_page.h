#pragma once

#include "widgets/wizards/daylight/daylight_page.h"

namespace penumbra {

/// Shows the maps, and lets the user paint which surfaces are trusted.
class DaylightSurfacesPage : public DaylightPage {
    Q_OBJECT

public:
    explicit DaylightSurfacesPage(DaylightDraft& draft);

protected:
    bool display() override;

private:
    [[nodiscard]] std::optional<TrustDab> dabAt(const Vec2d& place) const;
    void paint(const Vec2d& from, const Vec2d& to);
    void endStroke();
    void drawBrush(const Vec2d& pointer);

    QComboBox* map_ = nullptr;
    QComboBox* brush_ = nullptr;
    NumberBox* width_;
    const SitePhoto* photo_ = nullptr; ///< null while there is none to paint on
    std::vector<TrustDab> stroke_;
};

} // namespace penumbra
