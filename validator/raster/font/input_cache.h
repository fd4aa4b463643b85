#ifndef EMFLINT_VALIDATOR_RASTER_FONT_INPUT_CACHE_H_
#define EMFLINT_VALIDATOR_RASTER_FONT_INPUT_CACHE_H_

#include <cstddef>
#include <cstdint>
#include <map>

namespace emflint::raster {

// A cache that outlives an input without changing what the next one is charged: an entry that an
// earlier input made is paid for like a new one. Holds at most about twice `capacity` bytes.
template <typename Key, typename Value>
class InputCache {
 public:
  explicit InputCache(size_t capacity) : capacity_(capacity) {}

  void StartInput() {
    if (held_ > capacity_) return Clear();
    ++input_;
    used_ = 0;
  }

  // On this input's first use of `key`, calls pay(value), which returns the bytes that the value
  // owns. The reference lasts until the next call.
  template <typename Make, typename Pay>
  const Value& Get(const Key& key, const Make& make, const Pay& pay) {
    if (used_ > capacity_) Clear();
    const auto [place, added] = entries_.try_emplace(key);
    Entry& entry = place->second;
    if (added) entry.value = make();
    if (added || entry.input != input_) {
      entry.input = input_;
      const size_t bytes = kBytesPerEntry + pay(entry.value);
      used_ += bytes;
      held_ += added ? bytes : 0;
    }
    return entry.value;
  }

 private:
  struct Entry {
    Value value;
    uint64_t input = 0;
  };
  static constexpr size_t kBytesPerEntry = sizeof(Key) + sizeof(Entry) + 48;

  void Clear() {
    entries_.clear();
    held_ = used_ = 0;
  }

  size_t capacity_;
  std::map<Key, Entry> entries_;
  uint64_t input_ = 0;
  size_t held_ = 0;
  size_t used_ = 0;  // by this input
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_FONT_INPUT_CACHE_H_
