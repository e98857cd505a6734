// libFuzzer's entry for the parsers that are our own. PENUMBRA_PARSER names one; scripts/fuzz runs them all.

#include "app/remote/osc_packet.h"
#include "calibration/lens/board.h"
#include "calibration/lens/lens_file.h"
#include "capture/trackers/encoder_lines.h"
#include "capture/trackers/freed.h"
#include "capture/trackers/visca.h"
#include "core/io/import/gltf_document.h"
#include "core/io/import/model_checks.h"
#include "core/io/import/model_nesting.h"
#include "core/io/radiance_file.h"
#include "core/io/table_file.h"
#include "core/moment.h"
#include "projects/project_files.h"

#include <QFile>
#include <QTemporaryDir>

#include <iostream>

using namespace penumbra;

namespace {

Path fileOf(const QByteArray& bytes, const char* name) {
    static const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
        throw std::runtime_error("The input cannot be written.");
    }
    return toPath(file.fileName());
}

void fuzzTable(const QByteArray& bytes, Warnings& warnings) {
    const Table table(fileOf(bytes, "table.csv"), {{"name"}, {"x"}, {"y"}, {"z", {}, false}}, warnings);
    for (int row = 0; row < table.rowCount(); ++row) {
        if (!std::isfinite(table.number(row, "x")) || !std::isfinite(table.number(row, "y"))) {
            throw std::logic_error("A number is not finite.");
        }
        std::ignore = csvCell(table.text(row, "name")) + table.unit("z");
    }
}

/// What is accepted must also be written and read again.
void fuzzScene(const QByteArray& bytes, Warnings& warnings) {
    const Path file = fileOf(bytes, "scene.json");
    const Project project = openProject(file, warnings).project;
    try {
        exportScene(project, file);
        openProject(file, warnings);
    } catch (const InputError& error) {
        throw std::logic_error(error.what());
    }
}

/// In two pieces as a stream, and then whole as a datagram.
void fuzzTrackers(const QByteArray& bytes, Warnings& /*warnings*/) {
    FreeDParser freeD;
    EncoderLineParser lines;
    ViscaParser visca;
    for (int turn = 0; const QByteArray& piece : {bytes.left(bytes.size() / 3), bytes.mid(bytes.size() / 3), bytes}) {
        const bool datagram = ++turn == 3;
        freeD.feed(piece, datagram);
        lines.feed(piece, datagram);
        for (const QByteArray& message : visca.feed(piece)) {
            visca::readPositionReply(1, message);
            visca::readMoveCommand(1, message);
            visca::isNotice(message);
        }
    }
    SonyIpPacket::from(bytes);
}

using Parser = void (*)(const QByteArray&, Warnings&);

Parser chosenParser() {
    const std::map<QByteArray, Parser> parsers{
        {"table", fuzzTable},
        {"scene", fuzzScene},
        {"trackers", fuzzTrackers},
        {"manifest", [](const QByteArray& b, Warnings& w) { openProject(fileOf(b, manifestName), w); }},
        {"lens", [](const QByteArray& b, Warnings& w) { readLensFile(fileOf(b, "lens.yml"), w); }},
        {"radiance", [](const QByteArray& b, Warnings&) { readRadiance(fileOf(b, "probe.hdr")); }},
        {"ply", [](const QByteArray& b, Warnings&) { requireWholePly(b, {}); }},
        {"fbx", [](const QByteArray& b, Warnings&) { requireShallowFbx(b, {}); }},
        {"directx", [](const QByteArray& b, Warnings&) { requireShallowDirectX(b, {}); }},
        {"gltf", [](const QByteArray& b, Warnings&) { GltfDocument::parse(b, {}).numberNodes(); }},
        {"osc", [](const QByteArray& b, Warnings&) { decodeOsc(b); }},
        {"words", [](const QByteArray& b, Warnings&) {
             if (const std::optional<Moment> moment = parseMoment(b.toStdString())) {
                 std::ignore = moment->text();
             }
             parseBoard(QString::fromUtf8(b));
         }}};
    const auto found = parsers.find(qgetenv("PENUMBRA_PARSER"));
    if (found == parsers.end()) {
        std::cerr << "Set PENUMBRA_PARSER to the name of a folder in fuzz/seeds.\n";
        std::exit(2);
    }
    return found->second;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const Parser parser = chosenParser();
    Warnings warnings;
    try {
        parser(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)), warnings);
        return 0;
    } catch (const InputError&) {
        return 0; // a refusal is a right answer; any other exception is a finding
    }
}
