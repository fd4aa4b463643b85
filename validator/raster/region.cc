#include "validator/raster/region.h"

#include <pixman.h>

#include <algorithm>
#include <utility>

namespace emflint::raster {
namespace {

constexpr uint64_t kStepsPerRegionRect = 64;
constexpr uint64_t kStepsPerRegionOperation = 256;

class PixmanRegion {
 public:
  // Only for rectangles in bands: sorting out any others can take quadratic time and space.
  explicit PixmanRegion(std::span<const IntRect> bands) {
    std::vector<pixman_box32_t> boxes;
    boxes.reserve(bands.size());
    for (const IntRect& r : bands) boxes.push_back({r.left, r.top, r.right, r.bottom});
    pixman_region32_init_rects(&region_, boxes.data(), static_cast<int>(boxes.size()));
  }
  PixmanRegion(const PixmanRegion&) = delete;
  PixmanRegion& operator=(const PixmanRegion&) = delete;
  ~PixmanRegion() { pixman_region32_fini(&region_); }

  void Apply(RegionOp op, PixmanRegion& other) {
    const auto apply = op == RegionOp::kIntersect ? pixman_region32_intersect
                       : op == RegionOp::kUnion   ? pixman_region32_union
                                                  : pixman_region32_subtract;
    apply(&region_, &region_, &other.region_);
  }

  std::vector<IntRect> Rects() {
    int count = 0;
    const pixman_box32_t* boxes = pixman_region32_rectangles(&region_, &count);
    std::vector<IntRect> rects;
    rects.reserve(count);
    for (const pixman_box32_t& box : std::span(boxes, count)) {
      rects.push_back({box.x1, box.y1, box.x2, box.y2});
    }
    return rects;
  }

 private:
  pixman_region32_t region_;
};

bool AreBands(std::span<const IntRect> rects) {
  return std::adjacent_find(rects.begin(), rects.end(), [](const IntRect& a, const IntRect& b) {
           const bool same_band = a.top == b.top && a.bottom == b.bottom;
           return same_band ? b.left < a.right : b.top < a.bottom;
         }) == rects.end();
}

// How many pieces the rectangles of `region` fall into when cut along the bands of `knife`.
uint64_t CountPieces(const Region& region, const Region& knife) {
  std::vector<int32_t> cuts;
  for (const IntRect& rect : knife.rects()) {
    if (cuts.empty() || rect.top > cuts.back()) cuts.push_back(rect.top);
    if (rect.bottom > cuts.back()) cuts.push_back(rect.bottom);
  }
  uint64_t pieces = 0;
  for (const IntRect& rect : region.rects()) {
    const auto first = std::upper_bound(cuts.begin(), cuts.end(), rect.top);
    pieces += 1 + (std::lower_bound(first, cuts.end(), rect.bottom) - first);
  }
  return pieces;
}

}  // namespace

Region Region::FromBands(std::vector<IntRect> rects, Budget& budget) {
  Region region;
  if (!budget.Allows(&Limits::region_rects, rects.size())) return region;
  for (const IntRect& rect : rects) region.bounds_ = Unite(region.bounds_, rect);
  if (rects.size() > 1) region.rects_ = std::make_shared<std::vector<IntRect>>(std::move(rects));
  return region;
}

Region Region::FromRects(std::span<const IntRect> rects, Budget& budget) {
  if (rects.size() == 1) return Region(rects[0]);
  if (!budget.Spend(kStepsPerRegionOperation + rects.size() * kStepsPerRegionRect)) return {};
  if (!AreBands(rects)) {
    const size_t half = rects.size() / 2;
    const Region first = FromRects(rects.first(half), budget);
    return first.Combine(RegionOp::kUnion, FromRects(rects.subspan(half), budget), budget);
  }
  std::vector<IntRect> bands;
  for (const IntRect& rect : rects) {
    if (const IntRect kept = Intersect(rect, kEverywhere); !kept.empty()) bands.push_back(kept);
  }
  // An empty rectangle may have hidden that its neighbours are out of order.
  if (bands.size() < rects.size()) return FromRects(bands, budget);
  return FromBands(PixmanRegion(bands).Rects(), budget);
}

Region Region::FromShape(const Shape& shape, const IntRect& window, Budget& budget) {
  std::vector<IntRect> rects;
  rects.reserve(shape.spans.size());
  for (const Span& span : shape.spans) {
    if (span.coverage >= 128) rects.push_back({span.left, span.y, span.right, span.y + 1});
  }
  Region inside = FromRects(rects, budget);
  if (window.Contains(shape.extent)) return inside;
  const Region beyond = Region(shape.extent).Combine(RegionOp::kSubtract, Region(window), budget);
  return inside.Combine(RegionOp::kUnion, beyond, budget);
}

Region Region::Combine(RegionOp op, const Region& other, Budget& budget) const {
  if (op == RegionOp::kReplace) return other;
  if (op == RegionOp::kIntersect) {
    if (is_rect() && other.is_rect()) return Region(Intersect(bounds_, other.bounds_));
    if (is_rect() && bounds_.Contains(other.bounds_)) return other;
    if (other.is_rect() && other.bounds_.Contains(bounds_)) return *this;
  }
  if (op == RegionOp::kXor) {
    const Region both = Combine(RegionOp::kIntersect, other, budget);
    return Combine(RegionOp::kUnion, other, budget).Combine(RegionOp::kSubtract, both, budget);
  }
  // Stripes across stripes make their product, which must be refused before it is built.
  const uint64_t pieces = CountPieces(*this, other) + CountPieces(other, *this);
  if (!budget.Allows(&Limits::region_rects, pieces / 4) ||
      !budget.Spend(kStepsPerRegionOperation + pieces * kStepsPerRegionRect)) {
    return {};
  }
  PixmanRegion result(rects());
  PixmanRegion operand(other.rects());
  result.Apply(op, operand);
  return FromBands(result.Rects(), budget);
}

Region Region::Translated(IntPoint offset, Budget& budget) const {
  const Matrix shift = Matrix::Translation(offset.x, offset.y);
  std::vector<IntRect> moved;
  if (!budget.Spend(rects().size() * kStepsPerRegionRect)) return {};
  for (const IntRect& rect : rects()) moved.push_back(Round(shift.ApplyToBounds(ToRect(rect))));
  return FromRects(moved, budget);
}

std::span<const IntRect> Region::rects() const {
  if (rects_) return *rects_;
  return {&bounds_, empty() ? 0u : 1u};
}

std::span<const IntRect> Region::Row(int32_t y) const {
  const std::span<const IntRect> all = rects();
  const auto first =
      std::partition_point(all.begin(), all.end(), [y](const IntRect& r) { return r.bottom <= y; });
  // Most rows are short, so their end is near.
  const auto in_row = [y](const IntRect& r) { return r.top <= y; };
  const auto near = first + std::min<ptrdiff_t>(all.end() - first, 4);
  const auto end = std::find_if_not(first, near, in_row);
  return {first, end != near ? end : std::partition_point(near, all.end(), in_row)};
}

bool Region::Contains(IntPoint point) const {
  const std::span<const IntRect> row = Row(point.y);
  const auto rect = std::partition_point(row.begin(), row.end(),
                                         [point](const IntRect& r) { return r.right <= point.x; });
  return rect != row.end() && rect->Contains(point);
}

}  // namespace emflint::raster
