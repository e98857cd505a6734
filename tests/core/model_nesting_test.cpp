#include "core/io/import/model_nesting.h"
#include "core/io/model_file.h"
#include "tests/core/fixtures.h"

#include <QtEndian>

using namespace penumbra;
using namespace penumbra::test;

class ModelNestingTest : public QObject {
    Q_OBJECT
    Scratch scratch_;
    Warnings warnings_;

    Model read(const Path& name, const QByteArray& bytes) {
        return readModel(scratch_.write(name, bytes), UpAxis::Z, warnings_);
    }

    static QByteArray whole(qint64 value, int width) {
        QByteArray bytes(8, '\0');
        qToLittleEndian(value, bytes.data());
        return bytes.left(width);
    }

    /// Adds the head of a binary FBX record, which `inner` bytes are to follow.
    static void addRecord(QByteArray& file, int width, const QByteArray& name, const QByteArrayList& values,
                          qint64 inner = 0) {
        const QByteArray joined = values.join();
        const qint64 end = file.size() + 3 * width + 1 + name.size() + joined.size() + inner;
        file += whole(end, width) + whole(values.size(), width) + whole(joined.size(), width) + whole(name.size(), 1) +
                name + joined;
    }

    static QByteArray fbxHeader(int width) {
        return QByteArray("Kaydara FBX Binary  \0\x1a\0", 23) + whole(width == 8 ? 7500 : 7400, 4);
    }

    /// Two such nests, so that one must be closed before the other.
    static QByteArray nestedRecords(int depth, int width) {
        const int emptyRecord = 3 * width + 1;
        QByteArray file = fbxHeader(width);
        for (int nest = 0; nest < 2; ++nest) {
            for (int below = depth - 1; below >= 0; --below) {
                addRecord(file, width, "a", {}, below * (2 * emptyRecord + 1) + emptyRecord);
            }
            file += QByteArray(depth * emptyRecord, '\0');
        }
        return file;
    }

    static QByteArray binaryChain(int length, int width) {
        QByteArray file = fbxHeader(width);
        for (int id = 1; id <= length; ++id) {
            addRecord(file, width, "Model", {'L' + whole(id, 8)});
            addRecord(file, width, "C", {'S' + whole(2, 4) + "OO", 'L' + whole(id, 8), 'L' + whole(id - 1, 8)});
        }
        return file;
    }

    static QByteArray textChain(int length) {
        QString text;
        for (int id = 1; id <= length; ++id) {
            text += QString("Model: %1, \"Model::a\", \"Null\" {\n}\nC: \"OO\",%1,%2\n").arg(id).arg(id - 1);
        }
        return text.toLatin1();
    }

    /// A triangle in nested frames. The object before it holds numbers that look like braces.
    static QByteArray frameTokens(int depth) {
        const auto opening = [](const QByteArray& name) {
            return whole(1, 2) + whole(name.size(), 4) + name + whole(10, 2);
        };
        const auto list = [](int token, const std::vector<qint64>& words) {
            QByteArray bytes = whole(token, 2) + whole(std::ssize(words), 4);
            for (const qint64 word : words) {
                bytes += whole(word, 4);
            }
            return bytes;
        };
        constexpr qint64 one = 0x3F800000;
        const QByteArray close = whole(11, 2);
        return opening("Frame").repeated(depth) + opening("Other") + list(6, std::vector<qint64>(1000, 10)) + close +
               opening("Mesh") + list(6, {3}) + list(7, {0, 0, 0, one, 0, 0, 0, one, 0}) + list(6, {1, 3, 0, 1, 2}) +
               close.repeated(depth + 1);
    }

    static QByteArray msZip(const QByteArray& plain) {
        QByteArray bytes = whole(plain.size() + 16, 4);
        for (qsizetype at = 0; at < plain.size(); at += 4096) {
            const QByteArray block = plain.mid(at, 4096);
            // Without Qt's length, and zlib's header and checksum.
            const QByteArray deflated = qCompress(block).mid(6).chopped(4);
            bytes += whole(block.size(), 2) + whole(deflated.size() + 2, 2) + "CK" + deflated;
        }
        return bytes;
    }

private Q_SLOTS:
    void fbxMayGoAsDeepAsTheLimit() {
        for (const int width : {4, 8}) {
            requireShallowFbx(nestedRecords(512, width), {});
            VERIFY_REFUSED(read("a.fbx", nestedRecords(513, width)), "nested");
            requireShallowFbx(binaryChain(512, width), {});
            VERIFY_REFUSED(read("a.fbx", binaryChain(513, width)), "nested");
            VERIFY_REFUSED(read("a.fbx", binaryChain(3, width).chopped(5)), "cut off");
        }
        requireShallowFbx(textChain(512), {});
        VERIFY_REFUSED(read("a.fbx", textChain(513)), "nested");
        VERIFY_REFUSED(read("ring.fbx", textChain(2) + "C: \"OO\",1,2\n"), "nested");
    }

    void directXIsCheckedInEveryCoding() {
        QCOMPARE(read("a.x", "xof 0303bin 0032" + frameTokens(3)).triangleCount(), 1U);
        requireShallowDirectX("xof 0303bzip0032" + msZip(frameTokens(511)), {});
        VERIFY_REFUSED(read("a.x", "xof 0303bin 0032" + frameTokens(512)), "nested");
        VERIFY_REFUSED(read("a.x", "xof 0303bzip0032" + msZip(frameTokens(512))), "nested");
        VERIFY_REFUSED(read("a.x", "xof 0303tzip0032" + msZip(QByteArray("Frame a {\n").repeated(513))), "nested");
    }
};

PENUMBRA_TEST(ModelNestingTest)
#include "model_nesting_test.moc"
