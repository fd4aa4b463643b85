#include "rules/emf/poly.h"

namespace emflint::emf_rules {
namespace {

constexpr Rule kPolyCount{
    "emf.poly.count", Grade::kHazard, "MS-EMF 2.3.5", "A record has fewer points than it counts",
    "A reader that trusts the count takes points from the following records or from beyond the "
    "file, and the size it works out for them can overflow."};

constexpr Rule kPolySumOver{
    "emf.poly.sum-past-end", Grade::kHazard, "MS-EMF 2.3.5",
    "The figures' counts add up to more than the points",
    "Readers check only the total against the record, and then walk the points figure by figure, "
    "past their end. The sum can also wrap around to look right."};

constexpr Rule kPolySumUnder{"emf.poly.sum", Grade::kMust, "MS-EMF 2.3.5",
                             "The figures' counts add up to fewer than the points",
                             "Count is the total of all figures. The points left over are not "
                             "drawn, and some players refuse the whole record."};

constexpr Rule kPolyTooFew{"emf.poly.too-few", Grade::kMust, "MS-EMF 2.3.5",
                           "A figure has too few points to be drawn",
                           "A polygon or polyline needs two, and a curve four. A player may draw "
                           "nothing for the whole record, including its other figures. Programs "
                           "write it for a shape that has been clipped or simplified to nothing."};

constexpr Rule kPolyTooMany{
    "emf.poly.too-many", Grade::kShould, "MS-EMF 2.3.5", "A record has more than 16K points",
    "Devices may ignore the points after that, and after 1360 for wide lines if they cannot draw "
    "those themselves. Split the figure over several records."};

constexpr Rule kPolyBezierCount{
    "emf.poly.bezier-count", Grade::kMustVisible, "MS-EMF 2.3.5",
    "The points do not make whole Bezier curves",
    "Each curve takes three points, after a start point unless it goes on from the current "
    "position. A player may draw none of the record."};

constexpr Rule kPolyPointType{"emf.poly.enum", Grade::kMustVisible, "MS-EMF 2.1.26",
                              "A point's type is not defined",
                              "A point is a move, or a line or curve point that may close its "
                              "figure. A player may draw none of the record."};

constexpr Rule kPolyBezierSequence{
    "emf.poly.bezier-sequence", Grade::kMustVisible, "MS-EMF 2.1.26",
    "PT_BEZIERTO points do not come in threes",
    "A curve is two control points and an end point, and only the last may close the figure. A "
    "player may draw none of the record."};

constexpr Rule kGradientMode{"emf.gradient.enum", Grade::kMustVisible, "MS-EMF 2.3.5.12",
                             "A gradient's mode is not defined",
                             "The mode says whether the indexes make rectangles or triangles. With "
                             "any other, nothing is drawn."};

constexpr Rule kGradientVertex{
    "emf.gradient.vertex", Grade::kHazard, "MS-EMF 2.3.5.12",
    "A gradient names a vertex that it does not have",
    "A reader that trusts the index takes a position and a colour from outside the record."};

constexpr Rule kGradientPadding{
    "emf.gradient.padding", Grade::kMust, "MS-EMF 2.3.5.12",
    "A rectangle gradient lacks its padding",
    "The record has room for three indexes to a shape even when it uses two. A player that checks "
    "for that size skips a record that is shorter."};

template <typename Shape>
void CheckVertexIndexes(const Array<Shape>& shapes, uint32_t vertex_count, Context& context) {
  const Array<uint32_t> indexes(shapes.bytes());
  for (size_t i = 0; i < indexes.size(); ++i) {
    if (indexes[i] < vertex_count) continue;
    FieldRef field(shapes);
    field.byte_in_array = static_cast<int64_t>(i * sizeof(uint32_t));
    context.Report(kGradientVertex, field, "the vertex index is %d; expected less than %d, nVer",
                   indexes[i], vertex_count);
  }
}

}  // namespace

RuleList PolyRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kPolyCount,    &kPolySumOver,     &kPolySumUnder,   &kPolyTooFew,
      &kPolyTooMany,  &kPolyBezierCount, &kPolyPointType,  &kPolyBezierSequence,
      &kGradientMode, &kGradientVertex,  &kGradientPadding};
  return kRules;
}

void PolyRules::ReportBezierCount(const uint32_t& count, bool has_start, Context& context) {
  context.Report(kPolyBezierCount, count, "Count is %d; expected %s", count,
                 has_start ? "4, 7, 10 and so on" : "3, 6, 9 and so on");
}

void PolyRules::ReportTooFew(const FieldRef& field, uint32_t count, uint32_t least,
                             Context& context) {
  context.Report(kPolyTooFew, field, "the figure's count of points is %d; expected at least %d",
                 count, least);
}

void PolyRules::ReportTooMany(const uint32_t& count, Context& context) {
  context.Report(kPolyTooMany, count, "Count is %d; expected at most %d", count, kMostPoints);
}

void PolyRules::CheckFigures(const Array<uint32_t>& counts, const uint32_t& total,
                             Context& context) {
  uint64_t sum = 0;
  for (size_t i = 0; i < counts.size(); ++i) {
    const uint32_t count = counts[i];
    if (count < 2) ReportTooFew(ElementOf(counts, i), count, 2, context);
    sum += count;
    if (sum > total) {
      return context.Report(kPolySumOver, ElementOf(counts, i),
                            "the first %d figures need %d points but Count is %d", i + 1, sum,
                            total);
    }
  }
  if (sum < total)
    context.Report(kPolySumUnder, total, "Count is %d; expected %d, the sum of the figures", total,
                   sum);
}

void PolyRules::CheckPointTypes(const Array<emf::PointType>& types, Context& context) {
  using enum emf::PointType;
  const auto on_curve = [](emf::PointType type) {
    return type == kBezierTo || type == kBezierToAndClose;
  };
  for (size_t i = 0; i < types.size(); ++i) {
    if (!on_curve(types[i])) continue;
    if (types[i] != kBezierTo || types[i + 1] != kBezierTo || !on_curve(types[i + 2])) {
      return context.Report(
          kPolyBezierSequence, ElementOf(types, i),
          "the curve at point %d of %d is cut short; expected three PT_BEZIERTO points", i,
          types.size());
    }
    i += 2;
  }
}

void PolyRules::Check(const emf::GradientFill& record, Context& context) {
  CheckVertexIndexes(record.rectangles, record.vertex_count, context);
  CheckVertexIndexes(record.triangles, record.vertex_count, context);
  if (!record.has_padding) {
    context.ReportAt(kGradientPadding, context.PlaceOfSize(),
                     "the record has no room for VertexPadding; expected %d bytes of it",
                     4 * record.rectangles.size());
  }
}

}  // namespace emflint::emf_rules
