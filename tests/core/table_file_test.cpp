#include "core/io/table_file.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

class TableFileTest : public QObject {
    Q_OBJECT

    Table tableOf(const QByteArray& text) {
        warnings_.clear();
        return {scratch_.write("points.csv", text),
                {{"name", {"id"}}, {"x", {"east"}}, {"y", {}}, {"z", {}, false}},
                warnings_};
    }

    Scratch scratch_;
    Warnings warnings_;

private Q_SLOTS:
    void aTableReadsTheSameHoweverItWasSaved_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::newRow("plain") << QByteArray("name,x,y\ndoor,1.5,-2\n#2,0.25,1234\n");
        QTest::newRow("German") << QByteArray("\xEF\xBB\xBFName;X;Y\r\ndoor;1,5;-2\r\n#2;0,25;1234\r\n;;\r\n");
        QTest::newRow("titled") << QByteArray("sep=;\nSurvey, hall 2\n\nID;East (m);y [m]\n\ndoor;1.5;-2\n#2;1/4;1234");
        QTest::newRow("tabs, reordered") << QByteArray("y\tnote\tx\tname\n-2\ta, b\t1,5\tdoor\n1234\t\t0,25\t#2\n");
        QTest::newRow("quoted") << QByteArray(
            "\"name\", \"x\", \"y\"\n\"door\", \"1,5\", \"\u22122\"\n#2,\"0,25\",1234,,\n");
        QTest::newRow("joined") << QByteArray("# name,x,y\ndoor,1.5,-2\n# second day\nname,x,y\n#2,2.5e-1,+1234\n");
    }

    void aTableReadsTheSameHoweverItWasSaved() {
        QFETCH(QByteArray, text);
        const Table table = tableOf(text);
        QCOMPARE(table.rowCount(), 2);
        QCOMPARE(table.text(0, "name") + table.text(1, "name"), "door#2");
        QCOMPARE(Vec2d(table.number(0, "x"), table.number(0, "y")), Vec2d(1.5, -2));
        QCOMPARE(Vec2d(table.number(1, "x"), table.number(1, "y")), Vec2d(0.25, 1234));
        QVERIFY(!table.has("z") && warnings_.empty());
    }

    void whatNeedsAGuessIsRefused() {
        VERIFY_REFUSED(tableOf("name,x\na,1\n"), "no column \"y\"");
        VERIFY_REFUSED(tableOf("name,x,east,y\na,1,1,2\n"), "More than one column");
        VERIFY_REFUSED(tableOf("name,x,y\n\na,1,5,2\n"), "Line 3 has 4 cells");
        VERIFY_REFUSED(std::ignore = tableOf("name,x,y\na,\"1,234\",2\n").number(0, "x"), "thousands or decimals");
        VERIFY_REFUSED(std::ignore = tableOf("name;x;y\na;1.234;2,5\n").number(0, "x"), "thousands or decimals");
        VERIFY_REFUSED(std::ignore = tableOf("name,x,y\na,1\n").number(0, "y"), "no value");
        VERIFY_REFUSED(tableOf("name,x,y\n#VALUE!,1,2\n"), "Line 2 starts with the spreadsheet's error");
        for (const char* cell : {"nan", "inf", "1/0", "2 m", "1.234,5"}) {
            VERIFY_REFUSED(std::ignore = tableOf(QByteArray("name;x;y\na;0;") + cell).number(0, "y"), "not a number");
        }
    }

    void unitsAndRowsLeftOutAreTold() {
        const Table table = tableOf("name,X (MM),y\n# old,1,2\na,3,4\n");
        QCOMPARE(table.unit("x"), "mm");
        QCOMPARE(table.line(0), 3);
        QVERIFY(mentions(warnings_, "Line 2"));
    }

    void anyNameSurvivesBeingWritten() {
        Dice dice;
        const QString letters = "ab,;\t\"\n é";
        for (int trial = 0; trial < 200; ++trial) {
            QString name = "p";
            for (int i = dice.below(8); i > 0; --i) {
                name += letters[dice.below(static_cast<int>(letters.size()))];
            }
            name += 'q';
            QCOMPARE(tableOf(("name,x,y\n" + csvCell(name) + ",1,2\n").toUtf8()).text(0, "name"), name);
        }
    }
};

PENUMBRA_TEST(TableFileTest)
#include "table_file_test.moc"
