#include "validator/raster/font/font_files.h"

#include <freetype/freetype.h>
#include <freetype/ftoutln.h>
#include <freetype/tttables.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "validator/raster/font/installed_fonts.h"
#include "validator/raster/font/symbols.h"

namespace emflint::raster {
namespace {

constexpr FT_Pos kEmsPerEmboldening = 32;
constexpr double kImitatedSlant = 0.25;
constexpr uint8_t kFaintCoverage = 64;
constexpr FT_Pos kLongestMaskSide = 1024;

FT_Fixed ToFreeTypeFixed(double value) { return RoundToInt(value * 65536); }

// FreeType's y axis points up.
void TransformOutline(FT_Outline& outline, const Matrix& m) {
  const FT_Matrix flipped = {ToFreeTypeFixed(m.m11), ToFreeTypeFixed(-m.m21),
                             ToFreeTypeFixed(-m.m12), ToFreeTypeFixed(m.m22)};
  FT_Outline_Transform(&outline, &flipped);
}

// In font units with FT_LOAD_NO_SCALE, else at the face's size; `em` is in the same unit.
FT_Outline* LoadOutline(FT_Face face, const StyledGlyph& glyph, FT_Int32 flags, FT_Pos em) {
  if (FT_Load_Glyph(face, glyph.index, flags | FT_LOAD_NO_BITMAP) != 0 ||
      face->glyph->format != FT_GLYPH_FORMAT_OUTLINE) {
    return nullptr;
  }
  FT_Outline& outline = face->glyph->outline;
  if (glyph.embolden) FT_Outline_Embolden(&outline, em / kEmsPerEmboldening);
  if (glyph.slant) TransformOutline(outline, {.m21 = -kImitatedSlant});
  return &outline;
}

Point FromFreeType(const FT_Vector* v) {
  return {static_cast<double>(v->x), -static_cast<double>(v->y)};
}

constexpr FT_Outline_Funcs kPathBuilder = {
    .move_to =
        [](const FT_Vector* to, void* path) {
          static_cast<Path*>(path)->MoveTo(FromFreeType(to));
          return 0;
        },
    .line_to =
        [](const FT_Vector* to, void* path) {
          static_cast<Path*>(path)->LineTo(FromFreeType(to));
          return 0;
        },
    .conic_to =
        [](const FT_Vector* control, const FT_Vector* to, void* user) {
          Path& path = *static_cast<Path*>(user);
          const Point pull = FromFreeType(control) * (2.0 / 3);
          const Point end = FromFreeType(to);
          path.CubicTo(path.points().back() * (1.0 / 3) + pull, end * (1.0 / 3) + pull, end);
          return 0;
        },
    .cubic_to =
        [](const FT_Vector* first, const FT_Vector* second, const FT_Vector* to, void* path) {
          static_cast<Path*>(path)->CubicTo(FromFreeType(first), FromFreeType(second),
                                            FromFreeType(to));
          return 0;
        },
};

// Windows smooths text in units of light, under a gamma, while the canvas mixes stored values. For
// dark ink on a light ground that comes to the same as covering less.
void LightenEdges(std::vector<uint8_t>& coverage) {
  constexpr double kTextGamma = 1.4;
  static const std::array<uint8_t, 256> kLightened = [] {
    std::array<uint8_t, 256> table = {};
    for (int i = 0; i < 256; ++i) {
      table[i] =
          static_cast<uint8_t>(RoundToInt(255 - 255 * std::pow(1 - i / 255.0, 1 / kTextGamma)));
    }
    return table;
  }();
  for (uint8_t& share : coverage) share = kLightened[share];
}

GlyphMask MaskOfSlot(FT_GlyphSlot slot, bool smooth) {
  FT_BBox box;
  FT_Outline_Get_CBox(&slot->outline, &box);
  if (std::max(box.xMax - box.xMin, box.yMax - box.yMin) > kLongestMaskSide * 64 ||
      FT_Render_Glyph(slot, smooth ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO) != 0) {
    return {};
  }
  const FT_Bitmap& bitmap = slot->bitmap;
  const auto width = static_cast<int32_t>(bitmap.width);
  const auto height = static_cast<int32_t>(bitmap.rows);
  GlyphMask mask = {.area = {slot->bitmap_left, -slot->bitmap_top, slot->bitmap_left + width,
                             height - slot->bitmap_top}};
  mask.coverage.reserve(mask.area.area());
  for (int32_t y = 0; y < height; ++y) {
    const uint8_t* row = bitmap.buffer + ptrdiff_t{y} * bitmap.pitch;
    for (int32_t x = 0; x < width; ++x) {
      mask.coverage.push_back(smooth ? row[x] : (row[x / 8] >> (7 - x % 8) & 1) * 255);
      mask.faint &= mask.coverage.back() < kFaintCoverage;
    }
  }
  return mask;
}

}  // namespace

GlyphScale GlyphScale::From(const Matrix& m, bool smooth) {
  return {{RoundToInt(m.m11 * 64), RoundToInt(m.m12 * 64), RoundToInt(m.m21 * 64),
           RoundToInt(m.m22 * 64)},
          smooth};
}

FontFiles::FontFiles(const InstalledFonts& installed) : installed_(installed) {
  if (FT_Init_FreeType(&library_) != 0) library_ = nullptr;
}

FontFiles::~FontFiles() {
  if (library_) FT_Done_FreeType(library_);  // closes the faces too
}

FT_Face FontFiles::Open(FontId font) {
  for (const OpenFont& open : open_) {
    if (open.font == font) return open.face;
  }
  OpenFont& slot = open_[next_to_close_++ % open_.size()];
  if (slot.face) FT_Done_Face(slot.face);
  slot = {.font = font};
  const InstalledFonts::Entry& entry = installed_[font];
  if (!library_ || FT_New_Face(library_, entry.path.c_str(), entry.index, &slot.face) != 0) {
    slot.face = nullptr;
  } else if (slot.face->units_per_EM == 0) {
    FT_Done_Face(std::exchange(slot.face, nullptr));
  } else if (!slot.face->charmap) {
    FT_Select_Charmap(slot.face, FT_ENCODING_MS_SYMBOL);
  }
  return slot.face;
}

std::optional<FontMetrics> FontFiles::Metrics(FontId font) {
  FT_Face face = Open(font);
  if (!face) return std::nullopt;
  const double unit = 1.0 / face->units_per_EM;
  FontMetrics metrics = {.ascent = face->ascender * unit, .descent = -face->descender * unit};
  // GDI's cell comes from the OS/2 table.
  const auto* os2 = static_cast<const TT_OS2*>(FT_Get_Sfnt_Table(face, FT_SFNT_OS2));
  if (os2 && os2->usWinAscent > 0) {
    metrics.ascent = os2->usWinAscent * unit;
    metrics.descent = os2->usWinDescent * unit;
    if (os2->xAvgCharWidth > 0) metrics.average_width = os2->xAvgCharWidth * unit;
    if (os2->yStrikeoutPosition > 0) metrics.strike_out_top = -os2->yStrikeoutPosition * unit;
  }
  if (metrics.cell_height() <= 0) return FontMetrics{};
  metrics.line_gap = std::max(0.0, face->height * unit - metrics.cell_height());
  return metrics;
}

uint16_t FontFiles::IndexOf(FontId font, char32_t character) {
  FT_Face face = Open(font);
  if (!face) return 0;
  FT_UInt index = FT_Get_Char_Index(face, character);
  if (index == 0 && face->charmap && face->charmap->encoding == FT_ENCODING_MS_SYMBOL &&
      character <= 0xFF) {
    index = FT_Get_Char_Index(face, kSymbolArea + character);
  }
  return static_cast<uint16_t>(index);
}

Glyph FontFiles::Measure(FontId font, uint16_t index) {
  FT_Face face = Open(font);
  if (face && index >= face->num_glyphs) index = 0;
  if (!face || !LoadOutline(face, {.index = index}, FT_LOAD_NO_SCALE, 0)) return {.inked = true};
  return {.font = font,
          .index = index,
          .inked = face->glyph->outline.n_contours > 0,
          .advance = static_cast<double>(face->glyph->advance.x) / face->units_per_EM};
}

Path FontFiles::Outline(const StyledGlyph& glyph) {
  FT_Face face = Open(glyph.font);
  FT_Outline* outline =
      face ? LoadOutline(face, glyph, FT_LOAD_NO_SCALE, face->units_per_EM) : nullptr;
  Path path;
  if (!outline || FT_Outline_Decompose(outline, &kPathBuilder, &path) != 0) return {};
  path.CloseAll();
  path.Transform(Matrix::Scaling(1.0 / face->units_per_EM, 1.0 / face->units_per_EM));
  return path;
}

GlyphMask FontFiles::Mask(const StyledGlyph& glyph, const GlyphScale& scale) {
  FT_Face face = Open(glyph.font);
  const auto [m11, m12, m21, m22] = scale.matrix;
  const Matrix em_to_pixels = {m11 / 64.0, m12 / 64.0, m21 / 64.0, m22 / 64.0};
  const int32_t size = std::max(1, RoundToInt(em_to_pixels.y_scale()));
  if (!face || (face->size->metrics.y_ppem != size && FT_Set_Pixel_Sizes(face, 0, size) != 0)) {
    return {};
  }
  // Unsmoothed glyphs fall apart unless they are fitted to the grid, at a whole number of pixels.
  const bool hinted = !scale.smooth && ((m12 == 0 && m21 == 0) || (m11 == 0 && m22 == 0));
  const FT_Int32 flags = hinted ? FT_LOAD_NO_AUTOHINT | FT_LOAD_TARGET_MONO : FT_LOAD_NO_HINTING;
  FT_Outline* outline = LoadOutline(face, glyph, flags, FT_Pos{size} * 64);
  if (!outline) return {};
  const double loaded = hinted && size > 1 ? em_to_pixels.y_scale() : size;
  TransformOutline(*outline, Matrix::Scaling(1 / loaded, 1 / loaded).Then(em_to_pixels));
  FT_Outline_Translate(outline, FT_Pos{scale.quarters} * 16, 0);
  GlyphMask mask = MaskOfSlot(face->glyph, scale.smooth);
  if (scale.dark) LightenEdges(mask.coverage);
  return mask;
}

}  // namespace emflint::raster
