#include "projects/real_site.h"

#include "projects/placed_model.h"
#include "projects/project_text.h"

namespace penumbra {

Model readRealSite(const std::vector<PlacedModel>& realModels, Warnings& warnings, const Progress& progress) {
    Model inWorld;
    double done = 0;
    for (const PlacedModel& placed : realModels) {
        progress.report(ProjectText::tr("Reading %1").arg(toQString(placed.file.filename())),
                        done++ / realModels.size());
        if (placed.visible) {
            for (Mesh& mesh : readPlacedModel(placed, warnings).meshes) {
                transform(mesh, worldFromObject(placed.placement));
                if (placed.albedo) {
                    mesh.material.baseColour = placed.albedo->cast<float>();
                    mesh.material.baseColourTexture = {};
                    for (Vertex& vertex : mesh.vertices) {
                        vertex.colour = Rgb::Ones();
                    }
                }
                inWorld.meshes.push_back(std::move(mesh));
            }
        }
    }
    return inWorld;
}

} // namespace penumbra
