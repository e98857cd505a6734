#include "calibration/lens/lens_entries.h"

#include "calibration/lens/lens_text.h"
#include "core/io/files.h"
#include "core/io/text_file.h"

#include <QRegularExpression>
#include <QXmlStreamReader>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

#include <sstream>

namespace penumbra {
namespace {

QString entryName(const QString& key) {
    static const QRegularExpression others("[^a-z0-9]");
    return key.toLower().remove(others);
}

QStringList entryWords(const QString& text) {
    return text.simplified().remove('"').split(' ', Qt::SkipEmptyParts);
}

/// `budget` counts nodes down, since an alias may make a small file endless.
void addYamlEntries(const YAML::Node& node, int depth, int& budget, std::vector<LensEntry>& entries) {
    if (depth > 8 || --budget < 0) {
        return;
    }
    if (node.IsScalar()) {
        entries.back().words << QString::fromStdString(node.Scalar());
        return;
    }
    for (const auto& child : node) {
        if (node.IsSequence()) {
            addYamlEntries(child, depth + 1, budget, entries);
        } else {
            const YAML::Node value = child.second;
            entries.push_back({entryName(QString::fromStdString(child.first.Scalar())), {}});
            const bool matrix = value.IsMap() && value["data"];
            addYamlEntries(matrix ? value["data"] : value, depth + 1, budget, entries);
            if (matrix && value["rows"] && value["cols"]) {
                entries.back().statedCount = value["rows"].as<double>(0) * value["cols"].as<double>(0);
            }
        }
    }
}

/// After a stray comma yaml-cpp finds an empty document at the same place for ever, until the memory is full.
class YamlStallGuard : public YAML::EventHandler {
public:
    void OnDocumentStart(const YAML::Mark& mark) override {
        if (std::exchange(lastStart_, mark.pos) == mark.pos) {
            throw YAML::ParserException(mark, YAML::ErrorMsg::UNKNOWN_TOKEN);
        }
    }
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark&, YAML::anchor_t) override {}
    void OnAlias(const YAML::Mark&, YAML::anchor_t) override {}
    void OnScalar(const YAML::Mark&, const std::string&, YAML::anchor_t, const std::string&) override {}
    void OnSequenceStart(const YAML::Mark&, const std::string&, YAML::anchor_t, YAML::EmitterStyle::value) override {}
    void OnSequenceEnd() override {}
    void OnMapStart(const YAML::Mark&, const std::string&, YAML::anchor_t, YAML::EmitterStyle::value) override {}
    void OnMapEnd() override {}

private:
    int lastStart_ = -1;
};

std::vector<LensEntry> yamlEntries(QString text, const Path& file) {
    // OpenCV's first line is not YAML, its JSON may hold comments, and what is copied from the web brings its fence.
    text.remove(QRegularExpression(R"(^[ \t]*(%YAML|//|```).*$)", QRegularExpression::MultilineOption));
    text.replace(QChar::Nbsp, ' ').replace('\t', "    ");
    std::vector<LensEntry> entries(1);
    try {
        std::istringstream stream(text.toStdString());
        YamlStallGuard guard;
        for (YAML::Parser trial(stream); trial.HandleNextDocument(guard);) {
        }
        int budget = 1'000'000;
        for (const YAML::Node& document : YAML::LoadAll(text.toStdString())) {
            addYamlEntries(document, 0, budget, entries);
        }
    } catch (const YAML::Exception& error) {
        throw InputError(
            file,
            LensText::tr("Line %1 cannot be read: %2.").arg(error.mark.line + 1).arg(QString::fromStdString(error.msg)),
            LensText::tr("Mend that line, or export the calibration again."));
    }
    return entries;
}

std::vector<LensEntry> xmlEntries(const QString& text, const Path& file) {
    const QStringList ofMatrix{"rows", "cols", "dt", "data"};
    std::vector<LensEntry> entries(1);
    QXmlStreamReader xml(text);
    QString element;
    while (!xml.atEnd()) {
        xml.readNext();
        if (xml.isStartElement()) {
            element = entryName(xml.name().toString());
            if (!ofMatrix.contains(element)) {
                entries.push_back({element, {}});
            }
        } else if (xml.isCharacters() && (element == "data" || !ofMatrix.contains(element))) {
            entries.back().words << entryWords(xml.text().toString());
        }
    }
    if (xml.hasError()) {
        throw damagedFile(file, xml.errorString());
    }
    return entries;
}

/// A name on one line, and its numbers on the lines below.
std::vector<LensEntry> ostEntries(const QString& text) {
    std::vector<LensEntry> entries(1);
    for (const QString& line : text.split('\n')) {
        const QString content = line.section('#', 0, 0).trimmed();
        if (content.isEmpty()) {
            continue;
        }
        if (content[0].isLetter() || content[0] == '[') {
            entries.push_back({entryName(content), {}});
        } else {
            entries.back().words << entryWords(content);
        }
    }
    return entries;
}

} // namespace

std::vector<LensEntry> readLensEntries(const Path& file) {
    const QString text = readText(file);
    if (text.trimmed().startsWith('<')) {
        return xmlEntries(text.trimmed(), file);
    }
    const QRegularExpression ostSection(R"(^\s*\[image\]\s*$)", QRegularExpression::MultilineOption |
                                                                    QRegularExpression::CaseInsensitiveOption);
    return text.contains(ostSection) ? ostEntries(text) : yamlEntries(text, file);
}

} // namespace penumbra
