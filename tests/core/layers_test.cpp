#include "tests/core/fixtures.h"

#include <QRegularExpression>

using namespace penumbra;
using namespace penumbra::test;

class LayersTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void eachLayerIncludesOnlyThoseBeforeIt() {
        const QStringList layers{"core", "projects", "calibration", "capture", "shaders", "render", "widgets", "app"};
        const QRegularExpression include("#\\s*include\\s*[\"<]([^/\">]+)/");
        int files = 0;
        for (const QString& layer : layers) {
            std::error_code absent;
            for (const auto& entry : std::filesystem::recursive_directory_iterator(sourcePath(toPath(layer)), absent)) {
                if (entry.path().extension() != ".h" && entry.path().extension() != ".cpp") {
                    continue;
                }
                ++files;
                for (const auto& match : include.globalMatch(QString::fromUtf8(readBytes(entry.path())))) {
                    const QString folder = match.captured(1);
                    QVERIFY2(layers.indexOf(folder) <= layers.indexOf(layer) && folder != ".." && folder != "tests",
                             qPrintable(toQString(entry.path()) + " includes from " + folder));
                }
            }
        }
        QVERIFY(files > 50);
    }

    /// The linker would merge the inline members of two such classes without a word.
    void noTwoHeadersDefineOneClass() {
        const QRegularExpression definition("^(?:class|struct) (\\w+) [{:]", QRegularExpression::MultilineOption);
        const QRegularExpression space("^namespace ([\\w:]+) \\{", QRegularExpression::MultilineOption);
        QSet<QString> names;
        for (const char* layer : {"core", "projects", "calibration", "capture", "render", "widgets", "app"}) {
            for (const auto& entry : std::filesystem::recursive_directory_iterator(sourcePath(layer))) {
                const QString text = entry.path().extension() == ".h" ? QString::fromUtf8(readBytes(entry.path())) : "";
                for (const auto& match : definition.globalMatch(text)) {
                    const QString name = space.match(text).captured(1) + "::" + match.captured(1);
                    QVERIFY2(!names.contains(name), qPrintable(name));
                    names.insert(name);
                }
            }
        }
        QVERIFY(names.contains("penumbra::Renderer"));
    }
};

PENUMBRA_TEST(LayersTest)
#include "layers_test.moc"
