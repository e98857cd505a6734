#pragma once

#include "core/error.h"

#include <QJsonArray>
#include <QJsonObject>

namespace penumbra {

/// The container of a .gltf or .glb file.
struct GltfDocument {
    QJsonObject json;
    QByteArray binary; ///< the buffer inside a .glb

    /// Refuses a file that is cut off, or whose meshes are compressed. Throws InputError.
    static GltfDocument parse(const QByteArray& bytes, const Path& file);

    /// Names each material by its index and returns them, since Assimp reorders them and drops newer extensions.
    QJsonArray numberMaterials();

    /// Names each node by its index, since Assimp finds a joint by its name, which glTF lets several share.
    void numberNodes();

    [[nodiscard]] QByteArray asText() const;
    [[nodiscard]] QByteArray asBinary() const;
};

} // namespace penumbra
