// Fonts whose codes stand for pictures, and the Unicode characters that look like those.
#ifndef EMFLINT_VALIDATOR_RASTER_FONT_SYMBOLS_H_
#define EMFLINT_VALIDATOR_RASTER_FONT_SYMBOLS_H_

#include <cstdint>

namespace emflint::raster {

enum class SymbolSet : uint8_t { kNone, kSymbol, kWingdings, kMtExtra, kOther };

// Windows keeps the 256 codes of a symbol font here, and takes them with or without the offset.
inline constexpr char32_t kSymbolArea = 0xF000;

// What `code` shows in such a font; U+FFFD when Unicode has nothing like it.
char32_t SymbolToUnicode(SymbolSet set, char32_t code);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_FONT_SYMBOLS_H_
