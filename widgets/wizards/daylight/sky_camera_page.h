#pragma once

#include "capture/sky/sky_source.h"
#include "widgets/wizards/daylight/daylight_page.h"

class QListWidget;

namespace penumbra {

/// Chooses the all-sky camera, and collects the sightings of the sun that calibrate it.
class DaylightSkyPage : public DaylightPage {
    Q_OBJECT

public:
    explicit DaylightSkyPage(DaylightDraft& draft);

protected:
    bool display() override;

private:
    void addSourceRows();
    void addSightingRows();
    void takePicture();
    void openPicture();
    void importTable();
    void present(const SkyStill& still);
    void addSighting();
    void removeSightings();
    void listSightings();
    void drawMarks();
    [[nodiscard]] SkyCamera camera() const;

    QLineEdit* time_ = nullptr;
    QListWidget* list_;
    std::unique_ptr<SkySource> source_;
    SkyCamera opened_;         ///< what the source is of
    std::optional<Vec2d> sun_; ///< in the picture on show
};

} // namespace penumbra
