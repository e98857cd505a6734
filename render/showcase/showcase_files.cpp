#include "render/showcase/showcase_files.h"

#include "core/io/picture_file.h"
#include "projects/showcase/equipment.h"
#include "render/gl/headless_context.h"
#include "render/showcase/exhibit/showcase_text.h"

namespace penumbra {

void writeShowcase(const Project& project, const ShowcaseFileOptions& options, Warnings& warnings,
                   const Progress& progress) {
    using showcase::Text;
    const HeadlessContext context;
    ShowcaseRenderer renderer;
    renderer.setProject(project, warnings, progress, options.request);
    progress.report(Text::tr("Drawing the pictures"), 1);
    renderer.draw(options.request);
    const auto write = [&](const std::string& name, int index, const Frame& picture) {
        progress.throwIfCancelled();
        writePicture(options.folder / (name + '-' + std::to_string(index) + ".png"), picture);
    };
    const Showcase& setup = showcaseOf(project);
    for (int i = 0; i < std::ssize(setup.projectors); ++i) {
        write("projector", i, renderer.projectorPicture(i));
    }
    for (int i = 0; i < std::ssize(setup.observers); ++i) {
        write("view", i, renderer.overlay(i));
        const Shortfall shortfall = renderer.shortfall(i);
        if (options.previews) {
            write("preview", i, renderer.preview(i));
            write("shortfall", i, shortfall.picture);
        }
        if (shortfall.tooDim > 0.02) {
            warnings.push_back({{},
                                Text::tr("The projectors are too dim for %1% of the real surfaces that %2 sees.")
                                    .arg(std::lround(100 * shortfall.tooDim))
                                    .arg(observerName(setup, i)),
                                Text::tr("Dim the virtual lights, or bring a projector nearer or more face-on.")});
        }
    }
}

} // namespace penumbra
