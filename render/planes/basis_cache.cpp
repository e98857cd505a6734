#include "render/planes/basis_cache.h"

#include "capture/simulated/site_panorama.h"
#include "core/io/files.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>

#include <span>

namespace penumbra {
namespace {

/// Raise it when the same plane would be baked differently.
constexpr int basisVersion = 1;
constexpr qint64 mostCachedBytes = 512LL << 20;
constexpr auto basisHash = QCryptographicHash::Sha1;

template <class Value>
QByteArray rawBytes(const Value* values, std::size_t count) {
    return {reinterpret_cast<const char*>(values), static_cast<qsizetype>(count * sizeof(Value))};
}

Path fileOf(const PlaneSubject& subject, const DomeBasis& empty) {
    const PlaneFrame& plane = empty.plane;
    const QByteArray key = QByteArray::number(basisVersion) + subject.digest() + rawBytes(&plane.centre, 1) +
                           rawBytes(&plane.axes, 1) + rawBytes(&plane.halfSize, 1) + rawBytes(empty.axes.data(), 2);
    return basisCacheFolder() / (QCryptographicHash::hash(key, basisHash).toHex().toStdString() + ".basis");
}

/// A checksum of the rest, the two counts, the squares and the buried texels.
QByteArray encoded(const DomeBasis& basis) {
    const std::array<std::uint64_t, 2> counts{basis.squares.size(), basis.buried.size()};
    const QByteArray body = rawBytes(counts.data(), 2) + rawBytes(basis.squares.data(), basis.squares.size()) +
                            rawBytes(basis.buried.data(), basis.buried.size());
    return QCryptographicHash::hash(body, basisHash) + body;
}

template <class Value>
bool take(QByteArrayView& bytes, std::uint64_t count, std::vector<Value>& values) {
    if (count > static_cast<std::uint64_t>(bytes.size()) / sizeof(Value)) {
        return false;
    }
    values.resize(count);
    const std::span<std::byte> target = std::as_writable_bytes(std::span(values));
    std::copy_n(reinterpret_cast<const std::byte*>(bytes.data()), target.size(), target.begin());
    bytes = bytes.sliced(std::ssize(target));
    return true;
}

bool decode(const QByteArray& file, DomeBasis& basis) {
    const qsizetype sumLength = QCryptographicHash::hashLength(basisHash);
    if (file.size() < sumLength) {
        return false;
    }
    QByteArrayView bytes = QByteArrayView(file).sliced(sumLength);
    std::vector<std::uint64_t> counts;
    if (!file.startsWith(QCryptographicHash::hash(bytes, basisHash)) || !take(bytes, 2, counts) ||
        !take(bytes, counts[0], basis.squares) || !take(bytes, counts[1], basis.buried)) {
        return false;
    }
    const auto texels = static_cast<std::uint32_t>(basis.axes[0].count * basis.axes[1].count);
    const auto fits = [&](const DomeBasis::Square& square) {
        return square.place < texels / DomeBasis::texels && square.light < basis.weights.size();
    };
    return std::ranges::all_of(basis.squares, fits) && std::ranges::all_of(basis.buried, [&](DomeBasis::Buried each) {
               return std::max(each.texel, each.source) < texels;
           });
}

/// Without a cache the next start is only slower.
void keep(const Path& file, const DomeBasis& basis) {
    try {
        writeBytes(file, encoded(basis));
    } catch (const InputError&) {
        return;
    }
    qint64 total = 0;
    for (const QFileInfo& each :
         QDir(toQString(file.parent_path())).entryInfoList({"*.basis"}, QDir::Files, QDir::Time)) {
        total += each.size();
        if (total > mostCachedBytes) {
            QFile::remove(each.filePath());
        }
    }
}

} // namespace

Path basisCacheFolder() {
    return cacheFolder() / "planes";
}

DomeBasis cachedDomeBasis(const PlaneSubject& subject, const PlaneFrame& plane, const Progress& progress) {
    DomeBasis basis = emptyDomeBasis(subject, plane);
    const Path path = fileOf(subject, basis);
    if (QFile file(toQString(path)); file.open(QIODevice::ReadOnly) && decode(file.readAll(), basis)) {
        file.setFileTime(QDateTime::currentDateTimeUtc(), QFileDevice::FileModificationTime);
        return basis;
    }
    basis = bakeDomeBasis(subject, plane, progress);
    keep(path, basis);
    return basis;
}

} // namespace penumbra
