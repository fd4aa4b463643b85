#include "validator/config/text_file.h"

#include <algorithm>

#include "absl/strings/str_split.h"
#include "validator/format/field/text.h"

namespace emflint::config {
namespace {

// Without a mark: two characters below U+0100, where one-letter names between NULs are unlikely.
bool StartsLikeUtf16(std::string_view text, size_t high) {
  constexpr size_t kLooked = 8;
  if (text.size() < kLooked || text.size() % 2 != 0) return false;
  for (size_t i = 0; i < kLooked; ++i) {
    if ((text[i] == '\0') != (i % 2 == high)) return false;
  }
  return true;
}

}  // namespace

absl::StatusOr<std::string> DecodeText(Bytes file) {
  using std::string_view_literals::operator""sv;
  constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
  std::string text(AsChars(file));
  if (text.starts_with("\xFF\xFE\0\0"sv) || text.starts_with("\0\0\xFE\xFF"sv))
    return absl::InvalidArgumentError("the file is in UTF-32; save it as UTF-8");
  const bool big_endian = text.starts_with("\xFE\xFF") || StartsLikeUtf16(text, 0);
  if (big_endian || text.starts_with("\xFF\xFE") || StartsLikeUtf16(text, 1)) {
    if (text.size() % 2 != 0) {
      return absl::InvalidArgumentError(
          "the file starts in UTF-16 but has an odd number of bytes; save it as UTF-8");
    }
    for (size_t i = 0; big_endian && i < text.size(); i += 2) std::swap(text[i], text[i + 1]);
    text = ToUtf8(Array<char16_t>(AsBytes(text)));
  }
  while (text.starts_with(kUtf8Mark)) text.erase(0, kUtf8Mark.size());
  return text;
}

absl::StatusOr<std::vector<std::string>> ParseFileList(Bytes file) {
  const absl::StatusOr<std::string> text = DecodeText(file);
  if (!text.ok()) return text.status();
  if (text->find('\0') != std::string::npos) return absl::StrSplit(*text, '\0', absl::SkipEmpty());
  return absl::StrSplit(*text, absl::ByAnyChar("\r\n"), absl::SkipWhitespace());
}

}  // namespace emflint::config
