#include "widgets/wizards/daylight/north_page.h"

#include "calibration/daylight/sun_position.h"
#include "calibration/sky/daylight_edits.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/daylight/sky_marks.h"

#include <QComboBox>

namespace penumbra {

DaylightNorthPage::DaylightNorthPage(DaylightDraft& draft)
    : DaylightPage(draft, tr("North"),
                   tr("The yellow lines are the shadows that the model casts. If they lie on the real ones, north is "
                      "right already.")) {
    addButton({"findSun", tr("Find North by the Probe's Sun"), tr("Needs no click, if the sun was out")},
              [this] { findSun(); });
    form().addHeading(tr("Or by clicking"));
    method_ = addOption({"northMethod", tr("Sight")}, {tr("A shadow"), tr("The sun")});
    addPhotoRows();
    form().addNote("northPrompt", [this](Project&) {
        if (!byShadow()) {
            return tr("Click the middle of the sun.");
        }
        return tip_ ? tr("Now click the point that casts it. The click snaps to a corner of the model.")
                    : tr("Click the tip of a shadow, or a corner of one. The wheel zooms.");
    });
    addPointRows();
    form().addHeading(tr("Result"));
    const Field<double> north = valueOf(wholeProject() / &Project::place) / &GeoPlace::northDeg;
    form().addNumber(
        {"north", tr("North"), tr("Clockwise from the model's +Y, seen from above. Typing it drops the sighting")},
        {Binding<double>(north).get,
         [north](Project& edited, double value) {
             north.in(edited) = value;
             edited.daylight.edit().north.reset();
         }},
        {-360, 360, 0.5, 2, tr("°")});
    view().setLoupe(true);
    connect(&view(), &PictureView::clicked, this, &DaylightNorthPage::takeClick);
    connect(method_, &QComboBox::currentIndexChanged, this, [this] { tip_.reset(); });
}

void DaylightNorthPage::addPointRows() {
    const Field<NorthSighting> sighting = valueOf(
        Field<std::optional<NorthSighting>>{[](Project& edited) -> auto& { return edited.daylight.edit().north; }});
    const auto axesOf = [&](Vec3d NorthSighting::* member) {
        std::vector<Binding<double>> axes;
        axes.reserve(3);
        for (int axis = 0; axis < 3; ++axis) {
            const Field<Vec3d> point = sighting / member;
            axes.emplace_back([point, axis](Project& edited) { return point.in(edited)[axis]; },
                              [point, axis](Project& edited, double value) {
                                  point.in(edited)[axis] = value;
                                  refitDaylight(edited);
                              });
        }
        return axes;
    };
    form().showWhile([](Project& edited) {
        const std::optional<NorthSighting> made = daylightSetupOf(edited).north;
        return made && made->byShadow;
    });
    const Range metres{-1e4, 1e4, 0.01, 3};
    form().addNumbers({"shadowTip", tr("Shadow's tip"), tr("X, Y and Z in metres")}, axesOf(&NorthSighting::from),
                      metres);
    form().addNumbers(
        {"shadowCaster", tr("Cast by"), tr("X, Y and Z in metres. Type them for a pole that is not in the model")},
        axesOf(&NorthSighting::to), metres);
    form().showWhile({});
}

bool DaylightNorthPage::byShadow() const {
    return method_->currentIndex() == 0;
}

bool DaylightNorthPage::display() {
    const Project shown = project();
    const DaylightSurvey::Photo which = chosenPhoto();
    photo_ = nullptr;
    const SitePhoto* photo = nullptr;
    Frame picture;
    const bool made = attempt([&](const Progress& progress) {
        photo = &survey().photo(which, shown, progress);
        const std::optional<Moment> moment = survey().momentOf(which, shown);
        picture = moment && shown.place ? photo->withShadows(sunDirection(moment->unixSeconds, *shown.place))
                                        : photo->picture();
    });
    view().setPicture(made ? toImage(picture) : QImage());
    if (!made) {
        return true;
    }
    photo_ = photo;
    drawMarks();
    if (const std::optional<Verdict> judged = northVerdict(shown)) {
        verdict().setVerdict(*judged);
    } else {
        verdict().clear();
    }
    return true;
}

void DaylightNorthPage::drawMarks() {
    std::vector<std::pair<std::optional<Vec2d>, QString>> marks;
    if (const std::optional<NorthSighting> sighting = daylightSetupOf(project()).north; tip_) {
        marks.emplace_back(photo_->placeOf(*tip_), tr("Tip"));
    } else if (sighting && parseMoment(sighting->time) ==
                               parseMoment(survey().momentOf(chosenPhoto(), project()).value_or(Moment()).text())) {
        if (sighting->byShadow) {
            marks = {{photo_->placeOf(sighting->from), tr("Tip")}, {photo_->placeOf(sighting->to), tr("Cast by")}};
        } else {
            marks.emplace_back(photo_->placeOf(photo_->eye() + sighting->to - sighting->from), tr("Sun"));
        }
    }
    view().setOverlay([marks](QPainter& painter, const auto& toWidget) {
        for (const auto& [place, name] : marks) {
            if (place) {
                SkyMarks(painter, toWidget).ring(*place, Qt::white, name);
            }
        }
    });
}

void DaylightNorthPage::takeClick(const Vec2d& place) {
    if (photo_ == nullptr) {
        return;
    }
    if (!byShadow()) {
        sight(photo_->eye(), photo_->eye() + photo_->directionAt(place), false);
        return;
    }
    const std::optional<Vec3d> point = photo_->pointAt(place, tip_.has_value());
    if (!point) {
        verdict().setProblem({{},
                              tr("No real model lies under that click."),
                              tr("Choose a shadow of something that is modelled, on a surface that is too.")});
    } else if (tip_) {
        const Vec3d tip = *tip_;
        tip_.reset();
        sight(tip, *point, true);
    } else {
        tip_ = point;
        refreshSoon();
    }
}

void DaylightNorthPage::findSun() {
    const Project shown = project();
    std::optional<Vec3d> sun;
    if (!attempt([&](const Progress& progress) { sun = survey().sunInProbe(shown, progress); })) {
        return;
    }
    if (!sun) {
        verdict().setProblem(
            {{}, tr("The probe shows no clear sun."), tr("Click a shadow or the sun in a sunny frame of the video.")});
        return;
    }
    tip_.reset();
    choosePhoto(DaylightSurvey::Photo::Probe);
    sight(shown.environment.position, shown.environment.position + *sun, false);
}

void DaylightNorthPage::sight(const Vec3d& from, const Vec3d& to, bool ofShadow) {
    const std::optional<Moment> moment = survey().momentOf(chosenPhoto(), project());
    if (!moment) {
        verdict().setProblem({{}, tr("The video has no time."), tr("Go back and give it, or use the probe.")});
        return;
    }
    document().edit(tr("Find North"), [&](Project& edited) {
        edited.daylight.edit().north = NorthSighting{from, to, ofShadow, moment->text()};
        refitDaylight(edited);
    });
    refreshSoon();
}

} // namespace penumbra
