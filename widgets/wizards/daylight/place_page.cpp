#include "widgets/wizards/daylight/place_page.h"

#include "calibration/sky/daylight_edits.h"
#include "projects/validate_daylight.h"
#include "render/survey/daylight_words.h"
#include "widgets/daylight/sample_marks.h"
#include "widgets/window/theme.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/daylight/sky_marks.h"

#include <QLineEdit>

namespace penumbra {

DaylightPlacePage::DaylightPlacePage(DaylightDraft& draft)
    : DaylightPage(draft, tr("Place and Times"),
                   tr("They say where the sun stands. The chart shows its way on the probe's day, as on a map.")) {
    const auto degreesOf = [](double GeoPlace::* member) {
        const Field<double> field = valueOf(wholeProject() / &Project::place) / member;
        return Binding<double>(Binding<double>(field).get, [field](Project& edited, double value) {
            field.in(edited) = value;
            refitDaylight(edited);
        });
    };
    form().addNumber({"latitude", tr("Latitude"), tr("South of the equator is negative")},
                     degreesOf(&GeoPlace::latitudeDeg), {-90, 90, 0.1, 5, tr("°")});
    form().addNumber({"longitude", tr("Longitude"), tr("West of Greenwich is negative")},
                     degreesOf(&GeoPlace::longitudeDeg), {-180, 180, 0.1, 5, tr("°")});
    form().addNote(tr("In decimal degrees. South and west are negative."));
    addTime({"probeTime", tr("Probe taken")}, wholeProject() / &Project::environment / &Environment::time);
    form().showWhile([](Project& edited) { return needsVideoTime(edited.video); });
    addTime({"videoTime", tr("Video begins")}, wholeProject() / &Project::video / &Video::time);
    form().showWhile({});
    form().addNote("timeNote", [](Project& edited) {
        QString offsets = tr("A time ends in its clock's offset from UTC, with summer time.");
        if (needsVideoTime(edited.video) || edited.video.empty()) {
            return offsets;
        }
        return offsets + ' ' +
               (edited.video.device ? tr("The camera's frames take this computer's time, now %1.")
                                          .arg(QString::fromStdString(Moment::now().text()))
                                    : tr("The video's frames have their own times."));
    });
    view().setPlaceholder(tr("The sun's way appears here once the place is given."));
}

void DaylightPlacePage::addTime(const Caption& caption, const Field<std::string>& field) {
    // What cannot be read stays in its line, marked as modified, to be corrected.
    const auto take = [this, caption, field](QLineEdit& line) {
        const std::string typed = line.text().trimmed().toStdString();
        const std::optional<Moment> moment = parseMoment(typed);
        if (moment || typed.empty()) {
            line.setModified(false);
            document().edit(tr("Change %1").arg(caption.label), [&](Project& edited) {
                retime(edited, field.in(edited), moment ? moment->text() : typed);
            });
        }
        refreshSoon();
    };
    times_.push_back({addTimeLine(caption, take), field, caption.label});
}

bool DaylightPlacePage::display() {
    drawSky();
    const Verdict judged = judgePlaceAndTimes(project());
    verdict().setVerdict(judged);
    bool readable = true;
    Project scratch = project();
    for (const TimeRow& row : times_) {
        try {
            if (row.line->isModified()) {
                requireMoment(row.line->text().toStdString(), row.name);
            } else {
                row.line->setText(QString::fromStdString(row.field.in(scratch)));
            }
        } catch (const InputError& error) {
            verdict().setProblem(error.problem());
            readable = false;
        }
    }
    return readable && judged.grade != Verdict::Grade::Bad;
}

void DaylightPlacePage::drawSky() {
    const std::optional<GeoPlace> place = project().place;
    if (!place) {
        view().setPicture({});
        return;
    }
    constexpr int side = 640;
    const SkyView chart{.lens = {side, side, 190, 190, (side - 1) / 2.0, (side - 1) / 2.0, {}, LensModel::Fisheye},
                        .mirrored = true};
    QImage backdrop(side, side, QImage::Format_RGB32);
    backdrop.fill(theme::backdrop);
    view().setPicture(backdrop);
    const std::optional<Moment> probe = parseMoment(project().environment.time);
    const std::optional<Moment> video = parseMoment(project().video.time);
    view().setOverlay([chart, where = *place, probe, video](QPainter& painter, const auto& toWidget) {
        const SkyMarks marks(painter, toWidget);
        marks.almucantar(chart, 0, QPen(theme::faintText, 1.5));
        marks.almucantar(chart, 30, QPen(theme::line));
        marks.almucantar(chart, 60, QPen(theme::line));
        marks.compass(chart);
        marks.sunPath(chart, where, probe.value_or(Moment::now()));
        if (const auto pixel = video ? sunPixel(chart, where, *video) : std::nullopt) {
            marks.ring(*pixel, skyColour, tr("Video"));
        }
        if (const auto pixel = probe ? sunPixel(chart, where, *probe) : std::nullopt) {
            marks.ring(*pixel, Qt::white, tr("Probe"));
        }
    });
}

} // namespace penumbra
