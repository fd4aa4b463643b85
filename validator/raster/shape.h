#ifndef EMFLINT_VALIDATOR_RASTER_SHAPE_H_
#define EMFLINT_VALIDATOR_RASTER_SHAPE_H_

#include <cstdint>
#include <vector>

#include "validator/raster/geometry.h"

namespace emflint::raster {

// The pixels from `left` up to, but not including, `right` on row `y`.
struct Span {
  // For emplace_back, which spares a copy through the stack that stalls the processor.
  constexpr Span(int32_t row, int32_t from, int32_t to, uint8_t share = 255)
      : y(row), left(from), right(to), coverage(share) {}
  int32_t y;
  int32_t left;
  int32_t right;
  uint8_t coverage;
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
