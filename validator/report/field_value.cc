#include "validator/report/field_value.h"

#include <array>
#include <charconv>
#include <cmath>

#include "absl/strings/str_format.h"
#include "validator/format/field/text.h"
#include "validator/report/escape.h"

namespace emflint::report {
namespace {

using NodeKind = FieldNode::Kind;

// For a float, the fewest digits that read back as the same value.
std::string Decimal(const FieldNode& node) {
  if (node.kind == NodeKind::kUnsigned) return std::to_string(node.stored);
  if (std::isnan(node.value)) return "NaN";
  if (std::isinf(node.value)) return node.value < 0 ? "-Infinity" : "Infinity";
  std::array<char, 32> digits;
  const auto write = [&](auto value, std::chars_format format) {
    return std::string(digits.begin(),
                       std::to_chars(digits.begin(), digits.end(), value, format).ptr);
  };
  if (node.kind != NodeKind::kFloat) return write(node.value, std::chars_format::fixed);
  if (node.size == sizeof(double)) return write(node.value, std::chars_format::general);
  return write(static_cast<float>(node.value), std::chars_format::general);
}

std::string JoinMembers(const Outline& element, bool json) {
  const auto value_of = [json](const FieldNode& node) {
    if (node.kind == NodeKind::kText8 || node.kind == NodeKind::kText16) {
      return json ? JsonString(TextOf(node)) : QuotedForTerminal(TextOf(node));
    }
    if (node.is_array()) return json ? JsonString(HexOf(node.bytes)) : HexOf(node.bytes);
    return json ? NumberAsJson(node) : NumberAsText(node);
  };
  if (element.size() == 1) return value_of(element.front());
  std::string text = "{";
  for (const FieldNode& node : element) {
    if (node.kind == NodeKind::kStruct) continue;
    const std::string name = PathOf(element, node);
    absl::StrAppendFormat(&text, "%s%s: %s", text.size() == 1 ? "" : ", ",
                          json ? JsonString(name) : name, value_of(node));
  }
  return text + '}';
}

}  // namespace

std::string NumberAsText(const FieldNode& node) {
  const bool is_unsigned = node.kind == NodeKind::kUnsigned || node.kind == NodeKind::kBits;
  const uint64_t bits = node.kind == NodeKind::kBits
                            ? BitsOf(static_cast<uint32_t>(node.stored), node.mask)
                            : node.stored;
  const bool large = is_unsigned && node.role == FieldNode::Role::kPlain && bits > UINT16_MAX;
  const bool flags = node.constraint.kind == Constraint::Kind::kFlags;
  const std::string name = NameOfValue(node.constraint, node.value);
  if (name.empty() && large && !flags) return absl::StrFormat("%d (0x%x)", bits, bits);
  const std::string number = flags || large ? absl::StrFormat("0x%x", bits) : Decimal(node);
  return name.empty() ? number : absl::StrFormat("%s (%s)", number, name);
}

std::string NumberAsJson(const FieldNode& node) {
  return std::isfinite(node.value) ? Decimal(node) : JsonString(Decimal(node));
}

std::string ElementAsText(const Outline& element) { return JoinMembers(element, false); }
std::string ElementAsJson(const Outline& element) { return JoinMembers(element, true); }

std::string TextOf(const FieldNode& node) {
  std::string text = node.kind == NodeKind::kText16 ? ToUtf8(Array<char16_t>(node.bytes))
                                                    : ToUtf8(Array<char>(node.bytes));
  text.erase(text.find_last_not_of('\0') + 1);
  return text;
}

std::string HexOf(Bytes bytes, std::string_view separator) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string hex;
  for (const uint8_t byte : bytes) {
    if (!hex.empty()) hex += separator;
    hex += kDigits[byte >> 4];
    hex += kDigits[byte & 0xF];
  }
  return hex;
}

}  // namespace emflint::report
