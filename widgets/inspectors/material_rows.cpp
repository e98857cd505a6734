#include "widgets/inspectors/pages.h"

namespace penumbra {
namespace {

struct MaterialPreset {
    QString name;
    PlainMaterial material;
    bool ownColour = true; ///< otherwise it keeps the colour that was chosen

    [[nodiscard]] PlainMaterial appliedTo(const PlainMaterial& before) const {
        PlainMaterial result = material;
        result.albedo = ownColour ? material.albedo : before.albedo;
        return result;
    }
};

std::vector<MaterialPreset> materialPresets() {
    return {{Pages::tr("Matt paint"), {}, false},
            {Pages::tr("Glossy plastic"), {.roughness = 0.2}, false},
            {Pages::tr("Brushed steel"), {.albedo = {0.56, 0.57, 0.58}, .metallic = 1, .roughness = 0.45}},
            {Pages::tr("Chrome"), {.albedo = {0.55, 0.56, 0.55}, .metallic = 1, .roughness = 0.05}},
            {Pages::tr("Gold"), {.albedo = {1, 0.77, 0.34}, .metallic = 1, .roughness = 0.25}},
            {Pages::tr("Bronze"), {.albedo = {0.6, 0.36, 0.16}, .metallic = 1, .roughness = 0.4}},
            {Pages::tr("Mirror"), {.albedo = Vec3d::Constant(0.02), .specular = 0.9}},
            {Pages::tr("Lamp"), {.albedo = Vec3d::Constant(0.8), .emission = {2, 1.6, 1}}}};
}

/// The model's own comes first, and one that is no preset last.
Binding<int> presetChoice(const Field<std::optional<PlainMaterial>>& field,
                          const std::vector<MaterialPreset>& presets) {
    return {[field, presets](Project& project) {
                const std::optional<PlainMaterial>& now = field.in(project);
                const auto isIt = [&](const MaterialPreset& preset) { return preset.appliedTo(*now) == *now; };
                return now ? 1 + static_cast<int>(std::ranges::find_if(presets, isIt) - presets.begin()) : 0;
            },
            [field, presets](Project& project, int choice) {
                std::optional<PlainMaterial>& now = field.in(project);
                if (choice == 0) {
                    now.reset();
                    return;
                }
                now = now.value_or(PlainMaterial());
                if (choice <= std::ssize(presets)) {
                    now = presets[choice - 1].appliedTo(*now);
                }
            }};
}

/// The strongest channel of the emission. One that starts from nothing takes the surface's colour.
Binding<double> glowStrength(const Field<PlainMaterial>& field) {
    return {[field](Project& project) { return field.in(project).emission.maxCoeff(); },
            [field](Project& project, double strength) {
                PlainMaterial& material = field.in(project);
                const Vec3d tint = material.emission.maxCoeff() > 0 ? material.emission : material.albedo;
                material.emission = strength * (tint.maxCoeff() > 0 ? Vec3d(tint / tint.maxCoeff()) : Vec3d::Ones());
            }};
}

} // namespace

void Pages::addMaterialRows(Form& form, const Field<std::optional<PlainMaterial>>& optional) {
    const Field<PlainMaterial> material = valueOf(optional);
    const Range share{0, 1, 0.01, 2};
    const std::vector<MaterialPreset> presets = materialPresets();
    QStringList names{tr("The model's own")};
    for (const MaterialPreset& preset : presets) {
        names << preset.name;
    }
    form.addHeading(tr("Material"));
    form.addChoice({"materialPreset", tr("Preset")}, presetChoice(optional, presets), names << tr("Custom"));
    form.addSwitchedSection({"material", tr("Replace the model's own")}, presenceOf(optional));
    form.addColour({"albedo", tr("Colour"), tr("Its albedo: the share of the light that it gives back")},
                   material / &PlainMaterial::albedo);
    form.addSlider({"metallic", tr("Metallic")}, material / &PlainMaterial::metallic, share);
    form.addSlider({"roughness", tr("Roughness"), tr("0 is polished, and 1 is matte")},
                   material / &PlainMaterial::roughness, share);
    form.addSlider({"specular", tr("Mirror"), tr("The strength of a mirror term, added to the rest")},
                   material / &PlainMaterial::specular, share);
    form.addSlider({"glow", tr("Glow"), tr("Light of its own; 1 is the video's white")}, glowStrength(material),
                   {0, 10, 0.05, 2});
    form.addVector({"emission", tr("Emission"), tr("The glow's red, green and blue")},
                   material / &PlainMaterial::emission, {0, 10'000, 0.1, 3});
    form.showWhile({});
}

} // namespace penumbra
