// The vocabulary of a field listing. A record or object is a plain struct whose Visit lists its
// fields in file order, once; Decoder and Outliner are the two visitors. The calls on `v`:
//
//   v(name, field)                       a scalar, an enumeration, or a struct with a Visit
//   v(name, scalar, constraint)          a scalar that may hold only some values (constraint.h)
//   v(name, object, arguments...)        a struct whose Visit needs to know more
//   v.template As<uint16_t>(name, field) a scalar stored narrower than its type
//   v.Bits(name, scalar, mask, constraint)  some bits of a scalar that was listed before
//   v.Array(name, array, extent)         fixed-size elements; `extent` is a count field or one
//   below v.ArrayAt(name, array, offset, extent[, base])  the same, at an offset in the record
//   v.List(name, vector, count, min_size, arguments...)  structs whose size varies
//   v.Within(size, fields[, counted])    fields that lie in `size` bytes, `counted` already passed
//   v.At(offset, fields[, base])         fields at an offset from `base` in the record
//   v.Last(name, scalar)                 a scalar in the record's last bytes
//   v.Optional(present, size)            whether `size` more bytes are there
//   v.Decide(member, choose)             sets `member` to choose(bytes left), only when decoding
//   v.Align(multiple)                    padding
//
// A listing may branch on any field it has already listed.
#ifndef EMFLINT_VALIDATOR_FORMAT_FIELD_FIELD_H_
#define EMFLINT_VALIDATOR_FORMAT_FIELD_FIELD_H_

#include <cstdint>
#include <type_traits>
#include <vector>

#include "validator/base/bytes.h"
#include "validator/format/field/array.h"
#include "validator/format/field/constraint.h"

namespace emflint {

// An object declares `static constexpr About kAbout` to have its own section and, if it gives one,
// its own topic; otherwise it takes those of whatever holds it.
struct About {
  const char* section;
  const char* topic = nullptr;  // "emf.font": how the ids of the rules on its fields start
};

// What a format's records have in common.
struct Framing {
  const char* topic;  // "emf.record": for faults that the record's own topic has no rule for
  uint32_t fields_start;
  const char* size_name;
  uint32_t size_offset;
};

struct RecordInfo {
  const char* name;
  About about;
  const Framing* framing;
};

// A member of a decoded record, known by its address. Its name and offset are looked up in the
// record's outline, and only for a finding that is shown.
struct FieldRef {
  FieldRef() = default;
  template <typename T>
  FieldRef(const T& field)  // NOLINT(google-explicit-constructor)
      : address(&field), size(sizeof(T)) {}

  const void* address = nullptr;
  size_t size = 0;             // tells a struct from its first member
  int64_t byte_in_array = -1;  // for a part of an array
  const char* part = nullptr;  // a member of that element, or some bits of a scalar
};

template <typename T>
FieldRef ElementOf(const Array<T>& array, size_t index) {
  FieldRef element(array);
  element.byte_in_array = static_cast<int64_t>(index * kWireSize<T>);
  return element;
}

// Extents: how many bytes an array takes, which field says so, and how a writer sets that field.
template <typename Field>
struct Counted {
  uint64_t SizeOf(size_t element_size) const {
    // A negative count becomes a size that no record has.
    return SaturatingMultiply(static_cast<uint64_t>(count), in_bytes ? 1 : element_size);
  }
  void Fit(uint64_t size, size_t element_size) const {
    count = static_cast<Field>(in_bytes ? size : size / element_size);
  }
  FieldRef field() const { return count; }

  Field& count;
  bool in_bytes;
};

template <typename Field>
Counted<Field> InBytes(Field& size) {
  return {size, true};
}

// A number of elements worked out from `source`, which takes the blame but is never rewritten.
struct Derived {
  Derived(uint64_t elements, const FieldRef& from) : count(elements), source(from) {}
  uint64_t SizeOf(size_t element_size) const { return SaturatingMultiply(count, element_size); }
  void Fit(uint64_t /*size*/, size_t /*element_size*/) const {}
  FieldRef field() const { return source; }

  uint64_t count;
  FieldRef source;
};

// A number of elements that the format fixes. A shorter array is written padded with zeros.
struct Fixed {
  explicit constexpr Fixed(uint64_t elements) : count(elements) {}
  uint64_t count;
};

// All that is left of the record, or of the enclosing Within.
struct Rest {};

template <typename Extent>
auto AsExtent(Extent&& extent) {
  using Plain = std::remove_cvref_t<Extent>;
  if constexpr (std::is_integral_v<Plain>) {
    static_assert(std::is_lvalue_reference_v<Extent>, "a computed count is Derived or Fixed");
    return Counted<Plain>{extent, false};
  } else {
    return extent;
  }
}

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_FIELD_FIELD_H_
