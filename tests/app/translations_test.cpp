#include "core/io/files.h"
#include "tests/app/program_run.h"
#include "tests/support/registry.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace penumbra;

class TranslationsTest : public QObject {
    Q_OBJECT

    /// What a translation must carry over: the places for values, and the patterns of file dialogs.
    static QSet<QString> fixedPartsOf(const QString& text) {
        static const QRegularExpression fixed(R"(%L?(\d+|n)|\*\.\w+|\[\*\])");
        QSet<QString> parts;
        for (const auto& match : fixed.globalMatch(text)) {
            parts << match.captured();
        }
        return parts;
    }

    static QStringList faultsIn(const Path& catalogue, int& texts) {
        QStringList faults;
        QString source;
        QXmlStreamReader xml(readBytes(catalogue));
        for (bool plural = false; !xml.atEnd();) {
            if (xml.readNext() != QXmlStreamReader::StartElement) {
                continue;
            }
            if (xml.attributes().value("type") == u"unfinished") {
                faults << "missing: " + source;
            } else if (xml.name() == u"message") {
                plural = xml.attributes().hasAttribute("numerus");
            } else if (xml.name() == u"source") {
                source = xml.readElementText();
            } else if (xml.name() == (plural ? u"numerusform" : u"translation")) {
                ++texts;
                if (const QString text = xml.readElementText();
                    text.isEmpty() || fixedPartsOf(text) != fixedPartsOf(source)) {
                    faults << "does not fit: " + source;
                }
            }
        }
        return faults;
    }

private Q_SLOTS:
    void everyStringOfTheSourceIsTranslated() {
        const QTemporaryDir copies;
        std::filesystem::copy(test::sourcePath("translations"), toPath(copies.path()));
        QProcess update;
        update.start(toQString(test::sourcePath("scripts/translations")), {copies.path()});
        QVERIFY(update.waitForFinished(-1) && update.exitCode() == 0);
        // It warns of a string that would be looked up under another context than it is filed under.
        QCOMPARE(update.readAllStandardError(), "");
        for (const QString code : {"en", "da", "de", "ja"}) {
            int texts = 0;
            const QStringList faults = faultsIn(toPath(copies.filePath("penumbra_" + code + ".ts")), texts);
            QVERIFY2(faults.isEmpty(), qPrintable(code + ": " + faults.join('\n')));
            QVERIFY(texts > (code == "en" ? 5 : 2500));
        }
    }

    void theProgramSpeaksTheSystemsLanguage() {
        const auto refusalIn = [](const QString& languages) {
            return test::ProgramRun({"check", "absent.json"}, {"LANGUAGE=" + languages}).errors();
        };
        QVERIFY(refusalIn("da").contains("Filen"));
        QVERIFY(refusalIn("ja").contains("ファイル"));
        QVERIFY(refusalIn("fr:de").contains("Datei"));
        QVERIFY(refusalIn("en:de").contains("The file"));
    }
};

PENUMBRA_TEST(TranslationsTest)
#include "translations_test.moc"
