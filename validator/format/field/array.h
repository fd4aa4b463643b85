#ifndef EMFLINT_VALIDATOR_FORMAT_FIELD_ARRAY_H_
#define EMFLINT_VALIDATOR_FORMAT_FIELD_ARRAY_H_

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <list>
#include <span>
#include <vector>

#include "validator/base/bytes.h"

namespace emflint {
namespace array_internal {

// Applies `action` to each scalar of a fixed-size element, in file order.
template <typename Action>
struct EachScalar {
  template <typename T>
  constexpr void operator()(const char* /*name*/, T& field, const auto&... /*constraint*/) {
    if constexpr (Scalar<T>) {
      action(field);
    } else {
      field.Visit(*this);
    }
  }
  constexpr void Bits(const auto&... /*part_of_the_last_scalar*/) {}

  Action action;
};

template <typename T, typename Action>
constexpr void ForEachScalar(T& element, Action action) {
  EachScalar<Action>{action}("", element);
}

}  // namespace array_internal

// The size in a file of a scalar, or of a struct whose constexpr Visit lists only scalars.
template <typename T>
inline constexpr size_t kWireSize = [] {
  size_t size = 0;
  T element{};
  array_internal::ForEachScalar(element, [&](auto& scalar) { size += sizeof(scalar); });
  return size;
}();

// A view of fixed-size elements in the input, decoded as they are read. Array<uint8_t> is raw data;
// Array<char> and Array<char16_t> are text.
template <typename T>
class Array {
 public:
  class Iterator {
   public:
    using iterator_category = std::input_iterator_tag;
    using value_type = T;
    using difference_type = std::ptrdiff_t;
    using pointer = void;
    using reference = T;

    Iterator(const Array* array, size_t index) : array_(array), index_(index) {}
    T operator*() const { return (*array_)[index_]; }
    Iterator& operator++() {
      ++index_;
      return *this;
    }
    bool operator==(const Iterator& other) const { return index_ == other.index_; }

   private:
    const Array* array_;
    size_t index_;
  };

  Array() = default;
  explicit Array(Bytes bytes) : bytes_(bytes) {}

  size_t size() const { return bytes_.size() / kWireSize<T>; }
  bool empty() const { return bytes_.size() < kWireSize<T>; }
  Bytes bytes() const { return bytes_; }
  Iterator begin() const { return {this, 0}; }
  Iterator end() const { return {this, size()}; }
  Array Subarray(uint64_t first, uint64_t count = UINT64_MAX) const {
    return Array(SliceUpTo(bytes_, SaturatingMultiply(first, kWireSize<T>),
                           SaturatingMultiply(count, kWireSize<T>)));
  }

  // All zeros past the end.
  T operator[](size_t index) const {
    T element{};
    if (index >= size()) [[unlikely]]
      return element;
    const Bytes stored(bytes_.data() + index * kWireSize<T>, kWireSize<T>);
    size_t at = 0;
    array_internal::ForEachScalar(element, [&]<typename S>(S& scalar) {
      scalar = LoadOrZero<S>(stored, at);
      at += sizeof(S);
    });
    return element;
  }

 private:
  Bytes bytes_;
};

// Owns the bytes behind the arrays of records that are built rather than decoded.
class Arena {
 public:
  template <typename T>
  Array<T> Keep(std::span<const T> elements) {
    std::vector<uint8_t>& block = blocks_.emplace_back(elements.size() * kWireSize<T>);
    size_t at = 0;
    for (T element : elements) {
      array_internal::ForEachScalar(element, [&](auto& scalar) {
        Store(block, at, scalar);
        at += sizeof(scalar);
      });
    }
    return Array<T>(block);
  }
  template <typename T>
  Array<T> Keep(std::initializer_list<T> elements) {
    return Keep(std::span<const T>(elements.begin(), elements.size()));
  }

 private:
  std::list<std::vector<uint8_t>> blocks_;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_FIELD_ARRAY_H_
