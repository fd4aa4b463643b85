// The few properties of Unicode characters that laying out text needs.
#ifndef EMFLINT_VALIDATOR_RASTER_FONT_CHARACTERS_H_
#define EMFLINT_VALIDATOR_RASTER_FONT_CHARACTERS_H_

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace emflint::raster {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

// Controls and format characters: no ink and no width.
constexpr bool IsInvisible(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x200B && c <= 0x200F) ||
         (c >= 0x2028 && c <= 0x202E) || (c >= 0x2060 && c <= 0x206F) || c == 0xFEFF;
}
constexpr bool IsSpace(char32_t c) {
  return c == 0x20 || c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x3000;
}
// East Asian characters that are a whole em wide.
constexpr bool IsFullWidth(char32_t c) {
  return (c >= 0x2E80 && c <= 0xA4CF) || (c >= 0xAC00 && c <= 0xD7A3) ||
         (c >= 0xF900 && c <= 0xFAFF) || (c >= 0xFF01 && c <= 0xFF60) ||
         (c >= 0x20000 && c <= 0x3FFFF);
}
// Hebrew, Arabic and their neighbours.
constexpr bool IsRightToLeft(char32_t c) {
  return (c >= 0x590 && c <= 0x8FF) || (c >= 0xFB1D && c <= 0xFDFF) || (c >= 0xFE70 && c <= 0xFEFC);
}

// The character at `at` in UTF-16 text, moving `at` past it.
template <typename Units>
char32_t TakeUtf16(const Units& units, size_t& at) {
  const char32_t first = units[at++];
  if ((first & 0xF800) != 0xD800) return first;
  if (first >= 0xDC00 || at == units.size() || (units[at] & 0xFC00) != 0xDC00) {
    return kReplacementCharacter;
  }
  return 0x10000 + ((first & 0x3FF) << 10 | (units[at++] & 0x3FF));
}

// The indexes of one line's characters from left to right, by the implicit rules of the Unicode
// bidirectional algorithm for letters, numbers and neutrals. Mirrors the brackets that run
// leftward.
std::vector<uint32_t> VisualOrder(std::span<char32_t> line, bool right_to_left);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_FONT_CHARACTERS_H_
