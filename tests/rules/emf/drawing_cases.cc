// Saved states, paths, points, regions and text.
#include "tests/rules/cases.h"
#include "tests/support/files.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

RULE_CASE("emf.state.restore-depth", Emf(SaveDc{}, RestoreDc{-2}),
          Emf(SaveDc{}, SaveDc{}, RestoreDc{-2}));
RULE_CASE("emf.state.restore-depth", Emf(SaveDc{}, SaveDc{}, RestoreDc{-2}, RestoreDc{}),
          Emf(SaveDc{}, SaveDc{}, RestoreDc{}, RestoreDc{}));
RULE_CASE("emf.state.miter-limit", Emf(SetMiterLimit{0}), Emf(SetMiterLimit{1}));
RULE_CASE("emf.state.miter-limit", Emf(SetMiterLimit{0x7FC00000}),
          Emf(SetMiterLimit{std::bit_cast<uint32_t>(1.5F)}));

RULE_CASE("emf.path.nested", Emf(BeginPath{}, BeginPath{}, EndPath{}),
          Emf(BeginPath{}, EndPath{}, BeginPath{}, EndPath{}));
RULE_CASE("emf.path.unclosed", Emf(BeginPath{}), Emf(BeginPath{}, AbortPath{}));
RULE_CASE("emf.path.unopened", Emf(BeginPath{}, EndPath{}, EndPath{}), Emf(BeginPath{}, EndPath{}));
RULE_CASE("emf.path.missing", Emf(BeginPath{}, FillPath{}, EndPath{}),
          Emf(BeginPath{}, EndPath{}, FlattenPath{}, FillPath{}));
RULE_CASE("emf.path.missing", Emf(BeginPath{}, EndPath{}, FillPath{}, StrokePath{}),
          Emf(BeginPath{}, EndPath{}, SaveDc{}, FillPath{}, RestoreDc{}, StrokePath{}));
RULE_CASE("emf.path.close-figure", Emf(BeginPath{}, Rectangle{}, CloseFigure{}, EndPath{}),
          Emf(BeginPath{}, LineTo{}, CloseFigure{}, EndPath{}));
RULE_CASE("emf.path.close-figure", Emf(LineTo{}, CloseFigure{}),
          Emf(BeginPath{}, LineTo{}, CloseFigure{}, EndPath{}));

template <typename Record>
File OfPoints(size_t count) {
  Record record;
  record.points = Items(std::vector<decltype(record.points[0])>(count));
  return Emf(record);
}

File Figures(std::initializer_list<uint32_t> counts) {
  return Emf(PolyPolyline{.counts = Items(counts), .points = Items(std::vector<PointL>(5))});
}

File OfTypes(const File& types) {
  return Emf(PolyDraw16{.points = Items(std::vector<PointS>(types.size())),
                        .types = Array<PointType>(Items(types).bytes())});
}

File Gradient(GradientFill fill) {
  fill.vertices = Items(std::vector<TriVertex>(3));
  return Emf(fill);
}
File GradientOver(GradientRectangle rectangle, bool padded = true) {
  return Gradient({.rectangles = Items({rectangle}), .has_padding = padded});
}
File GradientIn(GradientTriangle triangle) {
  return Gradient({.mode = GradientMode::kTriangle, .triangles = Items({triangle})});
}

RULE_CASE("emf.poly.count", Poke(OfPoints<Polygon16>(3), "EMR_POLYGON16", "Count", 4),
          OfPoints<Polygon16>(4));
RULE_CASE("emf.poly.sum-past-end", Figures({3, 3}), Figures({3, 2}));
RULE_CASE("emf.poly.sum-past-end", Figures({0xFFFFFFFF, 6}), Figures({2, 2}));
RULE_CASE("emf.poly.sum", Figures({2, 2}), Figures({2, 3}));
RULE_CASE("emf.poly.too-few", Figures({4, 1}), Figures({3, 2}));
RULE_CASE("emf.poly.too-few", OfPoints<Polygon>(1), OfPoints<Polygon>(2));
RULE_CASE("emf.poly.too-few", OfPoints<PolylineTo16>(0), OfPoints<PolylineTo16>(1));
RULE_CASE("emf.poly.too-few", OfPoints<PolyBezier>(0), OfPoints<PolyBezierTo>(0));
RULE_CASE("emf.poly.too-few", OfPoints<PolyBezier16>(1), OfPoints<PolyBezier16>(4));
RULE_CASE("emf.poly.too-many", OfPoints<Polyline>(16'385), OfPoints<Polyline>(16'384));
RULE_CASE("emf.poly.bezier-count", OfPoints<PolyBezier>(6), OfPoints<PolyBezier>(7));
RULE_CASE("emf.poly.bezier-count", OfPoints<PolyBezier16>(5), OfPoints<PolyBezier16>(4));
RULE_CASE("emf.poly.bezier-count", OfPoints<PolyBezierTo>(4), OfPoints<PolyBezierTo>(3));
RULE_CASE("emf.poly.bezier-count", OfPoints<PolyBezierTo16>(2), OfPoints<PolyBezierTo16>(0));
RULE_CASE("emf.poly.bezier-sequence", OfTypes({6, 4, 4}), OfTypes({6, 4, 4, 4}));
RULE_CASE("emf.poly.bezier-sequence", OfTypes({4, 5, 4}), OfTypes({4, 4, 5, 2}));
RULE_CASE("emf.gradient.vertex", GradientOver({3, 0}), GradientOver({2, 0}));
RULE_CASE("emf.gradient.vertex", GradientOver({0, 3}), GradientOver({0, 2}));
RULE_CASE("emf.gradient.vertex", GradientIn({0, 1, 3}), GradientIn({0, 1, 2}));
RULE_CASE("emf.gradient.padding", GradientOver({0, 1}, false), GradientOver({0, 1}));

