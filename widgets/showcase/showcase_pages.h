#pragma once

#include "projects/records/showcase.h"
#include "widgets/forms/form.h"

namespace penumbra {

class LiveLoop;

/// The inspector's pages for a showcase.
class ShowcasePages {
    Q_DECLARE_TR_FUNCTIONS(ShowcasePages)

public:
    // For the one that is selected.
    static void fillProjector(Form& form);
    static void fillObserver(Form& form, LiveLoop& live);
    static void fillLight(Form& form, LiveLoop& live);
    static void fillPane(Form& form, Part part);

    static void fillSettings(Form& form);

    /// For a showcase that has none of that part yet.
    static void fillNone(Form& form, Part part);

    /// For a real model's page.
    static void addAlbedoRows(Form& form, const Field<PlacedModel>& model);

private:
    using NameOf = QString (*)(const Showcase&, std::size_t);

    template <class Entry>
    static Field<Entry> selected(const Form& form, std::vector<Entry> Showcase::* list) {
        return {[&document = form.document(), list](Project& project) -> Entry& {
            return (project.showcase.edit().*list).at(document.selection().index);
        }};
    }

    static void addName(Form& form, const Field<std::string>& name, NameOf nameOf);
    static void addCommandButton(Form& form, const Caption& caption, const char* action);
    static void addOutput(Form& form, const Field<std::string>& output, const QString& hint);
    static void addCameraRows(Form& form, const Field<Camera>& camera);
    static void addTrackerRows(Form& form, const Field<Observer>& observer, LiveLoop& live);

    /// A colour without its strength, and the strength of its strongest channel.
    static void addLightColour(Form& form, const Caption& colour, const Caption& strength, const Field<Vec3d>& field,
                               const Range& range);

    static Range metres() { return {-100'000, 100'000, 0.01, 3}; }
    static QString axes() { return tr("X east, Y north and Z up, in metres"); }
};

} // namespace penumbra
