#include "rules/wmf/drawing.h"

namespace emflint::wmf_rules {
namespace {

constexpr Rule kPolyCount{"wmf.poly.count", Grade::kHazard, "MS-WMF 2.3.3",
                          "A figure has more points than its record holds",
                          "The number of points, or the sum of the polygons' counts, needs more "
                          "bytes than the record has. A reader that trusts it reads beyond the "
                          "record, and one that adds the counts in 16 bits allocates too little."};

constexpr Rule kPolyTooFew{
    "wmf.poly.too-few-points", Grade::kMust, "MS-WMF 2.3.3.15",
    "A polygon has fewer than two points",
    "Converters leave such records where an outline was empty. GDI draws nothing, but a reader "
    "that closes the figure at its first point has none to use."};

constexpr Rule kPolyDegenerate{"wmf.poly.degenerate", Grade::kAdvice, "MS-WMF 2.3.3",
                               "A polyline or one of several polygons has fewer than two points",
                               "A player may refuse the whole record, losing its other polygons "
                               "too, or skip only that figure. Leave it out."};

constexpr Rule kFloodMode{"wmf.draw.flood-mode", Grade::kMust, "MS-WMF 2.3.3.4",
                          "A flood fill's Mode is not defined",
                          "A fill spreads either up to a colour (0) or over it (1). Players differ "
                          "on what any other value does."};

constexpr Rule kBackgroundMode{"wmf.state.background-mode", Grade::kMust, "MS-WMF 2.3.5.15",
                               "The background mode is not defined",
                               "It is TRANSPARENT (1) or OPAQUE (2). Players differ on whether "
                               "another value fills the gaps in text, hatches and dashes."};

constexpr Rule kFillMode{"wmf.state.fill-mode", Grade::kMust, "MS-WMF 2.3.5.20",
                         "The polygon fill mode is not defined",
                         "It is ALTERNATE (1) or WINDING (2). With another value, players differ "
                         "on which parts of a self-crossing polygon are holes."};

constexpr Rule kRop2{"wmf.state.rop2", Grade::kMust, "MS-WMF 2.3.5.22",
                     "The drawing mode is not defined",
                     "There are sixteen ways to combine the pen with the picture, from 1 to 16; 13 "
                     "simply paints. Players ignore another value or keep only its low bits."};

constexpr Rule kStretchMode{
    "wmf.state.stretch-mode", Grade::kMust, "MS-WMF 2.3.5.23", "The stretch mode is not defined",
    "The four modes say how a bitmap is shrunk. A program that restores a mode which it never read "
    "records 0, and players keep the previous one."};

constexpr Rule kLayout{
    "wmf.state.layout", Grade::kMust, "MS-WMF 2.3.5.16", "The layout has undefined flags",
    "The only two mirror the picture and exempt bitmaps from that. Players ignore the rest."};

constexpr Rule kMapMode{
    "wmf.state.map-mode", Grade::kMust, "MS-WMF 2.3.5.17", "The mapping mode is not defined",
    "The modes run from 1 to 8. A program that restores a mode which it never read records 0, as "
    "at the end of some molecular models. GDI keeps the previous mode; other players may not."};

constexpr Rule kZeroDenominator{
    "wmf.transform.zero-denominator", Grade::kHazard, "MS-WMF 2.3.5",
    "An extent is divided by zero",
    "GDI refuses the record. A reader that does the integer division is stopped by the processor."};

}  // namespace

RuleList DrawingRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kPolyCount, &kPolyTooFew,  &kPolyDegenerate, &kFloodMode, &kBackgroundMode, &kFillMode,
      &kRop2,      &kStretchMode, &kLayout,         &kMapMode,   &kZeroDenominator};
  return kRules;
}

void DrawingRules::Check(const wmf::Polyline& record, Context& context) {
  if (record.count >= 2) return;
  context.Report(kPolyDegenerate, record.count, "NumberOfPoints is %d; expected at least 2",
                 record.count);
}

void DrawingRules::Check(const wmf::PolyPolygon& record, Context& context) {
  for (size_t i = 0; i < record.counts.size(); ++i) {
    if (record.counts[i] >= 2) continue;
    return context.Report(kPolyDegenerate, ElementOf(record.counts, i),
                          "polygon %d has %d points; expected at least 2", i, record.counts[i]);
  }
}

}  // namespace emflint::wmf_rules
