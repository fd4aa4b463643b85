#include "validator/report/escape.h"

#include <bit>
#include <cstdint>
#include <optional>

#include "absl/strings/str_format.h"

namespace emflint::report {
namespace {

enum class Notation { kTerminal, kQuoted, kJson };

struct Character {
  uint32_t code;
  size_t length;
};

// Nothing when `text` does not start with well-formed UTF-8.
std::optional<Character> FirstCharacter(std::string_view text) {
  const auto lead = static_cast<uint8_t>(text.front());
  const size_t length = std::countl_one(lead);
  if (length == 0) return Character{lead, 1};
  if (length == 1 || length > 4 || length > text.size()) return std::nullopt;
  uint32_t code = lead & (0x7F >> length);
  for (const char trailing : text.substr(1, length - 1)) {
    if ((trailing & 0xC0) != 0x80) return std::nullopt;
    code = code << 6 | (trailing & 0x3F);
  }
  constexpr uint32_t kSmallestOfLength[] = {0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < kSmallestOfLength[length] || code > 0x10FFFF || surrogate) return std::nullopt;
  return Character{code, length};
}

bool SteersDisplay(uint32_t code) {
  return code < 0x20 || (code >= 0x7F && code <= 0x9F) || code == 0x61C || code == 0x200E ||
         code == 0x200F || (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
}

void AppendControl(uint32_t code, Notation notation, std::string& out) {
  if (code == '\n' || code == '\r' || code == '\t') {
    out += code == '\n' ? "\\n" : code == '\r' ? "\\r" : "\\t";
  } else if (code < 0x80 && notation != Notation::kJson) {
    absl::StrAppendFormat(&out, "\\x%02x", code);
  } else {
    absl::StrAppendFormat(&out, "\\u%04x", code);
  }
}

std::string Escaped(std::string_view text, Notation notation) {
  const bool quoted = notation != Notation::kTerminal;
  std::string out = quoted ? "\"" : "";
  out.reserve(text.size() + 2);
  while (!text.empty()) {
    const std::optional<Character> character = FirstCharacter(text);
    if (!character && notation == Notation::kJson) {
      out += "\\ufffd";
    } else if (!character) {
      absl::StrAppendFormat(&out, "\\x%02x", static_cast<uint8_t>(text.front()));
    } else if (SteersDisplay(character->code)) {
      AppendControl(character->code, notation, out);
    } else {
      if (quoted && (character->code == '"' || character->code == '\\')) out += '\\';
      out += text.substr(0, character->length);
    }
    text.remove_prefix(character ? character->length : 1);
  }
  if (quoted) out += '"';
  return out;
}

}  // namespace

std::string ForTerminal(std::string_view text) { return Escaped(text, Notation::kTerminal); }
std::string QuotedForTerminal(std::string_view text) { return Escaped(text, Notation::kQuoted); }
std::string JsonString(std::string_view text) { return Escaped(text, Notation::kJson); }

}  // namespace emflint::report
