#include "capture/demo/shapes.h"

#include "core/mesh_repair.h"

namespace penumbra::shapes {
namespace {

/// A sheet of cells. It faces the side from which columns run to the right and rows upward.
Mesh sheet(int columns, int rows, const std::function<Vertex(int column, int row)>& vertexAt) {
    Mesh mesh;
    for (int row = 0; row <= rows; ++row) {
        for (int column = 0; column <= columns; ++column) {
            mesh.vertices.push_back(vertexAt(column, row));
            if (row < rows && column < columns) {
                const std::uint32_t here = row * (columns + 1) + column;
                const std::uint32_t above = here + columns + 1;
                mesh.indices.insert(mesh.indices.end(), {here, here + 1, above + 1, here, above + 1, above});
            }
        }
    }
    return mesh;
}

/// The last step gives exactly the angle of the first, so that a seam closes.
float angleOf(int step, int steps) {
    return 2 * pi * (step % steps) / steps;
}

void append(Mesh& whole, const Mesh& part) {
    for (const std::uint32_t index : part.indices) {
        whole.indices.push_back(index + static_cast<std::uint32_t>(whole.vertices.size()));
    }
    whole.vertices.insert(whole.vertices.end(), part.vertices.begin(), part.vertices.end());
}

} // namespace

Mesh rectangle(const Vec3& bottomLeft, const Vec3& right, const Vec3& up) {
    return sheet(1, 1, [&](int column, int row) {
        return Vertex{bottomLeft + right * column + up * row, right.cross(up).normalized(), Vec2(column, 1 - row)};
    });
}

Mesh box(const Vec3& low, const Vec3& high) {
    Mesh mesh;
    const Mat3 sides = (high - low).asDiagonal();
    for (int axis = 0; axis < 3; ++axis) {
        const int first = (axis + 1) % 3;
        const int second = (axis + 2) % 3;
        for (Mesh face : {rectangle(low, sides.col(second), sides.col(first)),
                          rectangle(low + sides.col(axis), sides.col(first), sides.col(second))}) {
            for (Vertex& vertex : face.vertices) {
                vertex.uv = {vertex.position[std::min(first, second)], vertex.position[std::max(first, second)]};
            }
            append(mesh, face);
        }
    }
    return mesh;
}

Mesh lathe(const std::vector<Vec2>& outline, int segments) {
    std::vector<float> travelled{0};
    for (std::size_t i = 1; i < outline.size(); ++i) {
        travelled.push_back(travelled.back() + (outline[i] - outline[i - 1]).norm());
    }
    Mesh mesh = sheet(segments, static_cast<int>(outline.size()) - 1, [&](int column, int row) {
        const float angle = angleOf(column, segments);
        const Vec2& point = outline[row];
        return Vertex{{point.x() * std::cos(angle), point.x() * std::sin(angle), point.y()},
                      Vec3::Zero(),
                      {static_cast<float>(column) / segments, 1 - travelled[row] / travelled.back()}};
    });
    dropUnsoundTriangles(mesh);
    fillMissingNormals(mesh, 35);
    joinIdenticalVertices(mesh);
    return mesh;
}

Mesh ball(float radius, int segments) {
    std::vector<Vec2> outline{{0, -radius}};
    for (int step = 1; 2 * step < segments; ++step) {
        outline.emplace_back(radius * std::sin(angleOf(step, segments)), -radius * std::cos(angleOf(step, segments)));
    }
    outline.emplace_back(0, radius);
    return lathe(outline, segments);
}

Mesh tube(const std::function<Vec3(float)>& curve, float radius, int segments, int sides) {
    return sheet(sides, segments, [&](int side, int segment) {
        constexpr float nudge = 0.02F;
        const float along = angleOf(segment, segments);
        const Vec3 centre = curve(along);
        const Vec3 tangent = (curve(along + nudge) - curve(along - nudge)).normalized();
        const Vec3 across = tangent.cross(curve(along + nudge) + curve(along - nudge) - 2 * centre).normalized();
        const Vec3 normal =
            across * std::cos(angleOf(side, sides)) + tangent.cross(across) * std::sin(angleOf(side, sides));
        return Vertex{centre + radius * normal, normal};
    });
}

Mesh moved(Mesh mesh, const Vec3& offset) {
    transform(mesh, Affine(Eigen::Translation3f(offset)));
    return mesh;
}

void add(Model& model, const std::string& name, const Material& material, const std::vector<Mesh>& parts) {
    Mesh& mesh = model.meshes.emplace_back(name);
    mesh.material = material;
    for (const Mesh& part : parts) {
        append(mesh, part);
    }
}

Material matte(const Rgb& colour, const Texture& texture) {
    return {.baseColour = colour, .dielectricSpecular = 0, .baseColourTexture = texture};
}

} // namespace penumbra::shapes