File RegionOf(std::initializer_list<RectL> rects) {
  return Emf(PaintRgn{.region = {.rects_size = static_cast<uint32_t>(16 * rects.size()),
                                 .bounds = {0, 0, 20, 20},
                                 .rects = Items(rects)}});
}
File TwoRectanglesWith(std::string_view field, double value) {
  return Poke(RegionOf({{0, 0, 5, 5}, {5, 0, 9, 5}}), "EMR_PAINTRGN", field, value);
}

RULE_CASE("emf.region.size", TwoRectanglesWith("RgnData.RgnSize", 168),
          TwoRectanglesWith("RgnData.RgnSize", 32));
RULE_CASE("emf.region.size",
          Poke(TwoRectanglesWith("RgnData.RgnSize", 16), "EMR_PAINTRGN", "RgnData.CountRects", 1),
          RegionOf({}));
RULE_CASE("emf.record.count", TwoRectanglesWith("RgnData.RgnSize", 0x7FFFFFFF),
          TwoRectanglesWith("RgnData.RgnSize", 168));
RULE_CASE("emf.region.missing",
          Emf(ExtSelectClipRgn{.mode = RegionMode::kAnd, .has_region = false}),
          Emf(ExtSelectClipRgn{.has_region = false}));
RULE_CASE("emf.region.inverted", RegionOf({{5, 0, 4, 5}}), RegionOf({{5, 0, 5, 5}}));
RULE_CASE("emf.region.bounds", RegionOf({{0, 0, 20, 21}}), RegionOf({{0, 0, 20, 20}}));
RULE_CASE("emf.region.overlapping", RegionOf({{0, 0, 5, 5}, {4, 0, 9, 5}}),
          RegionOf({{5, 0, 9, 5}, {0, 0, 5, 5}}));
RULE_CASE("emf.region.overlapping", RegionOf({{0, 0, 5, 20}, {9, 1, 12, 2}, {4, 10, 20, 11}}),
          RegionOf({{0, 0, 5, 20}, {9, 1, 12, 2}, {5, 10, 20, 11}}));

ExtTextOutW Letter(uint32_t options = 0) {
  return {.text = {.options = options, .string = Text(u"a"), .advances = Items<int32_t>({9})}};
}
File RoomyLetterWith(std::string_view field, double value) {
  return Poke(Emf(Resized(Encode(Letter()), 96)), "EMR_EXTTEXTOUTW", field, value);
}
File RightToLeftIn(common::CharacterSet char_set, const auto&... between) {
  return Emf(SaveDc{}, ExtCreateFontIndirectW{.font = {.traits = {.char_set = char_set}}},
             SelectObject{}, between..., Letter(kTextRightToLeft));
}

RULE_CASE("emf.text.alignment", RoomyLetterWith("wEmrText.offString", 77),
          RoomyLetterWith("wEmrText.offString", 78));
RULE_CASE("emf.text.alignment", RoomyLetterWith("wEmrText.offDx", 82),
          RoomyLetterWith("wEmrText.offDx", 84));
RULE_CASE("emf.text.no-advances", Emf(ExtTextOutW{.text = {.string = Text(u"a")}}),
          Emf(Letter(), ExtTextOutW{}));
RULE_CASE("emf.record.count", Emf(Letter(kTextPdy)), Emf(Resized(Encode(Letter(kTextPdy)), 88)));
RULE_CASE("emf.text.no-rectangle", Emf(SmallTextOut{.options = kTextNoRect | kTextOpaque}),
          Emf(SmallTextOut{.options = kTextNoRect}));
RULE_CASE("emf.text.reverse-index-map", Emf(Letter(kTextReverseIndexMap)),
          Emf(Letter(kTextIgnoreLanguage)));
RULE_CASE("emf.text.right-to-left", RightToLeftIn(common::CharacterSet::kGreek),
          RightToLeftIn(common::CharacterSet::kHebrew));
RULE_CASE("emf.text.right-to-left",
          RightToLeftIn(common::CharacterSet::kAnsi, SelectObject{kBlackPen}),
          RightToLeftIn(common::CharacterSet::kAnsi, RestoreDc{}));
RULE_CASE("emf.text.right-to-left",
          RightToLeftIn(common::CharacterSet::kHebrew, SelectObject{kAnsiFixedFont}),
          RightToLeftIn(common::CharacterSet::kAnsi, SelectObject{kSystemFont}));
RULE_CASE("emf.text.right-to-left",
          Emf(SelectObject{kOemFixedFont}, SetTextAlign{{0x100}}, Letter()),
          Emf(SelectObject{kOemFixedFont}, SaveDc{}, SetTextAlign{{0x100}}, RestoreDc{}, Letter()));
RULE_CASE("emf.text.legacy-record", Emf(ExtTextOutA{}), Emf(ExtTextOutW{}));
RULE_CASE("emf.text.legacy-record", Emf(PolyTextOutA{}), Emf(SmallTextOut{}));
RULE_CASE("emf.text.legacy-record", Emf(PolyTextOutW{}), Emf(ExtTextOutW{}));
RULE_CASE("emf.text.legacy-record", Emf(SetTextJustification{}), Emf(SetTextAlign{}));

}  // namespace
}  // namespace emflint::test
