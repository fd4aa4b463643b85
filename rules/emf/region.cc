#include "rules/emf/region.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <optional>
#include <vector>

#include "rules/emf/framing.h"

namespace emflint::emf_rules {
namespace {

constexpr Rule kRegionMode{
    "emf.region.enum", Grade::kMustVisible, "MS-EMF 2.1.29",
    "A way to combine regions is not defined",
    "Players ignore the record, so what follows is clipped by the wrong region."};

constexpr Rule kRegionHeader{
    "emf.region.header", Grade::kMustVisible, "MS-EMF 2.2.25",
    "A region's header has the wrong Size or Type",
    "The header is 32 bytes and the only type is 1, rectangles. A player may refuse any other "
    "region, so that it is neither painted nor used for clipping."};

constexpr Rule kRegionSize{
    "emf.region.size", Grade::kMustHabit, "MS-EMF 2.2.25",
    "A region's sizes disagree with its number of rectangles",
    "RgnSize is 16 bytes for each rectangle, and the record's RgnDataSize 32 more. Players go by "
    "the count; Win32 lets a program leave RgnSize at 0, and Windows NT 4.0 stored the size of its "
    "own, internal form of the region."};

constexpr Rule kRegionMissing{
    "emf.region.missing", Grade::kMust, "MS-EMF 2.3.2.2",
    "A region is left out but the mode is not RGN_COPY",
    "Leaving it out resets the clip, which works only as a copy. A player may ignore the record."};

constexpr Rule kRegionInverted{
    "emf.region.inverted", Grade::kMust, "MS-EMF 2.2.24", "A region's rectangle is inside out",
    "A player may leave it out of the region, swap its corners or get a negative size."};

constexpr Rule kRegionBounds{"emf.region.bounds", Grade::kMust, "MS-EMF 2.2.25",
                             "A region's rectangle lies outside its Bounds",
                             "A reader that goes by Bounds, instead of working it out afresh, "
                             "clips away part of the picture."};

constexpr Rule kRegionOverlap{"emf.region.overlapping", Grade::kMust, "MS-EMF 2.2.24",
                              "A region's rectangles overlap",
                              "A reader that paints or inverts each in turn, instead of merging "
                              "them, does the overlap twice."};

bool IsEmpty(const emf::RectL& rect) { return rect.left >= rect.right || rect.top >= rect.bottom; }

// Windows stores rectangles in rows, left to right, which settles it in one pass.
bool IsBanded(const Array<emf::RectL>& rects) {
  for (size_t i = 1; i < rects.size(); ++i) {
    const emf::RectL before = rects[i - 1];
    const emf::RectL rect = rects[i];
    const bool same_band =
        rect.top == before.top && rect.bottom == before.bottom && rect.left >= before.right;
    if (IsEmpty(before) || (!same_band && rect.top < before.bottom)) return false;
  }
  return true;
}

// Sweeps down, keeping the lowest rectangle over each stretch of x.
std::optional<size_t> FindOverlap(const Array<emf::RectL>& rects, Budget& budget) {
  constexpr uint64_t kStepsPerRect = 400;
  if (IsBanded(rects) || !budget.Allows(&Limits::region_rects, rects.size()) ||
      !budget.Spend(rects.size() * kStepsPerRect))
    return std::nullopt;
  std::vector<size_t> order(rects.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](size_t a, size_t b) { return rects[a].top < rects[b].top; });
  std::map<int32_t, emf::RectL> by_right;
  for (const size_t i : order) {
    const emf::RectL rect = rects[i];
    if (IsEmpty(rect)) continue;
    for (auto above = by_right.upper_bound(rect.left);
         above != by_right.end() && above->second.left < rect.right;
         above = by_right.erase(above)) {
      if (above->second.bottom > rect.top) return i;
    }
    by_right[rect.right] = rect;
  }
  return std::nullopt;
}

void CheckRectangles(const emf::RegionData& region, Context& context) {
  const emf::RectL& bounds = region.bounds;
  for (size_t i = 0; i < region.rects.size(); ++i) {
    const emf::RectL rect = region.rects[i];
    if (rect.left > rect.right || rect.top > rect.bottom) {
      context.Report(kRegionInverted, ElementOf(region.rects, i),
                     "the rectangle is (%d,%d)-(%d,%d); expected the upper left corner first",
                     rect.left, rect.top, rect.right, rect.bottom);
    } else if (!IsEmpty(rect) && (rect.left < bounds.left || rect.top < bounds.top ||
                                  rect.right > bounds.right || rect.bottom > bounds.bottom)) {
      context.Report(kRegionBounds, ElementOf(region.rects, i),
                     "the rectangle is (%d,%d)-(%d,%d); expected it within (%d,%d)-(%d,%d)",
                     rect.left, rect.top, rect.right, rect.bottom, bounds.left, bounds.top,
                     bounds.right, bounds.bottom);
    }
  }
  if (const std::optional<size_t> i = FindOverlap(region.rects, context.budget())) {
    context.Report(kRegionOverlap, ElementOf(region.rects, *i),
                   "rectangle %d overlaps another; expected them to be disjoint", *i);
  }
}

}  // namespace

RuleList RegionRules::Rules() {
  static constexpr const Rule* kRules[] = {&kRegionMode,    &kRegionHeader,   &kRegionSize,
                                           &kRegionMissing, &kRegionInverted, &kRegionBounds,
                                           &kRegionOverlap};
  return kRules;
}

void RegionRules::Check(const emf::ExtSelectClipRgn& record, Context& context) {
  if (record.has_region) return CheckRegion(record.region, record.region_size, context);
  if (record.mode != emf::RegionMode::kCopy) {
    context.Report(kRegionMissing, record.mode,
                   "RegionMode is %d; expected RGN_COPY (5), as there is no region",
                   static_cast<uint32_t>(record.mode));
  }
}

void RegionRules::CheckRegion(const emf::RegionData& region, const uint32_t& size,
                              Context& context) {
  constexpr uint32_t kHeaderSize = 32;
  const size_t rects_size = region.rects.bytes().size();
  if (region.rects_size > context.data().size()) {
    context.Report(kRecordCount, region.rects_size, "RgnSize is %d but RgnDataSize allows %d",
                   region.rects_size, size - kHeaderSize);
  } else if (region.rects_size != rects_size) {
    context.Report(kRegionSize, region.rects_size,
                   "RgnSize is %d; expected %d, as CountRects is %d", region.rects_size, rects_size,
                   region.count);
  }
  if (size != kHeaderSize + rects_size) {
    context.Report(kRegionSize, size, "RgnDataSize is %d; expected %d, as CountRects is %d", size,
                   kHeaderSize + rects_size, region.count);
  }
  CheckRectangles(region, context);
}

}  // namespace emflint::emf_rules
