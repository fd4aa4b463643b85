// ExtTextOut, for the EMF and WMF players.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_TEXT_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_TEXT_H_

#include <cstdint>
#include <optional>
#include <string>

#include "validator/format/common/objects.h"
#include "validator/format/field/array.h"
#include "validator/playback/gdi/device_context.h"

namespace emflint::gdi {

// The arguments of ExtTextOut, in logical units. Give one string and at most one array of advances.
struct TextOut {
  raster::Point reference;
  uint32_t options = 0;  // ExtTextOutOptions
  std::optional<raster::Rect> rectangle;
  Array<char16_t> wide;
  Array<char> narrow;  // in the font's character set, unless ETO_SMALL_CHARS says Latin-1
  // One for each unit of the string, or two with ETO_PDY. Past their end the font's are used.
  Array<int32_t> advances;
  Array<int16_t> short_advances;
  GraphicsMode mode = GraphicsMode::kCompatible;
  // The physical size of a page unit, when the record says; only its aspect ratio matters.
  raster::Point unit_size;
};

// What text was drawn with. None of it depends on the fonts that are installed.
struct TextFacts {
  bool symbols = false;        // codes that only a symbol font gives their meaning
  bool glyph_indexes = false;  // in place of characters
};

TextFacts DrawText(DeviceContext& dc, const TextOut& text);

// A Font with these traits; the caller sets the sizes, angles, weight and face.
Font FontWith(const common::FontTraits& traits);

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_TEXT_H_
