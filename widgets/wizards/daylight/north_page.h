#pragma once

#include "widgets/wizards/daylight/daylight_page.h"

namespace penumbra {

/// Finds north from a shadow or from the sun, and shows the shadows that follow from it.
class DaylightNorthPage : public DaylightPage {
    Q_OBJECT

public:
    explicit DaylightNorthPage(DaylightDraft& draft);

protected:
    bool display() override;

private:
    [[nodiscard]] bool byShadow() const;
    void addPointRows();
    void takeClick(const Vec2d& place);
    void findSun();
    void sight(const Vec3d& from, const Vec3d& to, bool ofShadow);
    void drawMarks();

    QComboBox* method_ = nullptr;
    const SitePhoto* photo_ = nullptr; ///< null while there is none to click in
    std::optional<Vec3d> tip_;         ///< of a shadow, until the point that casts it is clicked
};

} // namespace penumbra
