#include "validator/report/escape.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>

#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"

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
         code == 0x200F || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069) || code == 0xFFFE ||
         code == 0xFFFF;  // which XML forbids
}

// GitHub and Azure obey ##[name] anywhere in a log, TeamCity has its like, and GitHub also obeys
// ::name:: after any white space at the start of a line.
bool StartsCiCommand(std::string_view rest, bool at_start) {
  if (rest.front() == ':') return at_start && rest.starts_with("::");
  return rest.front() == '#' &&
         (rest.starts_with("##[") || rest.starts_with("##vso[") || rest.starts_with("##teamcity["));
}

// How many bytes at the start need no second look.
size_t PlainLength(std::string_view text) {
  return std::find_if(text.begin(), text.end(),
                      [](char each) {
                        return each < ' ' || each > '~' || each == '"' || each == '\\' ||
                               each == '#';
                      }) -
         text.begin();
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
  bool at_start = !quoted;
  while (!text.empty()) {
    if (const size_t plain = at_start ? 0 : PlainLength(text); plain > 0) {
      out += text.substr(0, plain);
      text.remove_prefix(plain);
      continue;
    }
    const std::optional<Character> character = FirstCharacter(text);
    if (!character && notation == Notation::kJson) {
      out += "\\ufffd";
    } else if (!character) {
      absl::StrAppendFormat(&out, "\\x%02x", static_cast<uint8_t>(text.front()));
    } else if (SteersDisplay(character->code) || StartsCiCommand(text, at_start)) {
      AppendControl(character->code, notation, out);
    } else {
      if (quoted && (character->code == '"' || character->code == '\\')) out += '\\';
      out += text.substr(0, character->length);
    }
    at_start &= character && (character->code == ' ' || character->code > '~');
    text.remove_prefix(character ? character->length : 1);
  }
  if (quoted) out += '"';
  return out;
}

}  // namespace

std::string ForTerminal(std::string_view text) { return Escaped(text, Notation::kTerminal); }
std::string QuotedForTerminal(std::string_view text) { return Escaped(text, Notation::kQuoted); }
std::string ForMarkup(std::string_view text) {
  return absl::StrReplaceAll(
      ForTerminal(text),
      {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}});
}

std::string JsonString(std::string_view text) { return Escaped(text, Notation::kJson); }

}  // namespace emflint::report
