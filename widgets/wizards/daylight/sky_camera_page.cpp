#include "widgets/wizards/daylight/sky_camera_page.h"

#include "calibration/sky/daylight_edits.h"
#include "calibration/sky/sky_files.h"
#include "calibration/sky/sky_fit.h"
#include "core/io/picture_file.h"
#include "projects/validate_daylight.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/window/theme.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/daylight/sky_marks.h"

#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>

namespace penumbra {

DaylightSkyPage::DaylightSkyPage(DaylightDraft& draft)
    : DaylightPage(
          draft, tr("Sky Camera"),
          tr("This is optional. A fish-eye camera that looks straight up tells which parts of the sky are bright.")),
      list_(new QListWidget) {
    addSourceRows();
    addSightingRows();
    view().setLoupe(true);
    const auto moveSun = [this](const Vec2d& place) {
        sun_ = place;
        drawMarks();
    };
    connect(&view(), &PictureView::clicked, this, moveSun);
    connect(&view(), &PictureView::nudged, this, [this, moveSun](const Vec2d& step) {
        moveSun(sun_.value_or(Vec2d(view().picture().width(), view().picture().height()) / 2) + step);
    });
}

void DaylightSkyPage::addSightingRows() {
    const auto button = [this](const char* name, const QString& text, void (DaylightSkyPage::*action)()) {
        auto* made = new QPushButton(text);
        made->setObjectName(name);
        made->setAutoDefault(false);
        connect(made, &QPushButton::clicked, this, action);
        return made;
    };
    form().addHeading(tr("Sightings of the sun"));
    form().addNote(tr("Add three or more, spread over at least two hours. They are kept with the project, so you can "
                      "come back for the next."));
    form().addRow({"skyPictures"}, inRow({button("takeSky", tr("Take a Picture"), &DaylightSkyPage::takePicture),
                                          button("openSky", tr("Open a Picture…"), &DaylightSkyPage::openPicture)}));
    time_ = addTimeLine({"skyTime", tr("Taken")}, [](QLineEdit&) {});
    form().addRow({"skyEdits"}, inRow({button("addSighting", tr("Add Sighting"), &DaylightSkyPage::addSighting),
                                       button("removeSighting", tr("Remove"), &DaylightSkyPage::removeSightings),
                                       button("importSightings", tr("Import Table…"), &DaylightSkyPage::importTable)}));
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setAccessibleName(tr("Sightings of the sun"));
    list_->setFixedHeight(fontMetrics().height() * 8);
    form().addRow({"sightings"}, list_);
}

SkyCamera DaylightSkyPage::camera() const {
    return daylightSetupOf(project()).skyCamera.value_or(SkyCamera());
}

bool DaylightSkyPage::display() {
    const std::optional<Verdict> judged = skyCameraVerdict(project());
    if (const SkyCamera now = camera();
        !judged || now.file != opened_.file || now.device != opened_.device || now.simulated != opened_.simulated) {
        source_.reset();
        view().setPicture({});
        sun_.reset();
        opened_ = now;
    }
    view().setPlaceholder(judged ? tr("Take a picture, or open one that the sky camera took.")
                                 : tr("Without a sky camera, the sky keeps the probe's pattern, and its colour and "
                                      "strength follow the video."));
    if (judged) {
        verdict().setVerdict(*judged);
    } else {
        verdict().clear();
    }
    listSightings();
    drawMarks();
    return true;
}

void DaylightSkyPage::listSightings() {
    const SkyCamera now = camera();
    list_->clear();
    for (const SunSighting& sighting : now.sightings) {
        QString text = QString::fromStdString(sighting.time);
        if (now.view) {
            text = tr("%1    %L2° off")
                       .arg(text)
                       .arg(sightingErrorDeg(*now.view, sighting, project().place.value_or(GeoPlace())), 0, 'f', 2);
        }
        list_->addItem(text);
    }
}

void DaylightSkyPage::drawMarks() {
    const GeoPlace place = project().place.value_or(GeoPlace());
    view().setOverlay([now = camera(), place, sun = sun_](QPainter& painter, const auto& toWidget) {
        const SkyMarks marks(painter, toWidget);
        if (now.view) {
            marks.almucantar(*now.view, now.horizonDeg, QPen(Qt::white, 1, Qt::DashLine));
            marks.compass(*now.view);
            marks.sunPath(*now.view, place,
                          now.sightings.empty() ? Moment::now()
                                                : parseMoment(now.sightings.back().time).value_or(Moment()));
        }
        for (const SunSighting& sighting : now.sightings) {
            marks.ring(sighting.pixel, theme::good);
        }
        if (sun) {
            marks.ring(*sun, Qt::white, tr("Sun"));
        }
    });
}

void DaylightSkyPage::present(const SkyStill& still) {
    sun_ = still.sun;
    view().setPicture(toImage(still.picture));
    drawMarks();
    if (still.sun) {
        verdict().setVerdict(
            {Verdict::Grade::Good,
             tr("The sun is ringed."),
             {tr("Click to move the ring if it is wrong, see that the time is the picture's, and add the sighting.")}});
    } else {
        verdict().setVerdict({Verdict::Grade::Doubtful,
                              tr("The sun is not clear in this picture."),
                              {tr("Click it if you can see it, or wait for the cloud to pass.")}});
    }
}

void DaylightSkyPage::takePicture() {
    const Project shown = project();
    const SkyCamera now = camera();
    // The simulated camera can be asked for any time, which saves waiting for hours.
    const Moment usual =
        parseMoment(shown.video.time).value_or(parseMoment(shown.environment.time).value_or(Moment::now()));
    const Moment asked = parseMoment(time_->text().toStdString()).value_or(usual);
    SkyStill still;
    if (attempt([&](const Progress& progress) {
            Warnings warnings;
            if (!source_ || now.simulated) {
                source_ = openSkySource(shown, warnings, progress);
            }
            still = takeSkyStill(*source_, asked, progress);
        })) {
        time_->setText(now.device || now.simulated ? QString::fromStdString((now.device ? Moment::now() : asked).text())
                                                   : QString());
        present(still);
    }
}

void DaylightSkyPage::openPicture() {
    const Path file = FileChooser::open(this, tr("Open a Picture of the Sky"), FileKind::Pictures);
    SkyStill still;
    if (!file.empty() && attempt([&](const Progress&) {
            Warnings warnings;
            still = skyStillOf(readPicture(file, false, warnings), Bayer::None);
        })) {
        // The last picture's time is easier to correct than a new one is to type.
        time_->setFocus();
        present(still);
    }
}

void DaylightSkyPage::importTable() {
    const Path file =
        FileChooser::open(this, tr("Import Sightings: time,file or time,u,v"), tr("Tables (*.csv *.tsv *.txt)"));
    SunTable table;
    std::optional<SkyStill> still;
    Warnings warnings;
    if (file.empty() || !attempt([&](const Progress& progress) {
            table = readSunTable(file, warnings, progress);
            if (!table.lastPicture.empty()) {
                Warnings repeated;
                still = skyStillOf(readPicture(table.lastPicture, false, repeated), Bayer::None);
            }
        })) {
        return;
    }
    if (still) {
        view().setPicture(toImage(still->picture));
        sun_.reset();
    }
    const QImage& picture = view().picture();
    if (picture.isNull()) {
        verdict().setProblem(
            {file, tr("The table names no picture, so their size is unknown."), tr("Take or open a picture first.")});
        return;
    }
    document().edit(tr("Import Sightings"), [&](Project& edited) {
        addSunSightings(edited, table.sightings, {picture.width(), picture.height()});
    });
    if (!warnings.empty()) {
        QStringList said;
        for (const Problem& warning : warnings) {
            said << Problem{warning.file.filename(), warning.cause, warning.remedy}.text();
        }
        QMessageBox::information(this, tr("Import Sightings"), said.mid(0, 12).join('\n'));
    }
}

void DaylightSkyPage::addSighting() {
    try {
        if (!sun_) {
            throw InputError({}, tr("No sun is marked."), tr("Take or open a picture, and click the sun in it."));
        }
        const SunSighting sighting{requireMoment(time_->text().toStdString(), tr("Taken")).text(), *sun_};
        const QImage& picture = view().picture();
        sun_.reset();
        document().edit(tr("Add a Sighting"), [&](Project& edited) {
            addSunSightings(edited, {sighting}, {picture.width(), picture.height()});
        });
        refreshSoon();
    } catch (const InputError& error) {
        verdict().setProblem(error.problem());
    }
}

void DaylightSkyPage::removeSightings() {
    SkyCamera kept = camera();
    for (int row = list_->count() - 1; row >= 0; --row) {
        if (list_->item(row)->isSelected()) {
            kept.sightings.erase(kept.sightings.begin() + row);
            kept.view.reset();
        }
    }
    document().edit(tr("Remove Sightings"), [&](Project& edited) {
        edited.daylight.edit().skyCamera = kept;
        refitDaylight(edited);
    });
}

} // namespace penumbra
