#include "core/io/import/gltf_document.h"

#include "core/io/files.h"
#include "core/io/import/model_nesting.h"

#include <QJsonDocument>
#include <QtEndian>

namespace penumbra {
namespace {

constexpr qsizetype fileHeaderBytes = 12;
constexpr qsizetype chunkHeaderBytes = 8;

QByteArray littleEndian(qsizetype value) {
    QByteArray bytes(4, 0);
    qToLittleEndian(static_cast<quint32>(value), bytes.data());
    return bytes;
}

QByteArray chunk(const char* type, QByteArray content, char padding) {
    content.append((4 - content.size() % 4) % 4, padding);
    return littleEndian(content.size()) + QByteArray(type, 4) + content;
}

QByteArray takeChunk(const QByteArray& bytes, qsizetype& at, const Path& file) {
    const qsizetype start = at + chunkHeaderBytes;
    if (start > bytes.size()) {
        throw damagedFile(file);
    }
    at = start + qFromLittleEndian<quint32>(bytes.constData() + at);
    if (at > bytes.size()) {
        throw damagedFile(file);
    }
    return bytes.mid(start, at - start);
}

QJsonArray nameByIndex(QJsonObject& json, const QString& key) {
    QJsonArray items;
    for (const auto& given : json.value(key).toArray()) {
        QJsonObject item = given.toObject();
        item["name"] = QString::number(items.size());
        items.append(item);
    }
    json[key] = items;
    return items;
}

/// A ring of nodes has no end, and so is too deep as well.
void requireShallowNodes(const QJsonArray& nodes, const Path& file) {
    std::vector<int> parents(nodes.size(), -1);
    for (int index = 0; index < nodes.size(); ++index) {
        for (const auto& child : nodes.at(index).toObject().value("children").toArray()) {
            const int number = child.toInt(-1);
            if (number < 0 || number >= nodes.size() || std::exchange(parents[number], index) >= 0) {
                throw damagedFile(file, FileText::tr("a node is missing, or has two parents"));
            }
        }
    }
    for (int above : parents) {
        for (int depth = 1; above >= 0; above = parents[above]) {
            if (++depth > deepestModelNesting) {
                throw tooDeeplyNested(file);
            }
        }
    }
}

} // namespace

GltfDocument GltfDocument::parse(const QByteArray& bytes, const Path& file) {
    GltfDocument document;
    QByteArray text = bytes;
    if (bytes.startsWith("glTF")) {
        qsizetype at = fileHeaderBytes;
        text = takeChunk(bytes, at, file);
        if (at < bytes.size()) {
            document.binary = takeChunk(bytes, at, file);
        }
    }
    while (text.endsWith('\0')) {
        text.chop(1);
    }
    document.json = QJsonDocument::fromJson(text).object();
    if (!document.json.value("asset").toObject().value("version").toString().startsWith('2')) {
        throw InputError(file, FileText::tr("The file is cut off, or is not a glTF 2 model."),
                         FileText::tr("Copy or export it again."));
    }
    const QJsonArray required = document.json.value("extensionsRequired").toArray();
    for (const char* extension : {"KHR_draco_mesh_compression", "EXT_meshopt_compression", "KHR_mesh_quantization"}) {
        if (required.contains(extension)) {
            throw InputError(file, FileText::tr("The model's meshes are compressed with %1.").arg(extension),
                             FileText::tr("Export it without compression."));
        }
    }
    requireShallowNodes(document.json.value("nodes").toArray(), file);
    return document;
}

QJsonArray GltfDocument::numberMaterials() {
    return nameByIndex(json, "materials");
}

void GltfDocument::numberNodes() {
    nameByIndex(json, "nodes");
}

QByteArray GltfDocument::asText() const {
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

QByteArray GltfDocument::asBinary() const {
    const QByteArray chunks = chunk("JSON", asText(), ' ') + chunk("BIN", binary, '\0');
    return "glTF" + littleEndian(2) + littleEndian(fileHeaderBytes + chunks.size()) + chunks;
}

} // namespace penumbra
