// The image effects of GDI+ 1.1. MS-EMFPLUS 2.2.3 gives the direction of each and its neutral
// value, but no formula; these follow that much. Values out of range are clamped.
#ifndef EMFLINT_VALIDATOR_RASTER_BRUSH_EFFECTS_H_
#define EMFLINT_VALIDATOR_RASTER_BRUSH_EFFECTS_H_

#include <array>
#include <cstdint>
#include <variant>
#include <vector>

#include "validator/base/budget.h"
#include "validator/raster/image.h"

namespace emflint::raster {

// The new value of a channel, for each old one.
using Curve = std::array<uint8_t, 256>;

Curve IdentityCurve();
// Each is the identity at zero; `amount` runs from -1 to 1.
Curve OffsetCurve(double amount);
Curve ContrastCurve(double amount);
Curve HighlightCurve(double amount);
Curve ShadowCurve(double amount);
Curve MidtoneCurve(double amount);
// Spreads the values from `black` to `white` over the whole range.
Curve StretchCurve(double black, double white);
Curve Chain(const Curve& first, const Curve& second);

struct CurvesEffect {
  Curve red = IdentityCurve();
  Curve green = IdentityCurve();
  Curve blue = IdentityCurve();
  Curve alpha = IdentityCurve();
};

// rows[i][j] is what input i adds to output j, of red, green, blue and alpha from 0 to 1. The fifth
// input is always 1.
struct ColorMatrixEffect {
  std::array<std::array<double, 4>, 5> rows = {};
};

struct HslEffect {
  double hue = 0;         // degrees from red toward green
  double saturation = 0;  // from -1 to 1
  double lightness = 0;   // from -1 to 1
};

struct TintEffect {
  double hue = 0;     // degrees from red toward green
  double amount = 0;  // from -1 to 1
};

struct BlurEffect {
  double radius = 0;
  bool expands = false;  // by its radius on every side
};

struct SharpenEffect {
  double radius = 0;
  double amount = 0;  // from 0 to 1
};

struct RedEyeEffect {
  std::vector<IntRect> areas;
};

using Effect = std::variant<CurvesEffect, ColorMatrixEffect, HslEffect, TintEffect, BlurEffect,
                            SharpenEffect, RedEyeEffect>;

// Returns the pixels added on each side.
int32_t ApplyEffect(const Effect& effect, Image& image, Budget& budget);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_BRUSH_EFFECTS_H_
