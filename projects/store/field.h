#pragma once

#include "projects/project.h"

#include <boost/serialization/nvp.hpp>
#include <boost/serialization/string.hpp>
#include <boost/serialization/vector.hpp>

/// How a value goes into the manifest.
namespace penumbra::store {

template <class Archive, class Value>
void field(Archive& archive, const char* name, Value& value) {
    archive& boost::serialization::make_nvp(name, value);
}

/// Percent-coded, since XML cannot hold control characters, or file names that are not UTF-8.
template <class Archive>
void field(Archive& archive, const char* name, std::string& value) {
    std::string coded = QByteArray::fromStdString(value).toPercentEncoding(" /:+,()").toStdString();
    archive& boost::serialization::make_nvp(name, coded);
    value = QByteArray::fromPercentEncoding(QByteArray::fromStdString(coded)).toStdString();
}

template <class Archive>
void field(Archive& archive, const char* name, Path& value) {
    std::string text = value.string();
    field(archive, name, text);
    value = text;
}

/// Takes names and values in turn.
void fields(auto& archive, const char* name, auto& value, auto&&... rest) {
    field(archive, name, value);
    if constexpr (sizeof...(rest) > 0) {
        fields(archive, rest...);
    }
}

template <class Enum>
void choice(auto& archive, const char* name, Enum& value, Enum last) {
    auto number = static_cast<unsigned>(value);
    field(archive, name, number);
    if (number > static_cast<unsigned>(last)) {
        throw std::out_of_range(name);
    }
    value = static_cast<Enum>(number);
}

} // namespace penumbra::store

namespace boost::serialization {

void serialize(auto& archive, penumbra::Vec3d& v, unsigned /*version*/) {
    penumbra::store::fields(archive, "x", v.x(), "y", v.y(), "z", v.z());
}

/// For the items of a list.
void serialize(auto& archive, penumbra::Path& v, unsigned /*version*/) {
    penumbra::store::field(archive, "file", v);
}

void serialize(auto& archive, penumbra::Vec2d& v, unsigned /*version*/) {
    penumbra::store::fields(archive, "x", v.x(), "y", v.y());
}

template <class Value>
void serialize(auto& archive, penumbra::Record<Value>& record, unsigned /*version*/) {
    bool present = static_cast<bool>(record);
    penumbra::store::field(archive, "present", present);
    if (present) {
        penumbra::store::field(archive, "value", record.edit());
    }
}

template <class Value>
void serialize(auto& archive, std::optional<Value>& optional, unsigned /*version*/) {
    bool present = optional.has_value();
    penumbra::store::field(archive, "present", present);
    if (present) {
        penumbra::store::field(archive, "value", optional ? *optional : optional.emplace());
    }
}

} // namespace boost::serialization
