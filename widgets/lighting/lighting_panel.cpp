#include "widgets/lighting/lighting_panel.h"

#include "render/session/project_edits.h"
#include "widgets/lighting/light_counts.h"
#include "widgets/lighting/probe_view.h"
#include "widgets/window/theme.h"

#include <QCheckBox>
#include <QComboBox>

namespace penumbra {

LightingPanel::LightingPanel(Document& document, LiveLoop& live, QWidget* parent)
    : Form(document, parent), live_(live), presets_(new QComboBox), comparisons_(new QComboBox),
      difference_(new QCheckBox(tr("Show their difference"))) {
    setObjectName("lightingPanel");
    addLightRows();
    addQualityRows();
    addPresetRows();
    addComparisonRows();
    connect(&live, &LiveLoop::statusChanged, this, [this] {
        if (chart_ != live_.status().loaded.probe) {
            chart_ = live_.status().loaded.probe;
            refresh();
        }
    });
}

int LightingPanel::selectedLight() const {
    const std::optional<Vec3>& direction = document().selectedLight();
    return chart_ && direction ? chart_->lightSet->lightAt(*direction) : -1;
}

QString LightingPanel::describeSelectedLight() const {
    const int index = selectedLight();
    if (index < 0) {
        return tr("Click a light to solo, mute or trim it.");
    }
    const Light& light = chart_->lightSet->lights.at(index);
    const QString words = light.position ? tr("Selected light: %1%, %2° wide, on a real surface.")
                                         : tr("Selected light: %1%, %2° wide, far away.");
    return words.arg(100 * chart_->shares.at(index), 0, 'f', 1).arg(qRound(2 * degrees(light.radiusRad)));
}

template <class T>
Binding<T> LightingPanel::trimBinding(T LightTrim::* member) {
    return {
        [this, member](Project& project) { return trimOf(project.settings.trims, *chart_, selectedLight()).*member; },
        [this, member](Project& project, const T& value) {
            // A field that is being hidden still hands in what was typed.
            if (const int light = selectedLight(); light >= 0) {
                LightTrim trim = trimOf(project.settings.trims, *chart_, light);
                trim.*member = value;
                setTrim(project.settings.trims, *chart_, light, trim);
            }
        }};
}

void LightingPanel::addLightRows() {
    auto* probe = new ProbeView(document(), live_, theme::panel);
    QSizePolicy shapedLikeTheMap(QSizePolicy::Expanding, QSizePolicy::Preferred);
    shapedLikeTheMap.setHeightForWidth(true);
    probe->setSizePolicy(shapedLikeTheMap);
    addRow({"probeView"}, probe);
    showWhile([this](Project&) { return chart_ != nullptr; });
    addNote("shadowedShare", [this](Project&) {
        return tr("Shadow maps cover %1% of the power.").arg(qRound(100 * chart_->lightSet->shadowedShare()));
    });
    addNote("lightFacts", [this](Project&) { return describeSelectedLight(); });

    showWhile([this](Project&) { return selectedLight() >= 0; });
    auto* number = new NumberBox({1, Quality::mostLights, 1, 0});
    connect(number, &NumberBox::valueChanged, this, [this](double value) {
        if (chart_) {
            document().selectLight(chart_->anchors[std::min<std::size_t>(qRound(value), chart_->anchors.size()) - 1]);
        }
    });
    addRow({"lightNumber", tr("Light"), tr("The arrow keys step through the lights")}, number,
           [this, number](Project&) { number->display(selectedLight() + 1); });
    addSlider({"trim", tr("Trim"), tr("Multiplies this light's power")}, trimBinding(&LightTrim::gain),
              {0, 8, 0.05, 2, tr(" ×"), true});
    addFlag({"solo", tr("Solo"), tr("While any light is solo, the others are dark")}, trimBinding(&LightTrim::solo));
    addFlag({"mute", tr("Mute")}, trimBinding(&LightTrim::mute));

    showWhile([](Project& project) { return !project.settings.trims.empty(); });
    addButton({"resetTrims", tr("Reset All Lights")}, [this] {
        document().edit(tr("Reset All Lights"), [](Project& project) { project.settings.trims.clear(); });
    });
    showWhile({});
}

void LightingPanel::addQualityRows() {
    const auto quality = wholeProject() / &Project::settings / &RenderSettings::quality;
    addHeading(tr("Quality"));
    addLightsSlider(*this);
    addShadowLightsSlider(*this);

    showWhile([](Project& project) { return project.settings.classic; });
    addNote(tr("The classic pipeline is on, under Finish. It has no further settings."));
    showWhile([](Project& project) { return !project.settings.classic; });
    QStringList names;
    QList<int> sizes;
    for (int size = Quality::smallestMapSize; size <= Quality::largestMapSize; size *= 2) {
        names << tr("%1 px").arg(size);
        sizes << size;
    }
    addChoice({"mapSize", tr("Map size"), tr("The side of an object's largest shadow map")},
              quality / &Quality::mapSize, names, sizes);
    addSlider({"softness", tr("Softness"), tr("Scales the width of every light; 1 is true to the probe")},
              quality / &Quality::softness, {0, 4, 0.05, 2, tr(" ×")});
    addSlider({"layerScale", tr("Layer scale"), tr("Pixels of the virtual layer to one of the video")},
              quality / &Quality::layerScale, {0.25, 2, 0.25, 2, tr(" ×")});
    addChoice({"softStep", tr("Soft light"), tr("How finely soft light on real surfaces is computed")},
              quality / &Quality::softStep,
              {tr("Every pixel"), tr("Every 2nd pixel"), tr("Every 4th pixel"), tr("Every 8th pixel")}, {1, 2, 4, 8});
    addChoice({"shadowMethod", tr("Still objects"), tr("How objects without an animation shade the site")},
              wholeProject() / &Project::settings / &RenderSettings::shadows,
              {tr("Shadow maps"), tr("Shadowing planes")});
    addFlag({"bounce", tr("Bounce light off virtual objects")}, quality / &Quality::bounce);
    showWhile({});
}

} // namespace penumbra
