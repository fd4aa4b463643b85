#ifndef EMFLINT_VALIDATOR_RASTER_FONT_FONT_FILES_H_
#define EMFLINT_VALIDATOR_RASTER_FONT_FONT_FILES_H_

#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "validator/raster/font/font.h"
#include "validator/raster/path.h"

struct FT_LibraryRec_;
struct FT_FaceRec_;

namespace emflint::raster {

class InstalledFonts;

// A glyph, and the styles that its font lacks and that are to be imitated.
struct StyledGlyph {
  FontId font = kNoFont;
  uint16_t index = 0;
  bool embolden = false;
  bool slant = false;
  auto operator<=>(const StyledGlyph&) const = default;  // NOLINT(modernize-use-nullptr): misfires
};

// How a glyph is laid on pixels.
struct GlyphScale {
  // For an em of up to some hundred pixels.
  static GlyphScale From(const Matrix& em_to_canvas, bool smooth);

  std::array<int32_t, 4> matrix = {};  // as in Matrix, in 64ths of a pixel
  bool smooth = true;
  bool dark = false;     // the ink is darker than mid-grey
  int32_t quarters = 0;  // of a pixel, by which the glyph is moved to the right
  auto operator<=>(const GlyphScale&) const = default;  // NOLINT(modernize-use-nullptr): misfires
};

struct GlyphMask {
  IntRect area;  // with the glyph's origin at the top left corner of pixel (0, 0)
  std::vector<uint8_t> coverage;
  bool faint = true;  // too fine to be sure of changing a pixel
};

// Reads installed fonts with FreeType, keeping a few of them open. A font that cannot be read has
// no metrics and no glyphs.
class FontFiles {
 public:
  explicit FontFiles(const InstalledFonts& installed);
  FontFiles(const FontFiles&) = delete;
  FontFiles& operator=(const FontFiles&) = delete;
  ~FontFiles();

  std::optional<FontMetrics> Metrics(FontId font);
  // 0 for a character that the font lacks.
  uint16_t IndexOf(FontId font, char32_t character);
  // Glyph 0 for an index that the font lacks.
  Glyph Measure(FontId font, uint16_t index);
  Path Outline(const StyledGlyph& glyph);
  GlyphMask Mask(const StyledGlyph& glyph, const GlyphScale& scale);

 private:
  struct OpenFont {
    FontId font = kNoFont;
    FT_FaceRec_* face = nullptr;
  };

  FT_FaceRec_* Open(FontId font);

  const InstalledFonts& installed_;
  FT_LibraryRec_* library_ = nullptr;
  std::array<OpenFont, 32> open_;
  size_t next_to_close_ = 0;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_FONT_FONT_FILES_H_
