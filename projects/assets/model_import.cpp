#include "projects/assets/model_import.h"

#include "core/io/files.h"
#include "projects/project_text.h"

#include <set>

namespace penumbra {
namespace {

/// The area that lies flat at the low end of an axis, as a share of the box's face there.
float footShare(const Model& model, const Box& bounds, int axis) {
    const float level = bounds.min()[axis] + 0.005F * bounds.sizes().maxCoeff();
    float area = 0;
    for (const Mesh& mesh : model.meshes) {
        for (std::size_t i = 0; i + 2 < mesh.indices.size(); i += 3) {
            const Vec3& a = mesh.vertices[mesh.indices[i]].position;
            const Vec3& b = mesh.vertices[mesh.indices[i + 1]].position;
            const Vec3& c = mesh.vertices[mesh.indices[i + 2]].position;
            if (std::max({a[axis], b[axis], c[axis]}) <= level) {
                area += std::abs((b - a).cross(c - a)[axis]) / 2;
            }
        }
    }
    return area / std::max(bounds.sizes()[(axis + 1) % 3] * bounds.sizes()[(axis + 2) % 3], 1e-30F);
}

/// Models are made to stand on their origin, and most have a flat foot. Failing both, the format's habit decides.
UpAxis likelyUp(const Path& file, const Model& model) {
    const Box bounds = model.bounds();
    const auto evidence = [&](int axis) {
        const bool onOrigin = std::abs(bounds.min()[axis]) <= 0.02F * bounds.sizes().maxCoeff();
        return (onOrigin ? 1.0F : 0.0F) + std::min(footShare(model, bounds, axis), 0.8F);
    };
    const bool habitIsY = extensionOf(file) == ".obj" || extensionOf(file) == ".x";
    return evidence(1) - evidence(2) + (habitIsY ? 0.15F : -0.15F) > 0 ? UpAxis::Y : UpAxis::Z;
}

/// The largest usual unit in which the thing is not absurdly large. STL is for printers, which work in millimetres.
double likelyUnit(const Path& file, float longestSide, bool real) {
    const float mostMetres = real ? 150 : 20;
    if (longestSide <= mostMetres) {
        return 1;
    }
    return longestSide <= (real ? 2000 : 400) && extensionOf(file) != ".stl" ? 0.01 : 0.001;
}

} // namespace

bool isModelFile(const Path& file) {
    return statesUnitAndUp(file) || std::set<std::string>{".obj", ".ply", ".stl", ".x"}.contains(extensionOf(file));
}

bool statesUnitAndUp(const Path& file) {
    return std::set<std::string>{".gltf", ".glb", ".fbx"}.contains(extensionOf(file));
}

std::vector<LengthUnit> lengthUnits() {
    return {{ProjectText::tr("Metres"), 1},
            {ProjectText::tr("Centimetres"), 0.01},
            {ProjectText::tr("Millimetres"), 0.001},
            {ProjectText::tr("Inches"), 0.0254},
            {ProjectText::tr("Feet"), 0.3048}};
}

PlacedModel proposeImport(const Path& file, const Model& asRead, bool real) {
    if (statesUnitAndUp(file)) {
        return {.file = file};
    }
    return {.file = file,
            .up = likelyUp(file, asRead),
            .metresPerUnit = likelyUnit(file, asRead.bounds().sizes().maxCoeff(), real)};
}

Affine uprightFromRead(const PlacedModel& placed) {
    const bool turns = placed.up == UpAxis::Y && !statesUnitAndUp(placed.file);
    return worldFromObject({.rotationDeg = placed.placement.rotationDeg}) *
           worldFromObject({.rotationDeg = {turns ? 90.0 : 0.0, 0, 0}, .scale = Vec3d::Constant(placed.metresPerUnit)});
}

Box boundsAfter(const Model& model, const Affine& newFromOld) {
    Box box;
    for (const Mesh& mesh : model.meshes) {
        for (const Vertex& vertex : mesh.vertices) {
            box.extend(newFromOld * vertex.position);
        }
    }
    return box;
}

std::string unusedName(const Project& project, const std::string& wanted) {
    std::set<std::string> used;
    const auto note = [&](const PlacedModel& model) {
        used.insert(model.name.empty() ? model.file.stem().string() : model.name);
    };
    std::ranges::for_each(project.realModels, note);
    std::ranges::for_each(project.virtualObjects, note, &VirtualObject::model);
    std::string name = wanted;
    for (int number = 2; used.contains(name); ++number) {
        name = wanted + ' ' + std::to_string(number);
    }
    return name;
}

} // namespace penumbra
