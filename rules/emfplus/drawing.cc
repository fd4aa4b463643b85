#include "rules/emfplus/drawing.h"

namespace emflint::emfplus_rules {
namespace {

constexpr Rule kDrawTooFew{
    "emfplus.draw.too-few", Grade::kMust, "MS-EMFPLUS 2.3.4",
    "A drawing record has too few points or rectangles",
    "Lines and open curves need 2 points, polygons and closed curves 3, Bezier curves 4, and a "
    "list of rectangles one entry. A player may skip a record with fewer, or read points that are "
    "not there."};

constexpr Rule kDrawBezierCount{
    "emfplus.draw.bezier-count", Grade::kMustVisible, "MS-EMFPLUS 2.3.4.3",
    "The points do not make whole Bezier curves",
    "After the first point each curve takes three more. A reader may refuse the whole record, "
    "drop the last points or read past them."};

constexpr Rule kDrawCurveRange{
    "emfplus.draw.curve-range", Grade::kHazard, "MS-EMFPLUS 2.3.4.5",
    "A curve's segments run past its points",
    "The curve takes the points from Offset to Offset + NumSegments. A reader that trusts the two "
    "indexes beyond the array."};

}  // namespace

RuleList DrawingRules::Rules() {
  static constexpr const Rule* kRules[] = {&kDrawTooFew, &kDrawBezierCount, &kDrawCurveRange};
  return kRules;
}

void DrawingRules::Check(const emfplus::DrawBeziers& record, Context& context) {
  const uint32_t& count = record.points.count;
  if (count < 4 || count % 3 == 1) return;
  context.Report(kDrawBezierCount, count, "Count is %d; expected 1 more than a multiple of 3",
                 count);
}

void DrawingRules::Check(const emfplus::DrawCurve& record, Context& context) {
  const uint32_t count = record.points.count;
  if (uint64_t{record.offset} + record.segments < count) return;
  context.Report(kDrawCurveRange, record.offset >= count ? record.offset : record.segments,
                 "Offset is %d and NumSegments is %d; expected a sum below Count, which is %d",
                 record.offset, record.segments, count);
}

}  // namespace emflint::emfplus_rules
