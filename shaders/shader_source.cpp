#include "shaders/shader_source.h"

#include <QFile>

#include <set>
#include <stdexcept>

namespace penumbra {
namespace {

void append(const std::string& name, std::set<std::string>& included, std::string& source) {
    if (!included.insert(name).second) {
        return;
    }
    QFile file(":/shaders/" + QString::fromStdString(name));
    if (!file.open(QIODevice::ReadOnly)) {
        throw std::logic_error("no shader named " + name);
    }
    while (!file.atEnd()) {
        const QByteArray line = file.readLine();
        if (line.startsWith("#include \"")) {
            append(line.split('"').at(1).toStdString(), included, source);
        } else {
            source += line.toStdString();
        }
    }
}

} // namespace

std::string shaderSource(const std::string& name, const std::vector<std::string>& defines) {
    std::string source = "#version 450 core\n";
    for (const std::string& define : defines) {
        source += "#define " + define + "\n";
    }
    std::set<std::string> included;
    append(name, included, source);
    return source;
}

} // namespace penumbra
