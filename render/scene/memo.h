#pragma once

#include <algorithm>
#include <memory>
#include <vector>

namespace penumbra {

template <class T>
using Shared = std::shared_ptr<const T>;

/// Remembers what was computed from a key, until a sweep finds that nothing uses it.
template <class Key, class Value>
class Memo {
public:
    template <class Make>
    Shared<Value> get(const Key& key, const Make& make) {
        const auto found = std::ranges::find(entries_, key, &Entry::key);
        if (found != entries_.end()) {
            found->used = true;
            return found->value;
        }
        // `make` returns a prvalue, so even a value that cannot be moved is built in place.
        Shared<Value> value(new Value(make()));
        entries_.push_back({key, value, true});
        return value;
    }

    /// Forgets whatever was not asked for since the last sweep.
    void sweep() {
        std::erase_if(entries_, [](const Entry& entry) { return !entry.used; });
        for (Entry& entry : entries_) {
            entry.used = false;
        }
    }

private:
    struct Entry {
        Key key;
        Shared<Value> value;
        bool used;
    };
    std::vector<Entry> entries_;
};

} // namespace penumbra
