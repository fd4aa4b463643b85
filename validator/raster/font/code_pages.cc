#include "validator/raster/font/code_pages.h"

#include <iconv.h>

#include <cstddef>

#include "validator/raster/font/characters.h"

namespace emflint::raster {

bool CodePage::IsLeadByte(uint8_t byte) const {
  if (width == Width::kSingle || byte < 0x81 || byte == 0xFF) return false;
  // Shift JIS has its half-width katakana between two ranges of lead bytes.
  return width == Width::kDouble || byte < 0xA0 || (byte >= 0xE0 && byte <= 0xFC);
}

CodePages::~CodePages() {
  for (const auto& [name, converter] : converters_) {
    if (converter) iconv_close(converter);
  }
}

char32_t CodePages::ToUnicode(const CodePage& page, uint16_t code) {
  if (code < 0x80 || !page.name) return code;
  const auto [place, added] = converters_.try_emplace(page.name);
  if (added) {
    iconv_t opened = iconv_open("UTF-32LE", page.name);
    place->second = reinterpret_cast<intptr_t>(opened) == -1 ? nullptr : opened;
  }
  if (!place->second) return kReplacementCharacter;

  char bytes[] = {static_cast<char>(code >> 8), static_cast<char>(code)};
  size_t in_left = code > 0xFF ? 2 : 1;
  char* in = bytes + 2 - in_left;
  char32_t character = kReplacementCharacter;
  char* out = reinterpret_cast<char*>(&character);
  size_t out_left = sizeof(character);
  iconv(place->second, &in, &in_left, &out, &out_left);
  // Some converters hold a letter back in case an accent follows.
  iconv(place->second, nullptr, nullptr, &out, &out_left);
  return character;
}

}  // namespace emflint::raster
