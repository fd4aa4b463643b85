// Pens, brushes, fonts and palettes, as plain descriptions that name no file format.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_OBJECTS_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_OBJECTS_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "validator/raster/color.h"
#include "validator/raster/image.h"
#include "validator/raster/region.h"
#include "validator/raster/stroke.h"

namespace emflint::gdi {

// A COLORREF as it is stored: 0x00BBGGRR, or a palette index under a top byte of 1.
using ColorRef = uint32_t;

inline constexpr ColorRef kBlackRef = 0;
inline constexpr ColorRef kWhiteRef = 0xFFFFFF;

struct Palette {
  // The twenty static colours of the system palette.
  static Palette Default();

  // An index past the end gives the first entry.
  raster::Color At(uint32_t index) const;
  // Entries past the end are dropped.
  void Set(uint32_t start, std::span<const raster::Color> colors);
  // New entries are black. A size outside 1 to 1024 is ignored.
  void Resize(uint32_t size);

  std::vector<raster::Color> entries;
};

struct Brush {
  enum class Style {
    kNull,
    kSolid,
    kHatched,
    kPattern,
    kMonoPattern,  // black pixels take the text colour and the others the background colour
    kUnknown,      // damaged: whatever it would have painted is assumed to be ink
  };

  static Brush Solid(ColorRef color) { return {.style = Style::kSolid, .color = color}; }
  // From the fields of a LogBrush. A pattern style, having no bitmap, gives solid black.
  static Brush FromLogBrush(uint32_t style, ColorRef color, uint32_t hatch);
  // Without an image, kUnknown.
  static Brush FromPattern(std::optional<raster::Image> image, bool monochrome = false);

  uint64_t pattern_pixels() const { return pattern ? pattern->pixels().size() : 0; }

  Style style = Style::kNull;
  ColorRef color = kBlackRef;
  uint32_t hatch = 0;  // a HatchStyle
  std::shared_ptr<const raster::Image> pattern;
};

struct Pen {
  // In the order of PenStyle.
  enum class Line {
    kSolid,
    kDash,
    kDot,
    kDashDot,
    kDashDotDot,
    kNull,
    kInsideFrame,
    kUser,
    kAlternate
  };

  // As CreatePenIndirect: any width but 0 is in logical units, whatever the style's type says.
  static Pen FromLogPen(uint32_t style, double width, ColorRef color);
  // As ExtCreatePen.
  static Pen FromLogPenEx(uint32_t style, double width, Brush brush, std::vector<double> dashes);

  Line line = Line::kSolid;
  double width = 0;  // in logical units; 0 for a cosmetic pen
  raster::LineCap cap = raster::LineCap::kRound;
  raster::LineJoin join = raster::LineJoin::kRound;
  // An old-style pen is dashed only while one pixel wide, and its gaps follow the background mode.
  bool old_style = false;
  Brush brush = Brush::Solid(kBlackRef);
  std::vector<double> dashes;  // for Line::kUser
};

// The fields of a LogFont.
struct Font {
  int32_t height = 0;
  int32_t width = 0;
  int32_t escapement = 0;
  int32_t orientation = 0;
  int32_t weight = 400;
  bool italic = false;
  bool underline = false;
  bool strike_out = false;
  uint8_t charset = 0;
  uint8_t quality = 0;
  uint8_t pitch_and_family = 0;
  std::u16string face;
  // A stock font: its height is in device pixels, whatever the mapping.
  bool stock = false;
};

// Objects are shared, because a saved state keeps those that it has selected. The empty alternative
// is no object; a region is in logical units.
using Object = std::variant<std::monostate, std::shared_ptr<const Pen>,
                            std::shared_ptr<const Brush>, std::shared_ptr<const Font>,
                            std::shared_ptr<Palette>, std::shared_ptr<const raster::Region>>;

inline Object MakeObject(Pen pen) { return std::make_shared<const Pen>(std::move(pen)); }
inline Object MakeObject(Brush brush) { return std::make_shared<const Brush>(std::move(brush)); }
inline Object MakeObject(Font font) { return std::make_shared<const Font>(std::move(font)); }
inline Object MakeObject(Palette palette) { return std::make_shared<Palette>(std::move(palette)); }
inline Object MakeObject(raster::Region region) {
  return std::make_shared<const raster::Region>(std::move(region));
}

// The object as a `const Pen`, `Palette` and so on; null when it is something else.
template <typename T>
T* ObjectAs(const Object& object) {
  const auto* held = std::get_if<std::shared_ptr<T>>(&object);
  return held ? held->get() : nullptr;
}

// GetStockObject's numbers, which are those of MS-EMF 2.1.31 without the top bit.
enum class Stock : uint32_t {
  kWhiteBrush,
  kLightGrayBrush,
  kGrayBrush,
  kDarkGrayBrush,
  kBlackBrush,
  kNullBrush,
  kWhitePen,
  kBlackPen,
  kNullPen,
  kOemFixedFont = 10,
  kAnsiFixedFont,
  kAnsiVarFont,
  kSystemFont,
  kDeviceDefaultFont,
  kDefaultPalette,
  kSystemFixedFont,
  kDefaultGuiFont,
  kDcBrush,
  kDcPen,
};

// No object for a number that is not listed.
const Object& StockObject(Stock stock);

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_OBJECTS_H_
