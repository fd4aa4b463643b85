// The graphics objects of GDI+, ready to draw with.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_OBJECTS_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_OBJECTS_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "validator/format/emfplus/enums.h"
#include "validator/playback/emfplus/picture.h"
#include "validator/raster/brush/gradient.h"
#include "validator/raster/brush/texture.h"
#include "validator/raster/fill.h"
#include "validator/raster/path.h"
#include "validator/raster/stroke.h"

namespace emflint::gdiplus {

using Unit = emfplus::UnitType;
using Combine = emfplus::CombineMode;

struct UnknownBrush {};

struct HatchBrush {
  std::shared_ptr<const raster::Image> tile;
};

struct TextureBrush {
  Picture picture;
  raster::Wrap wrap = raster::Wrap::kTile;
  bool in_device_units = false;
};

struct LinearBrush {
  std::shared_ptr<const raster::Ramp> ramp;
  raster::Rect span;  // the ramp runs from its left to its right
  raster::Wrap wrap = raster::Wrap::kTile;
};

using PathBrush = std::shared_ptr<const raster::PathGradient>;

struct Brush {
  static Brush Solid(raster::Color color) {
    return {.pattern = color, .translucent = raster::Alpha(color) < 255};
  }

  std::variant<UnknownBrush, raster::Color, HatchBrush, TextureBrush, LinearBrush, PathBrush>
      pattern;
  raster::Matrix to_world;
  bool translucent = false;  // a texture's is in its picture
};

// A shape at the end of a line. The unit is the pen's width, the origin is the end, and y points
// onward.
struct Ornament {
  raster::Path fill;
  raster::Path outline;
  raster::StrokeStyle outline_style;
  double inset = 0;  // how far short of its end the line stops
};

struct LineEnd {
  raster::LineCap cap = raster::LineCap::kFlat;
  std::optional<Ornament> ornament;
};

struct Pen {
  using Alignment = emfplus::PenAlignment;

  Brush brush;
  double width = 1;
  Unit unit = Unit::kWorld;
  raster::Matrix transform;
  LineEnd start;
  LineEnd end;
  raster::LineJoin join = raster::LineJoin::kMiterCut;
  double miter_limit = 10;
  // In pen widths, caps included.
  std::vector<double> dashes;
  double dash_offset = 0;
  raster::LineCap dash_cap = raster::LineCap::kFlat;
  Alignment alignment = Alignment::kCenter;
  std::vector<double> stripes;  // where each of the parallel lines starts and ends, from 0 to 1
};

struct Figure {
  raster::Path path;
  raster::FillRule rule = raster::FillRule::kEvenOdd;
};

// A tree in prefix order: each Combine is followed by its two operands.
struct RegionTree {
  struct Everything {};
  std::vector<std::variant<Combine, raster::Rect, Figure, Everything>> nodes;
};

struct Font {
  std::u16string family;
  double em_size = 0;
  Unit unit = Unit::kWorld;
  bool bold = false;
  bool italic = false;
  bool underline = false;
  bool strikeout = false;
};

// The defaults are those of a string drawn without a format.
struct TextFormat {
  using Trimming = emfplus::StringTrimming;
  using Hotkeys = emfplus::HotkeyPrefix;

  // The share of the spare room that goes before the text: 0, a half or 1.
  double alignment = 0;
  double line_alignment = 0;
  // In ems.
  double leading_margin = 1.0 / 6;
  double trailing_margin = 1.0 / 6;
  double tracking = 1.03;
  // In world units: each stop lies this far beyond the last, and the final one repeats.
  double first_tab = 0;
  std::vector<double> tabs;
  Trimming trimming = Trimming::kCharacter;
  Hotkeys hotkeys = Hotkeys::kNone;
  char32_t zero_digit = U'0';
  bool right_to_left = false;
  bool vertical = false;
  bool may_overhang = false;
  bool shows_controls = false;
  bool measures_trailing_spaces = false;
  bool wraps = true;
  bool whole_lines = false;
  bool clips = true;
};

struct ImageAttributes {
  raster::Wrap wrap = raster::Wrap::kClamp;
  raster::Color outside = raster::kTransparent;
};

}  // namespace emflint::gdiplus

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_OBJECTS_H_
