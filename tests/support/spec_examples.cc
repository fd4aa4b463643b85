#include "tests/support/spec_examples.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/escaping.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "tests/support/shared.h"

namespace emflint::test {
namespace {

bool IsHex(absl::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), absl::ascii_isxdigit);
}

// Bytes ("FC 7F") and little-endian numbers ("0x0001"), up to the first word that is neither.
std::vector<uint8_t> ParseHexWords(absl::string_view text) {
  std::vector<uint8_t> bytes;
  for (absl::string_view word : absl::StrSplit(text, absl::ByAnyChar(" ,="), absl::SkipEmpty())) {
    const bool is_number = absl::ConsumePrefix(&word, "0x");
    if (!IsHex(word) || (is_number ? word.size() % 2 != 0 : word.size() != 2)) break;
    const std::string high_first = absl::HexStringToBytes(word);
    bytes.insert(bytes.end(), high_first.rbegin(), high_first.rend());
  }
  return bytes;
}

// "00000010: 01 00 ...", perhaps followed by the same bytes as text.
void ReadDumpLine(absl::string_view line, SpecExample& example) {
  constexpr size_t kAddressSize = 8;
  constexpr size_t kBytesPerLine = 16;
  if (line.size() < kAddressSize + 3 || !IsHex(line.substr(0, kAddressSize))) return;
  std::vector<uint8_t> bytes = ParseHexWords(line.substr(kAddressSize + 1));
  bytes.resize(std::min(bytes.size(), kBytesPerLine));
  example.bytes.insert(example.bytes.end(), bytes.begin(), bytes.end());
}

// `  32-63: "Size (0x0000002C)"`. Returns whether a "..." row may continue the last value.
bool ReadDiagramRow(absl::string_view row, bool continues, SpecExample& example) {
  const absl::string_view label = row.substr(row.find('"') + 1);
  const size_t open = label.find(" (");
  if (open == absl::string_view::npos) return false;
  const absl::string_view name = label.substr(0, open);
  const absl::string_view value = label.substr(open + 2, label.find(')', open) - open - 2);
  const std::vector<uint8_t> bytes = ParseHexWords(value);
  if (bytes.empty() || absl::EndsWith(value, "bytes")) return false;
  if (name != "...") {
    example.values.push_back({std::string{name}});
  } else if (!continues) {
    return false;
  }
  std::vector<uint8_t>& stated = example.values.back().bytes;
  stated.insert(stated.end(), bytes.begin(), bytes.end());
  return true;
}

}  // namespace

std::vector<SpecExample> ReadSpecExamples(std::string_view spec) {
  const std::string text = ReadText(absl::StrCat("../shared/spec/", std::string(spec), ".md"));
  std::vector<SpecExample> examples(1);
  bool continues = false;
  for (const absl::string_view line : absl::StrSplit(text, '\n')) {
    if (absl::StartsWith(line, "#")) {
      std::vector<std::string> words = absl::StrSplit(line, absl::MaxSplits(' ', 2));
      words.resize(3);
      examples.push_back({words[1], words[2]});
      continues = false;
    } else if (absl::StartsWith(line, "  ") && absl::StrContains(line, ": \"")) {
      continues = ReadDiagramRow(line, continues, examples.back());
    } else {
      ReadDumpLine(absl::StripAsciiWhitespace(line), examples.back());
    }
  }
  std::erase_if(examples, [](const SpecExample& example) {
    return example.bytes.empty() || !example.section.starts_with("3.");
  });
  return examples;
}

ExampleComparison Compare(const SpecExample& example, const Outline& decoded) {
  // Written from the decoded values alone, so that no byte of the dump can stand in for one.
  std::vector<uint8_t> written(example.bytes.size());
  WriteFields(decoded, written);
  ExampleComparison comparison;
  auto next = decoded.begin();
  for (const SpecExample::Stated& stated : example.values) {
    const auto node = std::find_if(next, decoded.end(), [&](const FieldNode& each) {
      return each.kind != FieldNode::Kind::kBits && absl::EqualsIgnoreCase(each.name, stated.name);
    });
    // The record's own Type and Size come first, and are not to be taken for an inner field's.
    const bool framing = &stated - example.values.data() < 2 && node != next &&
                         (stated.name == "Type" || stated.name == "Size");
    if (node == decoded.end() || framing) {
      comparison.unnamed.push_back(stated.name);
      continue;
    }
    next = node + 1;
    const Bytes found = SliceUpTo(written, node->offset, std::min(node->size, stated.bytes.size()));
    const bool equal = !found.empty() && AsChars(stated.bytes).starts_with(AsChars(found));
    (equal ? comparison.equal : comparison.different).push_back(stated.name);
  }
  return comparison;
}

}  // namespace emflint::test
