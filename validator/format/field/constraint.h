// What a field may hold. The decoder reports a value outside it; rules/ decides what that weighs.
#ifndef EMFLINT_VALIDATOR_FORMAT_FIELD_CONSTRAINT_H_
#define EMFLINT_VALIDATOR_FORMAT_FIELD_CONSTRAINT_H_

#include <bit>
#include <cstdint>
#include <limits>
#include <span>
#include <string>
#include <type_traits>

namespace emflint {

struct NamedValue {
  uint32_t value;
  const char* name;
};

struct Constraint {
  enum class Kind : uint8_t { kAny, kEnum, kFlags, kRange, kNonZero };

  // Gives the fault a name of its own, so that it gets a rule of its own: topic.`name`.
  constexpr Constraint Named(const char* name) const {
    Constraint named = *this;
    named.fault = name;
    return named;
  }

  // Doubles hold every 32-bit field exactly, whether signed, unsigned or floating.
  [[gnu::always_inline]] constexpr bool Allows(double value) const {
    switch (kind) {
      case Kind::kAny:
        return true;
      case Kind::kEnum:
        return NameOf(AsBits(value)) != nullptr;
      case Kind::kFlags:
        return value == 0 || (AsBits(value) & ~KnownBits()) == 0;
      case Kind::kRange:
        return value >= min && value <= max;
      case Kind::kNonZero:
        return value != 0;
    }
    return true;
  }

  constexpr const char* NameOf(uint32_t value) const {
    if (names.empty()) return nullptr;
    const uint32_t if_dense = value - names[0].value;
    if (if_dense < names.size() && names[if_dense].value == value) return names[if_dense].name;
    for (const NamedValue& each : names) {
      if (each.value == value) return each.name;
    }
    return nullptr;
  }

  constexpr uint32_t KnownBits() const {
    uint32_t bits = 0;
    for (const NamedValue& each : names) bits |= each.value;
    return bits;
  }

  static constexpr uint32_t AsBits(double integer) {
    return static_cast<uint32_t>(static_cast<int64_t>(integer));
  }

  Kind kind = Kind::kAny;
  const char* fault = "";  // the last part of the rule id
  double min = 0;
  double max = 0;
  std::span<const NamedValue> names;
};

constexpr Constraint AnyValue() { return {}; }
constexpr Constraint OneOf(std::span<const NamedValue> names) {
  return {.kind = Constraint::Kind::kEnum, .fault = "enum", .names = names};
}
constexpr Constraint FlagsOf(std::span<const NamedValue> names) {
  return {.kind = Constraint::Kind::kFlags, .fault = "flags", .names = names};
}
// Any value passes; the names only serve `dump`.
constexpr Constraint NamedBy(std::span<const NamedValue> names) { return {.names = names}; }
constexpr Constraint InRange(double min, double max) {
  return {.kind = Constraint::Kind::kRange, .fault = "range", .min = min, .max = max};
}
constexpr Constraint AtLeast(double min) { return InRange(min, std::numeric_limits<float>::max()); }
constexpr Constraint Finite() {
  return AtLeast(std::numeric_limits<float>::lowest()).Named("non-finite");
}
constexpr Constraint Equals(double value) { return InRange(value, value).Named("value"); }
constexpr Constraint Reserved() { return Equals(0).Named("reserved"); }
constexpr Constraint Boolean() { return InRange(0, 1).Named("boolean"); }
constexpr Constraint NonZero() { return {.kind = Constraint::Kind::kNonZero, .fault = "zero"}; }

// A type's own constraint, used when a field listing gives none.
template <typename T>
constexpr Constraint DefaultConstraint() {
  if constexpr (std::is_enum_v<T>) {
    return OneOf(NamesOf(T{}));
  } else if constexpr (std::is_floating_point_v<T>) {
    return Finite();
  } else {
    return AnyValue();
  }
}

template <typename T>
constexpr double AsNumber(T value) {
  if constexpr (std::is_enum_v<T>) {
    return static_cast<std::underlying_type_t<T>>(value);
  } else {
    return static_cast<double>(value);
  }
}

// The bits of `value` under `mask`, shifted down.
constexpr uint32_t BitsOf(uint32_t value, uint32_t mask) {
  return (value & mask) >> std::countr_zero(mask);
}

// "12", "-1.5", "0x464D4520": small numbers in decimal, large unsigned ones in hexadecimal.
std::string FormatNumber(double value);
// "MM_TEXT", "ETO_OPAQUE|ETO_CLIPPED", or empty when the constraint has no name for the value.
std::string NameOfValue(const Constraint& constraint, double value);
// What the constraint allows, to follow "expected".
std::string DescribeExpected(const Constraint& constraint);

}  // namespace emflint

// Declares an enumeration and the specification's names for its values, in one listing:
//   EMFLINT_ENUM(ArcDirection, uint32_t, (kCounterClockwise, 1, "AD_COUNTERCLOCKWISE") (...))
// EMFLINT_FLAGS does the same for bit flags: constants, and a table for FlagsOf().
// NOLINTBEGIN(bugprone-macro-parentheses)
#define EMFLINT_ENUM(Name, Wire, values)                                                          \
  enum class Name : Wire { EMFLINT_END(EMFLINT_MEMBER_A values) };                                \
  inline constexpr ::emflint::NamedValue k##Name##Names[] = {EMFLINT_END(EMFLINT_NAME_A values)}; \
  constexpr std::span<const ::emflint::NamedValue> NamesOf(Name) { return k##Name##Names; }
#define EMFLINT_FLAGS(Name, values)      \
  EMFLINT_END(EMFLINT_CONSTANT_A values) \
  inline constexpr ::emflint::NamedValue k##Name##Names[] = {EMFLINT_END(EMFLINT_NAME_A values)};

// Each pair of macros consumes a (a)(b)(c) sequence by turns; EMFLINT_END removes the one left
// over.
#define EMFLINT_END(...) EMFLINT_PASTE_END(__VA_ARGS__)
#define EMFLINT_PASTE_END(...) __VA_ARGS__##_END
#define EMFLINT_MEMBER_A(member, value, name) member = value, EMFLINT_MEMBER_B
#define EMFLINT_MEMBER_B(member, value, name) member = value, EMFLINT_MEMBER_A
#define EMFLINT_MEMBER_A_END
#define EMFLINT_MEMBER_B_END
#define EMFLINT_CONSTANT_A(member, value, name) \
  inline constexpr uint32_t member = value;     \
  EMFLINT_CONSTANT_B
#define EMFLINT_CONSTANT_B(member, value, name) \
  inline constexpr uint32_t member = value;     \
  EMFLINT_CONSTANT_A
#define EMFLINT_CONSTANT_A_END
#define EMFLINT_CONSTANT_B_END
#define EMFLINT_NAME_A(member, value, name) {value, name}, EMFLINT_NAME_B
#define EMFLINT_NAME_B(member, value, name) {value, name}, EMFLINT_NAME_A
#define EMFLINT_NAME_A_END
#define EMFLINT_NAME_B_END
// NOLINTEND(bugprone-macro-parentheses)

#endif  // EMFLINT_VALIDATOR_FORMAT_FIELD_CONSTRAINT_H_
