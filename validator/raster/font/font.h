// What the font code and its users have in common. Lengths are in ems; in em space the origin is on
// the baseline and y grows downward.
#ifndef EMFLINT_VALIDATOR_RASTER_FONT_FONT_H_
#define EMFLINT_VALIDATOR_RASTER_FONT_FONT_H_

#include <cstdint>
#include <string_view>

#include "validator/raster/geometry.h"

namespace emflint::raster {

enum class GenericFamily : uint8_t { kSans, kSerif, kMono };

struct FontStyle {
  bool is_bold() const { return weight >= 600; }

  int32_t weight = 400;
  bool italic = false;
};

struct FontRequest {
  std::u16string_view family;
  FontStyle style;
  GenericFamily generic = GenericFamily::kSans;  // for a family that is neither installed nor known
  bool symbols = false;                          // likewise: its codes stand for pictures
};

// The defaults are Arial's.
struct FontMetrics {
  double cell_height() const { return ascent + descent; }
  double line_spacing() const { return cell_height() + line_gap; }

  double ascent = 0.9053;
  double descent = 0.2119;
  double line_gap = 0.0327;
  double average_width = 0.4414;
  double underline_top = 0.106;
  double strike_out_top = -0.259;
  double line_thickness = 0.06;
};

// An installed font, as its place in the library's list.
using FontId = int32_t;
inline constexpr FontId kNoFont = -1;

struct Glyph {
  FontId font = kNoFont;  // without one, a bar stands in for the glyph
  uint16_t index = 0;
  bool inked = false;  // not a space
  double advance = 0;
};

struct PlacedGlyph {
  Glyph glyph;
  Point origin;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_FONT_FONT_H_
