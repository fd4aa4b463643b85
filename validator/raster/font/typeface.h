#ifndef EMFLINT_VALIDATOR_RASTER_FONT_TYPEFACE_H_
#define EMFLINT_VALIDATOR_RASTER_FONT_TYPEFACE_H_

#include <cstdint>
#include <span>

#include "validator/base/budget.h"
#include "validator/raster/canvas.h"
#include "validator/raster/font/font.h"
#include "validator/raster/path.h"

namespace emflint::raster {

class FontLibrary;
struct KnownFamily;

// A font request answered: with the family itself, a substitute, or, when `fonts` is null or finds
// nothing installed, a stand-in that has the usual metrics and draws a bar for each word. Cheap to
// make for each string. Everything spends from the budget.
class Typeface {
 public:
  Typeface(FontLibrary* fonts, const FontRequest& request, Budget& budget);

  const FontMetrics& metrics() const { return metrics_; }
  bool is_stand_in() const { return font_ == kNoFont; }

  // Looks in other fonts for a character that this one lacks.
  Glyph ForCharacter(char32_t character) const;
  // An index into the requested font. A substitute can only assume the customary order of glyphs.
  Glyph ForIndex(uint16_t index) const;

  // `em_to_canvas` gives the glyphs' size and direction; its translation is ignored, and the
  // origins are on the canvas. Fill the outlines with FillRule::kNonZero.
  void AppendOutlines(std::span<const PlacedGlyph> glyphs, const Matrix& em_to_canvas,
                      Path& path) const;
  void Draw(std::span<const PlacedGlyph> glyphs, const Matrix& em_to_canvas, bool smooth,
            Canvas& canvas, const Region& clip, const Paint& paint) const;

 private:
  void ChooseFont(std::u16string_view key);
  Glyph Missing(char32_t character) const;
  void AppendBars(std::span<const PlacedGlyph> glyphs, const Matrix& em_to_canvas,
                  Path& path) const;

  FontLibrary* fonts_;
  Budget* budget_;
  const KnownFamily* family_;
  FontStyle style_;
  FontMetrics metrics_;
  FontId font_ = kNoFont;
  bool genuine_ = false;  // the requested family itself
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_FONT_TYPEFACE_H_
