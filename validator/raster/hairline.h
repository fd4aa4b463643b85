// Lines one pixel wide, whatever the transform: GDI's cosmetic lines.
#ifndef EMFLINT_VALIDATOR_RASTER_HAIRLINE_H_
#define EMFLINT_VALIDATOR_RASTER_HAIRLINE_H_

#include <span>

#include "validator/base/budget.h"
#include "validator/raster/geometry.h"
#include "validator/raster/path.h"
#include "validator/raster/shape.h"

namespace emflint::raster {

struct HairlineStyle {
  // Dash, gap, dash... in pixels along each line's major axis. Empty for a solid line.
  std::span<const double> dashes;
  double dash_offset = 0;
  // GDI leaves out the last pixel of an open figure; GDI+ draws it.
  bool last_pixel = false;
};

// A pixel that the path crosses twice may be listed twice. `gaps`, when given, receives the pixels
// between the dashes.
Shape ScanHairline(const Path& path, const HairlineStyle& style, const IntRect& window,
                   Budget& budget, Shape* gaps = nullptr);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_HAIRLINE_H_
