#include "widgets/import/model_rows.h"

#include "projects/assets/model_import.h"

namespace penumbra {

void ModelRows::addUnit(Form& form, const Field<PlacedModel>& model) {
    const std::vector<LengthUnit> units = lengthUnits();
    QStringList names;
    for (const LengthUnit& unit : units) {
        names << unit.name;
    }
    const Field<double> metres = model / &PlacedModel::metresPerUnit;
    const auto chosen = [units, metres](Project& project) {
        const auto found = std::ranges::find(units, metres.in(project), &LengthUnit::metres);
        return found == units.end() ? -1 : static_cast<int>(found - units.begin());
    };
    const auto fromFile = [model](Project& project) { return model.in(project).shape == Shape::File; };
    const QString hint = tr("What 1 in the file stands for. glTF and FBX files are in metres already.");
    form.showWhile(fromFile);
    form.addChoice(
        {"unit", tr("Unit"), hint},
        {chosen, [units, metres](Project& project, int choice) { metres.in(project) = units.at(choice).metres; }},
        names);
    form.showWhile([fromFile, chosen](Project& project) { return fromFile(project) && chosen(project) < 0; });
    form.addNumber({"metresPerUnit", tr("Own unit"), hint}, metres, {1e-9, 1e6, 0.001, 9, tr(" m")});
    form.showWhile({});
}

void ModelRows::addRole(Form& form, const Field<PlacedModel>& model) {
    const Field<RealRole> role = model / &PlacedModel::role;
    form.addHeading(tr("Role"));
    form.addFlag({"hides", tr("Hides objects behind it"), tr("Otherwise they show through, as through glass")},
                 role / &RealRole::hides);
    form.addFlag({"casts", tr("Casts shadows"), tr("Otherwise it blocks no light, though the probe still lies on it")},
                 role / &RealRole::casts);
    form.addFlag({"receives", tr("Receives shadows"), tr("Otherwise it stays as it was filmed")},
                 role / &RealRole::receives);
}

} // namespace penumbra
