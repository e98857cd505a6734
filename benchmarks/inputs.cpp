// Usage: inputs
// What ten times the usual input costs each reader. Prints a Markdown table.

#include "core/io/files.h"
#include "core/io/picture_file.h"
#include "core/io/probe_file.h"
#include "core/io/table_file.h"
#include "projects/project_files.h"

#include <QTemporaryDir>

#include <ctime>
#include <iostream>
#include <random>

using namespace penumbra;

namespace {

struct InputKind {
    const char* name;
    const char* file;
    int usual;
    std::function<void(const Path&, int)> write;
    std::function<void(const Path&, Warnings&)> read;
};

void writePoses(const Path& file, int rows) {
    QByteArray text = "seconds,pan,tilt\n";
    for (int row = 0; row < rows; ++row) {
        text += QByteArray::number(row / 50.0, 'f', 2) + ",12.3456,-7.8912\n";
    }
    writeBytes(file, text);
}

void readPoses(const Path& file, Warnings& warnings) {
    const Table table(file, {{"seconds"}, {"pan"}, {"tilt"}}, warnings);
    for (int row = 0; row < table.rowCount(); ++row) {
        std::ignore = table.number(row, "pan");
    }
}

Project crowded(const Path& file, int objects) {
    writeBytes(file.parent_path() / "a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    Project project;
    for (int i = 0; i < objects; ++i) {
        project.virtualObjects.push_back({.model = {"Object " + std::to_string(i), file.parent_path() / "a.obj"}});
    }
    return project;
}

/// A strip.
void writeObj(const Path& file, int triangles) {
    QByteArray text;
    for (int i = 0; i < triangles + 2; ++i) {
        text += "v " + QByteArray::number(i) + (i % 2 == 0 ? " 0 0\n" : " 1 0\n");
    }
    for (int i = 1; i <= triangles; ++i) {
        text += QString("f %1 %2 %3\n").arg(i + i % 2).arg(i + 1 - i % 2).arg(i + 2).toLatin1();
    }
    writeBytes(file, text);
}

void writeGlb(const Path& file, int parts) {
    Warnings warnings;
    writeObj(file.parent_path() / "part.obj", 100);
    Model model = readModel(file.parent_path() / "part.obj", UpAxis::Z, warnings);
    model.meshes.resize(parts, Mesh(model.meshes.front()));
    writeModel(file, model);
}

void writeNoise(const Path& file, int pixels) {
    std::mt19937 random(1);
    const int height = static_cast<int>(std::sqrt(pixels / 2));
    if (extensionOf(file) == ".exr") {
        RgbImage probe(2 * height, height, Rgb::Zero());
        std::ranges::generate(probe.pixels, [&] { return Rgb::Constant(1 + random() % 64); });
        writeProbe(file, probe);
    } else {
        Frame frame(2 * height, height, 4, SampleType::U8);
        std::ranges::generate(frame.bytes, [&] { return 100 + random() % 8; });
        writePicture(file, frame);
    }
}

/// Processor time, the least of three.
double costMs(const InputKind& kind, int size) {
    const QTemporaryDir folder;
    const Path file = toPath(folder.filePath(kind.file));
    kind.write(file, size);
    double least = std::numeric_limits<double>::max();
    for (int round = 0; round < 3; ++round) {
        Warnings warnings;
        const std::clock_t start = std::clock();
        kind.read(file, warnings);
        least = std::min(least, 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    return least;
}

void printCosts() {
    const auto open = [](const Path& file, Warnings& warnings) { openProject(file, warnings); };
    const auto model = [](const Path& file, Warnings& warnings) { readModel(file, UpAxis::Z, warnings); };
    const std::vector<InputKind> kinds{
        {"rows of a table", "poses.csv", 30'000, writePoses, readPoses},
        {"objects in a scene file", "scene.json", 100,
         [](const Path& file, int count) { exportScene(crowded(file, count), file); }, open},
        {"objects in a project", manifestName, 100,
         [](const Path& file, int count) {
             Warnings warnings;
             saveProject(crowded(file, count), file.parent_path(), warnings);
         },
         open},
        {"triangles of an OBJ model", "model.obj", 100'000, writeObj, model},
        {"parts of a glTF model", "model.glb", 200, writeGlb, model},
        {"pixels of a PNG", "plate.png", 2'000'000, writeNoise,
         [](const Path& file, Warnings& warnings) { readPicture(file, false, warnings); }},
        {"pixels of a probe", "probe.exr", 500'000, writeNoise,
         [](const Path& file, Warnings& warnings) { readProbe(file, warnings); }}};
    std::cout << "| input | usual size | its cost, ms | ten times that costs |\n| --- | --- | --- | --- |\n";
    for (const InputKind& kind : kinds) {
        const double usual = costMs(kind, kind.usual);
        std::cout << QString::asprintf("| %s | %d | %.1f | %.1f times |\n", kind.name, kind.usual, usual,
                                       costMs(kind, 10 * kind.usual) / usual)
                         .toStdString()
                  << std::flush;
    }
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    try {
        printCosts();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
