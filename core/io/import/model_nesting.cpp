#include "core/io/import/model_nesting.h"

#include "core/io/files.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QtEndian>
#include <zlib.h>

#include <map>
#include <set>

namespace penumbra {
namespace {

/// Throws InputError beyond the file's end.
template <class Number>
Number littleEndianAt(const QByteArray& bytes, qint64 at, const Path& file) {
    if (at < 0 || at > bytes.size() - qint64{sizeof(Number)}) {
        throw damagedFile(file);
    }
    return qFromLittleEndian<Number>(bytes.constData() + at);
}

int depthAfter(int depth, bool opens, bool closes, const Path& file) {
    if (opens && depth == deepestModelNesting) {
        throw tooDeeplyNested(file);
    }
    return std::max(depth + static_cast<int>(opens) - static_cast<int>(closes), 0);
}

void requireShallowBraces(const QByteArray& text, const Path& file) {
    int depth = 0;
    for (const char letter : text) {
        depth = depthAfter(depth, letter == '{', letter == '}', file);
    }
}

/// FBX lists its objects side by side, and then says which belongs to which. The root is number 0.
struct FbxTree {
    std::set<qint64> models;
    std::multimap<qint64, qint64> children;

    /// A ring has no end, and so is too deep as well.
    void requireShallow(const Path& file) const {
        std::set<qint64> level{0};
        for (int depth = 0; !level.empty(); ++depth) {
            if (depth > deepestModelNesting) {
                throw tooDeeplyNested(file);
            }
            for (const qint64 parent : std::exchange(level, {})) {
                for (auto [child, last] = children.equal_range(parent); child != last; ++child) {
                    if (models.contains(child->second)) {
                        level.insert(child->second);
                    }
                }
            }
        }
    }
};

FbxTree treeInFbxText(const QByteArray& text, const Path& file) {
    requireShallowBraces(text, file);
    static const QRegularExpression entry(R"(Model:\s*(-?\d+)|"OO"\s*,\s*(-?\d+)\s*,\s*(-?\d+))");
    FbxTree tree;
    const QString letters = QString::fromLatin1(text);
    for (const QRegularExpressionMatch& match : entry.globalMatch(letters)) {
        if (match.hasCaptured(1)) {
            tree.models.insert(match.captured(1).toLongLong());
        } else {
            tree.children.emplace(match.captured(3).toLongLong(), match.captured(2).toLongLong());
        }
    }
    return tree;
}

/// A record is its end, the count and length of its values, its name, those values, and the records within it.
/// A list of records ends with an empty one.
FbxTree treeInBinaryFbx(const QByteArray& bytes, const Path& file) {
    constexpr qint64 versionAt = 23;
    const qint64 width = littleEndianAt<quint32>(bytes, versionAt, file) >= 7500 ? 8 : 4;
    const auto idAt = [&](qint64 at) { return littleEndianAt<qint64>(bytes, at, file); };
    const auto lengthAt = [&](qint64 at) {
        const qint64 length = width == 8 ? idAt(at) : qint64{littleEndianAt<quint32>(bytes, at, file)};
        if (length < 0 || length > bytes.size()) {
            throw damagedFile(file);
        }
        return length;
    };
    // Each value follows a letter for its type: L for an id, and S for text with its length.
    const QByteArray betweenObjects("S\2\0\0\0OOL", 8);
    FbxTree tree;
    int depth = 0;
    for (qint64 at = versionAt + 4; at < bytes.size() && (depth > 0 || lengthAt(at) > 0);) {
        const qint64 end = lengthAt(at);
        const qint64 nameAt = at + 3 * width + 1;
        const qint64 valuesAt = nameAt + littleEndianAt<quint8>(bytes, nameAt - 1, file);
        const QByteArray name = bytes.mid(nameAt, valuesAt - nameAt);
        if (name == "Model" && bytes.mid(valuesAt, 1) == "L") {
            tree.models.insert(idAt(valuesAt + 1));
        } else if (name == "C" && bytes.mid(valuesAt, 8) == betweenObjects) {
            tree.children.emplace(idAt(valuesAt + 17), idAt(valuesAt + 8));
        }
        at = valuesAt + lengthAt(at + 2 * width);
        depth = depthAfter(depth, at < end, end == 0, file);
    }
    return tree;
}

/// After the whole length come blocks: two lengths, "CK", and deflated data that may refer to the block before.
QByteArray inflatedMsZip(const QByteArray& bytes, const Path& file) {
    constexpr qsizetype blockBytes = 1 << 15;
    constexpr qsizetype mostBytes = qsizetype{1} << 30;
    z_stream stream{};
    if (inflateInit2(&stream, -MAX_WBITS) != Z_OK) {
        throw std::bad_alloc();
    }
    const auto release = qScopeGuard([&] { inflateEnd(&stream); });
    QByteArray whole;
    for (qsizetype at = 4; at + 6 < bytes.size();) {
        const qsizetype length = littleEndianAt<quint16>(bytes, at + 2, file);
        QByteArray packed = bytes.mid(at + 6, std::max<qsizetype>(length - 2, 0));
        QByteArray block(blockBytes, '\0');
        const QByteArray before = whole.right(blockBytes);
        inflateReset(&stream);
        inflateSetDictionary(&stream, reinterpret_cast<const Bytef*>(before.constData()),
                             static_cast<uInt>(before.size()));
        stream.next_in = reinterpret_cast<Bytef*>(packed.data());
        stream.avail_in = static_cast<uInt>(packed.size());
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = static_cast<uInt>(blockBytes);
        if (inflate(&stream, Z_SYNC_FLUSH) < 0 || whole.size() > mostBytes) {
            throw damagedFile(file);
        }
        whole += block.left(blockBytes - stream.avail_out);
        at += 4 + length;
    }
    return whole;
}

/// A token is a number of two bytes, and some have data after them.
void requireShallowTokens(const QByteArray& bytes, qint64 floatBytes, const Path& file) {
    enum Token { Name = 1, Text = 2, Integer = 3, Guid = 5, Integers = 6, Floats = 7, Open = 10, Close = 11 };
    int depth = 0;
    for (qint64 at = 0; at + 2 <= bytes.size();) {
        const int token = littleEndianAt<quint16>(bytes, at, file);
        at += 2;
        if (token == Name || token == Text || token == Integers || token == Floats) {
            const qint64 itemBytes = token == Floats ? floatBytes : (token == Integers ? 4 : 1);
            at += 4 + itemBytes * littleEndianAt<quint32>(bytes, at, file);
        } else if (token == Integer || token == Guid) {
            at += token == Guid ? 16 : 4;
        }
        depth = depthAfter(depth, token == Open, token == Close, file);
    }
}

} // namespace

InputError tooDeeplyNested(const Path& file) {
    return {file, FileText::tr("The model's parts are nested more than %1 deep.").arg(deepestModelNesting),
            FileText::tr("Flatten its hierarchy, and export it again.")};
}

void requireShallowFbx(const QByteArray& bytes, const Path& file) {
    const bool binary = bytes.startsWith("Kaydara FBX Binary");
    (binary ? treeInBinaryFbx(bytes, file) : treeInFbxText(bytes, file)).requireShallow(file);
}

void requireShallowDirectX(const QByteArray& bytes, const Path& file) {
    // The header is such as "xof 0303bzip0032": a version, a coding, and the bits of a float.
    const QByteArray coding = bytes.startsWith("xof ") ? bytes.mid(8, 4) : QByteArray();
    const QByteArray body = coding.endsWith("zip") ? inflatedMsZip(bytes.mid(16), file) : bytes.mid(16);
    if (coding.startsWith('b')) {
        requireShallowTokens(body, bytes.mid(12, 4) == "0064" ? 8 : 4, file);
    } else {
        requireShallowBraces(body, file);
    }
}

} // namespace penumbra
