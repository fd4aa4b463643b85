// From the codes in a record to characters in the order in which they are drawn.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_TEXT_STRING_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_TEXT_STRING_H_

#include <optional>
#include <vector>

#include "validator/playback/gdi/text.h"
#include "validator/raster/font/code_pages.h"

namespace emflint::gdi {

// MS-WMF 2.3.3.5, for a system in the United States.
raster::CodePage CodePageOf(uint8_t charset);

struct TextCell {
  char32_t code = 0;                     // a character, or a glyph index with ETO_GLYPH_INDEX
  std::optional<raster::Point> advance;  // from the record: along the baseline, and downward
};

// From left to right. Empty when the budget refuses.
std::vector<TextCell> CellsOf(const DeviceContext& dc, const TextOut& text, bool symbol_font);

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_TEXT_STRING_H_
