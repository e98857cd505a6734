#include "widgets/wizards/daylight/surfaces_page.h"

#include "widgets/viewport/frame_image.h"
#include "widgets/window/theme.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QComboBox>
#include <QPainter>

namespace penumbra {

DaylightSurfacesPage::DaylightSurfacesPage(DaylightDraft& draft)
    : DaylightPage(draft, tr("Trusted Surfaces"),
                   tr("The light is read on the green surfaces. Paint out glass, water, polished metal, leaves, and "
                      "whatever moves or gets wet.")),
      width_(new NumberBox({0.05, 20, 0.1, 2, tr(" m")})) {
    addPhotoRows();
    map_ = addOption({"map", tr("Show")}, {tr("Trusted surfaces"), tr("Albedo"), tr("Normals"), tr("Sky exposure")});
    form().addNote("mapNote", [this](Project&) {
        return QStringList{
            tr("Only what the probe shows can be trusted, and never the edges of surfaces or of the probe's shadows."),
            tr("The colours with the light taken out. If the probe's shadows are still here, or are doubled by bright "
               "ones, its time, north or the model is wrong."),
            tr("Which way each surface faces: red for +X, green for +Y and blue for up."),
            tr("How much of the sky's light a surface gets. Open ground is white.")}
            .value(map_->currentIndex());
    });
    form().addHeading(tr("Brush"));
    brush_ = addOption({"brush", tr("Paints")}, {tr("Not trusted"), tr("Trusted")});
    width_->display(0.8);
    form().addRow({"brushWidth", tr("Width"), tr("On the site, not in the picture")}, width_);
    addButton({"clearPaint", tr("Return to the Guess"), tr("Removes all that was painted")}, [this] {
        document().edit(tr("Remove the Paint"), [](Project& edited) { edited.daylight.edit().dabs.clear(); });
    });
    connect(&view(), &PictureView::pressed, this, [this](const Vec2d& place) { paint(place, place); });
    connect(&view(), &PictureView::dragged, this, &DaylightSurfacesPage::paint);
    connect(&view(), &PictureView::released, this, &DaylightSurfacesPage::endStroke);
    connect(&view(), &PictureView::hovered, this, &DaylightSurfacesPage::drawBrush);
}

bool DaylightSurfacesPage::display() {
    const Project shown = project();
    const DaylightSurvey::Photo which = chosenPhoto();
    const auto map = static_cast<DaylightMap>(map_->currentIndex());
    photo_ = nullptr;
    const SitePhoto* photo = nullptr;
    bool mapped = false;
    bool anyTrusted = false;
    Frame picture;
    const bool made = attempt([&](const Progress& progress) {
        const DaylightMaps& maps = survey().maps(shown, progress);
        mapped = true;
        anyTrusted = std::ranges::any_of(maps.trust.pixels, [](const Rgb& trust) { return trust.x() > 0; });
        photo = &survey().photo(which, shown, progress);
        picture = photo->withMap(maps, map, shown.environment.position);
    });
    view().setOverlay({});
    view().setPicture(made ? toImage(picture) : QImage());
    if (made && anyTrusted) {
        verdict().clear();
    } else if (made) {
        verdict().setProblem({{},
                              tr("No surface is trusted, so the light cannot follow the video."),
                              tr("Model the ground and the walls, and paint the matte ones as trusted.")});
    }
    photo_ = made ? photo : nullptr;
    return mapped;
}

std::optional<TrustDab> DaylightSurfacesPage::dabAt(const Vec2d& place) const {
    const QImage& picture = view().picture();
    const bool inside = QRectF(-0.5, -0.5, picture.width(), picture.height()).contains(place.x(), place.y());
    const std::optional<Vec3d> point = photo_ != nullptr && inside ? photo_->pointAt(place) : std::nullopt;
    return point ? std::optional(TrustDab{*point, width_->value() / 2, brush_->currentIndex() == 1}) : std::nullopt;
}

void DaylightSurfacesPage::paint(const Vec2d& from, const Vec2d& to) {
    const int steps = 1 + static_cast<int>((to - from).norm() / 2);
    for (int step = 0; step <= steps; ++step) {
        const std::optional<TrustDab> dab = dabAt(from + (to - from) * step / steps);
        if (dab && (stroke_.empty() || (dab->centre - stroke_.back().centre).norm() > 0.6 * dab->radius)) {
            stroke_.push_back(*dab);
        }
    }
    drawBrush(to);
}

void DaylightSurfacesPage::endStroke() {
    const std::vector<TrustDab> stroke = std::exchange(stroke_, {});
    if (!stroke.empty()) {
        document().edit(tr("Paint"), [&](Project& edited) {
            std::ranges::copy(stroke, std::back_inserter(edited.daylight.edit().dabs));
        });
    }
}

void DaylightSurfacesPage::drawBrush(const Vec2d& pointer) {
    std::vector<TrustDab> dabs = stroke_;
    if (const std::optional<TrustDab> under = dabAt(pointer)) {
        dabs.push_back(*under);
    }
    std::vector<std::pair<Vec2d, Vec2d>> middlesAndRims;
    for (const TrustDab& dab : photo_ != nullptr ? dabs : std::vector<TrustDab>()) {
        const Vec3d ray = dab.centre - photo_->eye();
        const Vec3d upward = ray.cross(Vec3d::UnitZ()).cross(ray).normalized();
        const std::optional<Vec2d> middle = photo_->placeOf(dab.centre);
        if (const std::optional<Vec2d> rim = photo_->placeOf(dab.centre + dab.radius * upward); middle && rim) {
            middlesAndRims.emplace_back(*middle, *rim);
        }
    }
    const QColor colour = brush_->currentIndex() == 1 ? theme::good : theme::failure;
    view().setOverlay([middlesAndRims, colour](QPainter& painter, const auto& toWidget) {
        painter.setPen(colour);
        painter.setBrush(QColor(colour.red(), colour.green(), colour.blue(), 50));
        for (const auto& [middle, rim] : middlesAndRims) {
            const double radius = QLineF(toWidget(middle), toWidget(rim)).length();
            painter.drawEllipse(toWidget(middle), radius, radius);
        }
    });
}

} // namespace penumbra
