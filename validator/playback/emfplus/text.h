// Text is drawn without kerning or shaping.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_TEXT_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_TEXT_H_

#include <string>
#include <string_view>
#include <vector>

#include "validator/playback/emfplus/graphics.h"

namespace emflint::gdiplus {

// A side of the layout rectangle that is zero sets no limit.
void DrawText(Graphics& graphics, std::u16string_view text, const Font& font,
              const TextFormat& format, const raster::Rect& layout, const Brush& brush);

struct GlyphRun {
  std::u16string glyphs;
  bool are_characters = true;  // otherwise indexes into the font
  // On the baseline. A glyph that has none follows the one before it.
  std::vector<raster::Point> origins;
  bool vertical = false;
  raster::Matrix transform;  // of the glyphs and their origins, before the world transform
};

void DrawGlyphs(Graphics& graphics, const GlyphRun& run, const Font& font, const Brush& brush);

}  // namespace emflint::gdiplus

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_TEXT_H_
