#ifndef EMFLINT_VALIDATOR_RASTER_REGION_H_
#define EMFLINT_VALIDATOR_RASTER_REGION_H_

#include <memory>
#include <span>
#include <vector>

#include "validator/base/budget.h"
#include "validator/raster/geometry.h"
#include "validator/raster/shape.h"

namespace emflint::raster {

enum class RegionOp { kIntersect, kUnion, kXor, kSubtract, kReplace };

// An immutable set of pixels, cheap to copy. An operation that the budget refuses gives an empty
// region.
class Region {
 public:
  Region() = default;  // empty
  explicit Region(const IntRect& rect) : bounds_(Intersect(rect, kEverywhere)) {}
  static Region Everything() { return Region(kEverywhere); }
  // The union of rectangles, in any order.
  static Region FromRects(std::span<const IntRect> rects, Budget& budget);
  // Exact inside the `window` that the shape was scanned in. Beyond it the shape's extent stands
  // in, so that drawing outside the canvas is not mistaken for drawing that was clipped away.
  static Region FromShape(const Shape& shape, const IntRect& window, Budget& budget);

  Region Combine(RegionOp op, const Region& other, Budget& budget) const;
  Region Translated(IntPoint offset, Budget& budget) const;

  bool empty() const { return bounds_.empty(); }
  bool is_rect() const { return rects_ == nullptr; }
  const IntRect& bounds() const { return bounds_; }
  // Disjoint, in bands of equal top and bottom, from the top down and from left to right.
  std::span<const IntRect> rects() const;
  // The band that holds row `y`.
  std::span<const IntRect> Row(int32_t y) const;
  bool Contains(IntPoint point) const;

 private:
  static Region FromBands(std::vector<IntRect> rects, Budget& budget);

  IntRect bounds_;
  std::shared_ptr<const std::vector<IntRect>> rects_;  // null for one rectangle or none
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_REGION_H_
