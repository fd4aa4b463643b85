#ifndef EMFLINT_VALIDATOR_RASTER_SHAPE_H_
#define EMFLINT_VALIDATOR_RASTER_SHAPE_H_

#include <cstdint>
#include <vector>

#include "validator/raster/geometry.h"

namespace emflint::raster {

// The pixels from `left` up to, but not including, `right` on row `y`.
struct Span {
  int32_t y = 0;
  int32_t left = 0;
  int32_t right = 0;
  uint8_t coverage = 255;
  bool operator==(const Span&) const = default;
};

// The pixels of a figure. Scan conversion takes a window, normally the canvas's bounds, and lists
// spans only inside it; `extent` is the box around the whole figure, inside the window or not.
struct Shape {
  std::vector<Span> spans;
  IntRect extent;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_SHAPE_H_
