#pragma once

#include "core/trace/steps.hpp"

#include <map>
#include <optional>

namespace groundling::ui {

/// The trace computes its views when asked. This keeps one for as long as its key stays the same.
template <class Key, class Value>
class Cached {
public:
    template <class Compute>
    const Value& get(const Key& key, Compute compute) {
        if (key_ != key) {
            value_ = compute();
            key_ = key;
        }
        return value_;
    }

    /// What `get` gave last.
    const Value& last() const { return value_; }
    void forget() { key_.reset(); }

private:
    std::optional<Key> key_;
    Value value_{};
};

/// Tells when a value is not the one of the frame before.
template <class Value>
class Watched {
public:
    bool changes_to(const Value& value) {
        const bool changed = last_ != value;
        last_ = value;
        return changed;
    }

private:
    std::optional<Value> last_;
};

/// The entries of a long list, fetched a page at a time.
template <class Entry>
class Pages {
public:
    /// `fetch` gives the entries of a window. The reference lasts until the next call.
    template <class Fetch>
    const Entry& get(trace::Count index, Fetch fetch) {
        const trace::Count first = index - index % page_size;
        if (!pages_.contains(first)) {
            if (pages_.size() == most_pages) clear();
            pages_[first] = fetch(trace::Window{first, page_size});
            pages_[first].resize(page_size);
        }
        return pages_[first][index - first];
    }

    void clear() { pages_.clear(); }

private:
    static constexpr trace::Count page_size = 16;
    static constexpr std::size_t most_pages = 32;

    std::map<trace::Count, std::vector<Entry>> pages_;
};

} // namespace groundling::ui
