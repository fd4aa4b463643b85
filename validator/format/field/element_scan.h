// Checks the constraints on the elements of an array.
#ifndef EMFLINT_VALIDATOR_FORMAT_FIELD_ELEMENT_SCAN_H_
#define EMFLINT_VALIDATOR_FORMAT_FIELD_ELEMENT_SCAN_H_

#include <optional>

#include "validator/format/field/field.h"

namespace emflint {

struct BadElement {
  uint64_t offset;     // in the array
  const char* member;  // null when the element is a scalar
  double value;
  Constraint constraint;
};

namespace scan_internal {

struct ConstraintFinder {
  template <typename T>
  constexpr void operator()(const char* /*name*/, T& field, const auto&... constraint) {
    if constexpr (Scalar<T>) {
      found |= sizeof...(constraint) > 0 || !std::is_integral_v<T>;
    } else {
      field.Visit(*this);
    }
  }
  constexpr void Bits(const char* /*name*/, auto /*field*/, uint32_t /*mask*/,
                      const auto&... constraint) {
    found |= sizeof...(constraint) > 0;
  }

  bool found = false;
};

struct Scanner {
  template <Scalar T>
  [[gnu::always_inline]] void operator()(const char* name, T& field,
                                         const Constraint& constraint = DefaultConstraint<T>()) {
    Check(name, AsNumber(field), constraint, at);
    at += sizeof(T);
  }
  template <typename T>
  requires(!Scalar<T>) void operator()(const char* /*name*/, T& object) { object.Visit(*this); }
  template <typename T>
  [[gnu::always_inline]] void Bits(const char* name, T& field, uint32_t mask,
                                   const Constraint& constraint = AnyValue()) {
    Check(name, BitsOf(field, mask), constraint, at - sizeof(T));
  }
  [[gnu::always_inline]] void Check(const char* name, double value, const Constraint& constraint,
                                    uint64_t offset) {
    if (!constraint.Allows(value) && !bad) [[unlikely]]
      bad = BadElement{offset, name, value, constraint};
  }

  uint64_t at = 0;
  std::optional<BadElement> bad;
};

}  // namespace scan_internal

// Arrays of other elements need no scan.
template <typename T>
inline constexpr bool kHasConstraint = [] {
  scan_internal::ConstraintFinder finder;
  T element{};
  finder("", element);
  return finder.found;
}();

template <typename T>
std::optional<BadElement> FindBadElement(const Array<T>& array) {
  scan_internal::Scanner scanner;
  for (size_t i = 0; i < array.size() && !scanner.bad; ++i) {
    T element = array[i];
    scanner(nullptr, element);
  }
  return scanner.bad;
}

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_FIELD_ELEMENT_SCAN_H_
