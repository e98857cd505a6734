#pragma once

#include "widgets/wizards/daylight/daylight_page.h"

namespace penumbra {

/// Where the site lies, and when the probe and the video were taken.
class DaylightPlacePage : public DaylightPage {
    Q_OBJECT

public:
    explicit DaylightPlacePage(DaylightDraft& draft);

protected:
    bool display() override;

private:
    struct TimeRow {
        QLineEdit* line;
        Field<std::string> field;
        QString name;
    };

    void addTime(const Caption& caption, const Field<std::string>& field);
    void drawSky();

    std::vector<TimeRow> times_;
};

} // namespace penumbra
