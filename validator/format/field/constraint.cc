#include "validator/format/field/constraint.h"

#include <cmath>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"

namespace emflint {
namespace {

std::string DescribeRange(double min, double max) {
  if (min == max) return FormatNumber(min);
  if (min == std::numeric_limits<float>::lowest()) return "a finite number";
  if (max == std::numeric_limits<float>::max()) return "at least " + FormatNumber(min);
  return absl::StrCat(FormatNumber(min), max - min == 1 ? " or " : " to ", FormatNumber(max));
}

std::string DescribeChoices(std::span<const NamedValue> names) {
  const auto describe = [](const NamedValue& each) {
    return absl::StrCat(each.name, " (", FormatNumber(each.value), ")");
  };
  if (names.size() > 4) {
    return absl::StrCat("one of the ", names.size(), " values from ", describe(names.front()),
                        " to ", describe(names.back()));
  }
  std::string text;
  for (const NamedValue& each : names) {
    if (!text.empty()) text += &each == &names.back() ? " or " : ", ";
    text += describe(each);
  }
  return text;
}

}  // namespace

std::string FormatNumber(double value) {
  if (std::isnan(value)) return "NaN";
  if (value != std::trunc(value) || std::abs(value) > UINT32_MAX) {
    return absl::StrFormat("%.7g", value);
  }
  const auto integer = static_cast<int64_t>(value);
  return integer > UINT16_MAX ? absl::StrFormat("0x%X", integer) : absl::StrCat(integer);
}

std::string NameOfValue(const Constraint& constraint, double value) {
  if (constraint.names.empty()) return "";
  const uint32_t bits = Constraint::AsBits(value);
  if (const char* name = constraint.NameOf(bits)) return name;
  if (constraint.kind != Constraint::Kind::kFlags) return "";
  std::string text;
  for (const NamedValue& each : constraint.names) {
    if (each.value != 0 && (bits & each.value) == each.value) {
      absl::StrAppend(&text, text.empty() ? "" : "|", each.name);
    }
  }
  return text;
}

std::string DescribeExpected(const Constraint& constraint) {
  switch (constraint.kind) {
    case Constraint::Kind::kEnum:
      return DescribeChoices(constraint.names);
    case Constraint::Kind::kFlags:
      return absl::StrFormat("only the flags in 0x%X", constraint.KnownBits());
    case Constraint::Kind::kRange:
      return DescribeRange(constraint.min, constraint.max);
    case Constraint::Kind::kNonZero:
      return "any value but 0";
    case Constraint::Kind::kAny:
      break;
  }
  return "any value";
}

}  // namespace emflint
