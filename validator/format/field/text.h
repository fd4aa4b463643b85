#ifndef EMFLINT_VALIDATOR_FORMAT_FIELD_TEXT_H_
#define EMFLINT_VALIDATOR_FORMAT_FIELD_TEXT_H_

#include <string>
#include <string_view>

#include "validator/format/field/array.h"

namespace emflint {

// The characters before the first NUL, or all of them when there is none.
template <typename Char>
Array<Char> UpToNul(const Array<Char>& text) {
  size_t length = 0;
  while (length < text.size() && text[length] != 0) ++length;
  return text.Subarray(0, length);
}

template <typename Char>
bool HasNul(const Array<Char>& text) {
  return UpToNul(text).size() < text.size();
}

// Always valid UTF-8: a lone surrogate becomes U+FFFD, and 8-bit text is read as Latin-1.
std::string ToUtf8(const Array<char16_t>& text);
std::string ToUtf8(const Array<char>& text);

// Whether opening the path would reach another machine: \\host\share, or a URL.
bool IsNetworkPath(std::string_view path);

// A string up to its NUL, in quotes and cut short enough for a message.
template <typename Char>
std::string Quote(const Array<Char>& text) {
  constexpr size_t kLongest = 64;
  const Array<Char> shown = UpToNul(text.Subarray(0, kLongest + 1));
  return '"' + ToUtf8(shown.Subarray(0, kLongest)) + (shown.size() > kLongest ? "...\"" : "\"");
}

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_FIELD_TEXT_H_
