#ifndef EMFLINT_VALIDATOR_RASTER_FONT_FONT_LIBRARY_H_
#define EMFLINT_VALIDATOR_RASTER_FONT_FONT_LIBRARY_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>

#include "validator/base/budget.h"
#include "validator/raster/font/code_pages.h"
#include "validator/raster/font/font.h"

namespace emflint::raster {

class Path;
struct GlyphMask;
struct GlyphScale;

// The installed fonts, and caches of what was read from them. For one thread; use it through
// Typeface. Fontconfig and FreeType start when the first font is asked for. What an input is
// charged does not depend on the inputs before it.
class FontLibrary {
 public:
  FontLibrary();
  ~FontLibrary();

  // Call before each input.
  void StartInput();
  bool is_started() const { return parts_ != nullptr; }
  CodePages& code_pages() { return code_pages_; }

  // These give kNoFont when there is none.
  FontId InFamily(std::u16string_view key, FontStyle style);
  FontId WithCharacter(char32_t character, GenericFamily generic, FontStyle style, Budget& budget);

  // Nothing for a font that cannot be read.
  std::optional<FontMetrics> Metrics(FontId font, Budget& budget);
  // Glyph 0, the box for a missing character, when the font has no such glyph.
  Glyph ForCharacter(FontId font, char32_t character, Budget& budget);
  Glyph ForIndex(FontId font, uint16_t index, Budget& budget);

  // These imitate what the glyph's font lacks of `style`. The result lasts until the next call.
  const Path& Outline(const Glyph& glyph, FontStyle style, Budget& budget);
  const GlyphMask& Mask(const Glyph& glyph, FontStyle style, const GlyphScale& scale,
                        Budget& budget);

 private:
  struct Parts;
  Parts& Started();

  std::unique_ptr<Parts> parts_;
  CodePages code_pages_;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_FONT_FONT_LIBRARY_H_
