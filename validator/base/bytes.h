// The only code that touches input bytes. Everything here checks its bounds.
#ifndef EMFLINT_VALIDATOR_BASE_BYTES_H_
#define EMFLINT_VALIDATOR_BASE_BYTES_H_

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <span>
#include <string_view>
#include <type_traits>

namespace emflint {

static_assert(std::endian::native == std::endian::little, "metafiles are read in host byte order");

using Bytes = std::span<const uint8_t>;

template <typename T>
concept Scalar = std::is_arithmetic_v<T> || std::is_enum_v<T>;

// Sizes saturate instead of wrapping, so a hostile product stays larger than any buffer.
[[gnu::always_inline]] constexpr uint64_t SaturatingAdd(uint64_t a, uint64_t b) {
  return a > UINT64_MAX - b ? UINT64_MAX : a + b;
}
[[gnu::always_inline]] constexpr uint64_t SaturatingMultiply(uint64_t a, uint64_t b) {
  uint64_t product = 0;
  return __builtin_mul_overflow(a, b, &product) ? UINT64_MAX : product;
}
constexpr uint64_t RoundUp(uint64_t size, uint64_t multiple) {
  return SaturatingAdd(size, multiple - 1) / multiple * multiple;
}

[[gnu::always_inline]] constexpr bool Contains(Bytes bytes, uint64_t offset, uint64_t size) {
  return offset <= bytes.size() && size <= bytes.size() - offset;
}

// Exactly `size` bytes at `offset`, or nothing.
constexpr std::optional<Bytes> Slice(Bytes bytes, uint64_t offset, uint64_t size) {
  if (!Contains(bytes, offset, size)) return std::nullopt;
  return bytes.subspan(offset, size);
}

// As many of the `size` bytes at `offset` as there are.
[[gnu::always_inline]] constexpr Bytes SliceUpTo(Bytes bytes, uint64_t offset,
                                                 uint64_t size = UINT64_MAX) {
  if (offset >= bytes.size()) return {};
  return bytes.subspan(offset, std::min<uint64_t>(size, bytes.size() - offset));
}

// Where `inner`, a slice of `outer`, starts; 0 when it is empty or no part of `outer`.
inline uint64_t OffsetWithin(Bytes outer, Bytes inner) {
  const uintptr_t distance =
      reinterpret_cast<uintptr_t>(inner.data()) - reinterpret_cast<uintptr_t>(outer.data());
  return !inner.empty() && distance < outer.size() ? distance : 0;
}

// The little-endian value at `offset`; zero when it is not all there.
template <Scalar T>
[[gnu::always_inline]] inline T LoadOrZero(Bytes bytes, uint64_t offset) {
  T value{};
  if (Contains(bytes, offset, sizeof(T))) std::memcpy(&value, bytes.data() + offset, sizeof(T));
  return value;
}

// Stores a little-endian value. False when it does not fit.
template <Scalar T>
bool Store(std::span<uint8_t> bytes, uint64_t offset, T value) {
  if (!Contains(bytes, offset, sizeof(T))) return false;
  std::memcpy(bytes.data() + offset, &value, sizeof(T));
  return true;
}

// Copies `source` to `offset`. False when it does not fit.
inline bool StoreBytes(std::span<uint8_t> bytes, uint64_t offset, Bytes source) {
  if (!Contains(bytes, offset, source.size())) return false;
  std::copy(source.begin(), source.end(), bytes.subspan(offset).begin());
  return true;
}

inline std::string_view AsChars(Bytes bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}
inline Bytes AsBytes(std::string_view chars) {
  return {reinterpret_cast<const uint8_t*>(chars.data()), chars.size()};
}

// A cursor. Reading past the end yields zeros and clears ok() for good.
class Reader {
 public:
  explicit Reader(Bytes bytes) : bytes_(bytes) {}

  template <Scalar T>
  T Read() {
    return LoadOrZero<T>(Take(sizeof(T)), 0);
  }

  Bytes Take(uint64_t size) {
    if (size > remaining()) [[unlikely]] {
      ok_ = false;
      position_ = bytes_.size();
      return {};
    }
    position_ += size;
    return bytes_.subspan(position_ - size, size);
  }

  bool ok() const { return ok_; }
  size_t position() const { return position_; }
  size_t remaining() const { return bytes_.size() - position_; }
  Bytes rest() const { return bytes_.subspan(position_); }

 private:
  Bytes bytes_;
  size_t position_ = 0;
  bool ok_ = true;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_BASE_BYTES_H_
