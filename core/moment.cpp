#include "core/moment.h"

#include <QDateTime>

#include <cmath>

namespace penumbra {
namespace {

Moment momentOf(const QDateTime& time) {
    return {time.toMSecsSinceEpoch() / 1000.0, time.offsetFromUtc()};
}

} // namespace

std::string Moment::text() const {
    return QDateTime::fromSecsSinceEpoch(std::llround(unixSeconds), Qt::OffsetFromUTC, offsetSeconds)
        .toString(Qt::ISODate)
        .toStdString();
}

Moment Moment::now() {
    return momentOf(QDateTime::currentDateTime());
}

std::optional<Moment> parseMoment(const std::string& text) {
    const QDateTime time = QDateTime::fromString(QString::fromStdString(text).trimmed().toUpper(), Qt::ISODateWithMs);
    return time.isValid() && time.timeSpec() != Qt::LocalTime ? std::optional(momentOf(time)) : std::nullopt;
}

} // namespace penumbra
