// What is known of common Windows fonts without their being installed.
#ifndef EMFLINT_VALIDATOR_RASTER_FONT_FAMILIES_H_
#define EMFLINT_VALIDATOR_RASTER_FONT_FAMILIES_H_

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "validator/raster/font/font.h"
#include "validator/raster/font/symbols.h"

namespace emflint::raster {

// How far a font's glyph indexes can be told without the font.
enum class GlyphOrder : uint8_t {
  kUnknown,
  kAscii,      // 3 to 97 are the printable ASCII characters
  kMacintosh,  // and TrueType's standard order goes on from there
  kCoreFonts,  // and Hebrew lies where Arial, Times New Roman and Courier New have it
};

struct KnownFamily {
  FontMetrics Metrics(FontStyle style) const;
  // Roughly, from Arial's widths.
  double Advance(char32_t character, FontStyle style) const;
  // U+FFFD when it is not known.
  char32_t CharacterOfGlyph(uint16_t index) const;

  std::u16string_view key;
  GenericFamily generic;
  // In 2048ths of an em.
  int16_t ascent;
  int16_t descent;
  int16_t line_gap;
  int16_t average_width;
  int16_t percent_of_arial;        // the width of ordinary text
  std::u16string_view substitute;  // a key, when there is a better one than the generic family's
  GlyphOrder order = GlyphOrder::kUnknown;
  SymbolSet symbols = SymbolSet::kNone;
};

// A family name without spaces or capitals, by which families are compared.
std::u16string FamilyKey(std::u16string_view name);

// For a family that is not known, the usual one of its kind.
const KnownFamily& FamilyFor(std::u16string_view key, GenericFamily generic, bool symbols);

// Keys of free families, best first. The first of each has the metrics of its Windows counterpart.
std::span<const std::u16string_view> SubstitutesFor(GenericFamily generic);

SymbolSet SymbolSetOf(const FontRequest& request);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_FONT_FAMILIES_H_
