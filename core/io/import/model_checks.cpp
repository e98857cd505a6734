#include "core/io/import/model_checks.h"

#include "core/io/files.h"

#include <QBuffer>

namespace penumbra {
namespace {

struct PlyProperty {
    int valueBytes = 0;
    int countBytes = 0; ///< 0 unless it is a list
    bool cornerList = false;
};

struct PlyElement {
    qint64 count = 0;
    std::vector<PlyProperty> properties;
};

class PlyWalker {
public:
    PlyWalker(const QByteArray& bytes, const Path& file) : file_(file) {
        input_.setData(bytes);
        input_.open(QIODevice::ReadOnly);
    }

    void walk() {
        if (nextWords().front().toLower() != "ply") {
            throw InputError(file_, FileText::tr("This is not a PLY file."),
                             FileText::tr("Check that it is the right file."));
        }
        for (const PlyElement& element : readHeader()) {
            require(element.count == 0 || !element.properties.empty());
            for (qint64 item = 0; item < element.count; ++item) {
                walkItem(element);
            }
        }
    }

private:
    void require(bool sound) const {
        if (!sound) {
            throw damagedFile(file_);
        }
    }

    QByteArrayList nextWords() {
        QByteArray line;
        while (line.isEmpty()) {
            require(!input_.atEnd());
            line = input_.readLine().simplified();
        }
        return line.split(' ');
    }

    [[nodiscard]] int bytesOf(const QByteArray& type) const {
        static const std::map<QByteArray, int> sizes{{"char", 1},  {"uchar", 1},   {"int8", 1},   {"uint8", 1},
                                                     {"short", 2}, {"ushort", 2},  {"int16", 2},  {"uint16", 2},
                                                     {"int", 4},   {"uint", 4},    {"int32", 4},  {"uint32", 4},
                                                     {"float", 4}, {"float32", 4}, {"double", 8}, {"float64", 8}};
        require(sizes.contains(type));
        return sizes.at(type);
    }

    std::vector<PlyElement> readHeader() {
        std::vector<PlyElement> elements;
        for (QByteArrayList words = nextWords(); words.front() != "end_header"; words = nextWords()) {
            if (words.front() == "format") {
                format_ = words.value(1);
            } else if (words.front() == "element") {
                bool valid = false;
                elements.push_back({words.value(2).toUInt(&valid), {}});
                require(valid);
                vertexCount_ = words[1] == "vertex" ? elements.back().count : vertexCount_;
            } else if (words.front() == "property") {
                const bool list = words.value(1) == "list";
                require(!elements.empty() && words.size() == (list ? 5 : 3));
                elements.back().properties.push_back({bytesOf(words[list ? 3 : 1]), list ? bytesOf(words[2]) : 0,
                                                      list && words[4].startsWith("vertex_ind")});
            }
        }
        require(format_ == "ascii" || format_ == "binary_little_endian" || format_ == "binary_big_endian");
        return elements;
    }

    /// The next value as a whole number; anything else gives one that is too large to be a count or an index.
    qint64 nextValue(int bytes) {
        if (format_ == "ascii") {
            require(!words_.isEmpty());
            bool whole = false;
            const qint64 value = words_.takeFirst().toUInt(&whole);
            return whole ? value : std::numeric_limits<qint64>::max();
        }
        std::array<char, 8> stored{};
        require(input_.read(stored.data(), bytes) == bytes);
        const bool big = format_ == "binary_big_endian";
        qint64 value = 0;
        for (int i = 0; i < std::min(bytes, 4); ++i) {
            value = value * 256 + static_cast<std::uint8_t>(stored[big ? i : bytes - 1 - i]);
        }
        return value;
    }

    void walkItem(const PlyElement& element) {
        if (format_ == "ascii") {
            words_ = nextWords();
        }
        for (const PlyProperty& property : element.properties) {
            const qint64 count = property.countBytes > 0 ? nextValue(property.countBytes) : 1;
            require(count > 0 || !property.cornerList);
            for (qint64 i = 0; i < count; ++i) {
                require(nextValue(property.valueBytes) < vertexCount_ || !property.cornerList);
            }
        }
    }

    const Path& file_;
    QBuffer input_;
    QByteArray format_;
    qint64 vertexCount_ = 0;
    QByteArrayList words_; ///< what is left of the current line of a text file
};

} // namespace

void requireWholePly(const QByteArray& bytes, const Path& file) {
    PlyWalker(bytes, file).walk();
}

void requireWholeStl(const QByteArray& bytes, const Path& file) {
    // Some binary files start with "solid" too, but a text file has no zero byte.
    const bool text = bytes.left(256).trimmed().startsWith("solid") && !bytes.left(4096).contains('\0');
    // The rest of the last line is the solid's name, which may be anything.
    const qsizetype end = bytes.lastIndexOf("endsolid");
    if (text && (end < 0 || bytes.indexOf("facet normal", end) >= 0)) {
        throw damagedFile(file);
    }
}

void warnOfUnfinishedObj(const QByteArray& bytes, const Path& file, Warnings& warnings) {
    const QByteArray lastLine = bytes.mid(std::max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('\r')) + 1).trimmed();
    if (!lastLine.isEmpty() && !lastLine.startsWith('#')) {
        warnings.push_back({file, FileText::tr("The last line has no end, so the file may be cut off."),
                            FileText::tr("Check that the model is whole.")});
    }
}

} // namespace penumbra
