// Scan conversion of filled paths. Open figures count as closed, and curves are flattened here.
#ifndef EMFLINT_VALIDATOR_RASTER_FILL_H_
#define EMFLINT_VALIDATOR_RASTER_FILL_H_

#include "validator/base/budget.h"
#include "validator/raster/geometry.h"
#include "validator/raster/path.h"
#include "validator/raster/shape.h"

namespace emflint::raster {

enum class FillRule { kEvenOdd, kNonZero };

// The pixels whose centres are inside. A centre on a left or top edge is inside, and one on a right
// or bottom edge is not.
Shape ScanFill(const Path& path, FillRule rule, const IntRect& window, Budget& budget);

// Anti-aliased: each span's coverage is the share of its pixels' area that is inside.
Shape ScanFillSmooth(const Path& path, FillRule rule, const IntRect& window, Budget& budget);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_FILL_H_
