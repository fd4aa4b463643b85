#include "validator/raster/flood.h"

#include <vector>

namespace emflint::raster {

Shape ScanFlood(const Image& image, IntPoint start, Color color, bool surface, const Region& clip,
                Budget& budget) {
  const IntRect area = Intersect(image.bounds(), clip.bounds());
  Shape shape;
  if (!area.Contains(start) || !budget.Spend(image.pixels().size() / 64)) return shape;
  std::vector<bool> taken(image.pixels().size());
  const uint64_t steps_per_look = clip.is_rect() ? 4 : 40;
  const auto take = [&](int32_t x, int32_t y) {
    if (!area.Contains(IntPoint{x, y}) || !budget.Spend(steps_per_look)) return false;
    auto was_taken = taken.at(static_cast<size_t>(y) * image.width() + x);
    if (was_taken || (((image.at(x, y) ^ color) & ~kOpaque) == 0) != surface) return false;
    if (!clip.is_rect() && !clip.Contains({x, y})) return false;
    was_taken = true;
    return true;
  };
  const auto spread_from = [&](int32_t x, int32_t y) {
    constexpr uint64_t kStepsPerSpan = 120;
    if (!take(x, y) || !budget.Spend(kStepsPerSpan)) return;
    Span span = {y, x, x + 1};
    while (take(span.left - 1, y)) --span.left;
    while (take(span.right, y)) ++span.right;
    shape.spans.push_back(span);
    shape.extent = Unite(shape.extent, {span.left, y, span.right, y + 1});
  };
  // The spans found so far are also the queue of those still to be looked around.
  spread_from(start.x, start.y);
  for (size_t next = 0; next < shape.spans.size() && !budget.exhausted(); ++next) {
    const Span span = shape.spans[next];
    for (int32_t x = span.left; x < span.right; ++x) {
      spread_from(x, span.y - 1);
      spread_from(x, span.y + 1);
    }
  }
  return shape;
}

}  // namespace emflint::raster
