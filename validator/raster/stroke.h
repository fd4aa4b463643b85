// Turns a path into the outline that a wide pen leaves along it.
#ifndef EMFLINT_VALIDATOR_RASTER_STROKE_H_
#define EMFLINT_VALIDATOR_RASTER_STROKE_H_

#include <vector>

#include "validator/base/budget.h"
#include "validator/raster/geometry.h"
#include "validator/raster/path.h"

namespace emflint::raster {

enum class LineCap { kFlat, kSquare, kRound, kTriangle };

// Past the miter limit kMiter falls back to a bevel, and kMiterCut cuts the tip off at the limit.
enum class LineJoin { kMiter, kMiterCut, kBevel, kRound };

// Lengths are in pen space.
struct StrokeStyle {
  double width = 1;
  LineCap start_cap = LineCap::kFlat;
  LineCap end_cap = LineCap::kFlat;
  LineCap dash_cap = LineCap::kFlat;  // added beyond the length of each dash
  LineJoin join = LineJoin::kMiter;
  double miter_limit = 10;     // the length of the miter over the width
  std::vector<double> dashes;  // dash, gap, dash...; empty for a solid line
  double dash_offset = 0;
  // Only its linear part matters. A singular one leaves no outline.
  Matrix pen_to_canvas;
};

// `path` and the result are in canvas coordinates; fill the result with FillRule::kNonZero. Dashes
// are cut only near `window`; farther out the line is solid.
Path Widen(const Path& path, const StrokeStyle& style, const IntRect& window, Budget& budget);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_STROKE_H_
