#pragma once

#include <memory>

namespace penumbra {

/// An optional value that copies of a project share until one of them changes it. The history so keeps a large
/// calibration once, and only code that looks inside needs the value's header.
template <class Value>
class Record {
public:
    Record() = default;
    explicit Record(Value value)
        : value_(std::make_shared<Value>(std::move(value))),
          equal_([](const Value& a, const Value& b) { return a == b; }) {}

    explicit operator bool() const { return value_ != nullptr; }
    const Value& operator*() const { return *value_; }
    const Value* operator->() const { return value_.get(); }

    /// A value of this record's own, for changing in place until the record is next copied. A default one if absent.
    Value& edit() {
        if (value_.use_count() != 1) {
            *this = Record(value_ ? *value_ : Value());
        }
        return *value_;
    }

    bool operator==(const Record& other) const {
        return value_ == other.value_ || (value_ && other.value_ && equal_(*value_, *other.value_));
    }

private:
    std::shared_ptr<Value> value_;
    bool (*equal_)(const Value&, const Value&) = nullptr;
};

} // namespace penumbra
