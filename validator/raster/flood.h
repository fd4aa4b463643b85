#ifndef EMFLINT_VALIDATOR_RASTER_FLOOD_H_
#define EMFLINT_VALIDATOR_RASTER_FLOOD_H_

#include "validator/base/budget.h"
#include "validator/raster/image.h"
#include "validator/raster/region.h"
#include "validator/raster/shape.h"

namespace emflint::raster {

// The pixels within `clip` that can be reached from `start`, without diagonal steps, over pixels
// that have `color` (if `surface`) or that do not.
Shape ScanFlood(const Image& image, IntPoint start, Color color, bool surface, const Region& clip,
                Budget& budget);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_FLOOD_H_
