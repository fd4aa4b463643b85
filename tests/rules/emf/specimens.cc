// A valid instance of every EMF record but the block transfers, which are in tests/rules/dib.
#include "tests/rules/cases.h"
#include "tests/support/files.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

template <typename Point>
Array<Point> FourPoints() {
  return Items<Point>({{4, 4}, {40, 8}, {44, 50}, {8, 30}});
}

template <typename Point>
File PointRecords() {
  constexpr bool kLong = std::is_same_v<Point, PointL>;
  using enum RecordType;
  const Array<Point> points = FourPoints<Point>();
  const Array<uint32_t> counts = Items<uint32_t>({2, 2});
  return Emf(PolyRecord < kLong ? kPolyBezier : kPolyBezier16, Point > {.points = points},
             PolyRecord < kLong ? kPolyBezierTo : kPolyBezierTo16,
             Point > {.points = points.Subarray(1)}, PolyRecord < kLong ? kPolygon : kPolygon16,
             Point > {.points = points}, PolyRecord < kLong ? kPolyline : kPolyline16,
             Point > {.points = points}, PolyRecord < kLong ? kPolylineTo : kPolylineTo16,
             Point > {.points = points}, PolyPolyRecord < kLong ? kPolyPolygon : kPolyPolygon16,
             Point > {.counts = counts, .points = points},
             PolyPolyRecord < kLong ? kPolyPolyline : kPolyPolyline16,
             Point > {.counts = counts, .points = points},
             PolyDrawRecord < kLong ? kPolyDraw : kPolyDraw16,
             Point > {.points = points,
                      .types = Items({PointType::kMoveTo, PointType::kBezierTo,
                                      PointType::kBezierTo, PointType::kBezierToAndClose})});
}

File FullHeaderAndEof() {
  Header header = HeaderFor(64, 64);
  header.description = Terminated(u"specimen");
  header.has_pixel_format = true;
  header.open_gl = 1;
  const Array<uint8_t> command = Items<uint8_t>({1, 2, 3, 4});
  return Writer(header)
      .Add(PixelFormat{})
      .Add(GlsRecord{.data = command})
      .Add(GlsBoundedRecord{.data = command})
      .Finish({.palette = Items<common::PaletteEntry>({{1, 2, 3}})});
}

File RegionRecords() {
  const RegionData region{
      .rects_size = 16, .bounds = {2, 2, 30, 30}, .rects = Items<RectL>({{2, 2, 30, 30}})};
  return Emf(FillRgn{.region = region}, FrameRgn{.region = region}, InvertRgn{.region = region},
             PaintRgn{.region = region}, ExtSelectClipRgn{.region = region},
             IntersectClipRect{.clip = {0, 0, 9, 9}}, ExcludeClipRect{}, OffsetClipRgn{},
             SetMetaRgn{});
}

File TextRecords() {
  const EmrText<char16_t> wide{
      .reference = {2, 2}, .string = Text(u"ab"), .advances = Items<int32_t>({9, 9})};
  const EmrText<char> narrow{
      .reference = {2, 20}, .string = Text("ab"), .advances = Items<int32_t>({9, 9})};
  return Emf(ExtCreateFontIndirectW{.font = {.height = -12, .face_name = Text(u"Arial")},
                                    .design_vector = {.values = Items<int32_t>({5})}},
             ExtCreateFontIndirectW{.index = 2, .kind = ExtCreateFontIndirectW::Kind::kPanose},
             SelectObject{}, ForceUfiMapping{},
             SetLinkedUfis{.ids = Items<UniversalFontId>({{3, 1}})}, ExtTextOutW{.text = wide},
             ExtTextOutA{.text = narrow}, PolyTextOutW{.texts = {wide, wide}},
             PolyTextOutA{.texts = {narrow}}, SmallTextOut{.wide = Text(u"ab")});
}

File ColorRecords() {
  const auto entries = Items<common::PaletteEntry>({{1, 2, 3}, {4, 5, 6}});
  const Array<uint8_t> data = Items<uint8_t>({1, 2, 3, 4});
  return Emf(CreatePalette{.palette = {.entries = entries}}, SelectPalette{.index = 1},
             SetPaletteEntries{.entries = entries}, ColorCorrectPalette{.length = 2},
             ResizePalette{}, RealizePalette{}, SetColorAdjustment{}, CreateColorSpace{.index = 2},
             CreateColorSpaceW{.index = 3, .has_profile = 1, .profile = data},
             SetColorSpace{.index = 2}, DeleteColorSpace{.index = 3}, SetIcmMode{},
             SetIcmProfileA{.profile = {.name = Terminated("a.icm"), .data = data}},
             SetIcmProfileW{.profile = {.name = Terminated(u"a.icm"), .data = data}},
             ColorMatchToTargetW{.profile = {.name = Terminated(u"a.icm"), .data = data}});
}

File CarrierRecords() {
  const Array<uint8_t> data = Items<uint8_t>({1, 2, 3, 4});
  return Emf(Comment{.data = data}, CommentBeginGroup{.description = Terminated(u"group")},
             CommentEndGroup{}, CommentPublic{.data = data},
             CommentMultiFormats{
                 .formats = {{.signature = FormatSignature::kEps, .eps = {.postscript = data}},
                             {.data = Items(Emf(SaveDc{}))}}},
             DrawEscape{.data = data}, ExtEscape{.data = data},
             NamedEscape{.driver = Terminated(u"ps"), .data = data});
}

File GradientRecords() {
  const Array<TriVertex> vertices = Items<TriVertex>({{0, 0}, {30, 30, 0xFF00}, {0, 30}});
  return Emf(GradientFill{.vertices = vertices, .rectangles = Items<GradientRectangle>({{0, 1}})},
             GradientFill{.mode = GradientMode::kTriangle,
                          .vertices = vertices,
                          .triangles = Items<GradientTriangle>({{0, 1, 2}})});
}

SPECIMEN(FullHeaderAndEof());
SPECIMEN(PointRecords<PointL>());
SPECIMEN(PointRecords<PointS>());
SPECIMEN(RegionRecords());
SPECIMEN(TextRecords());
SPECIMEN(ColorRecords());
SPECIMEN(CarrierRecords());
SPECIMEN(GradientRecords());
SPECIMEN(Emf(SaveDc{}, SetMapMode{}, SetWindowExtEx{}, SetWindowOrgEx{}, SetViewportExtEx{},
             SetViewportOrgEx{}, ScaleWindowExtEx{}, ScaleViewportExtEx{}, SetWorldTransform{},
             ModifyWorldTransform{}, SetBrushOrgEx{}, SetBkMode{}, SetPolyFillMode{}, SetRop2{},
             SetStretchBltMode{}, SetArcDirection{}, SetLayout{}, SetMapperFlags{}, SetTextAlign{},
             SetTextJustification{}, SetTextColor{}, SetBkColor{}, SetMiterLimit{}, RestoreDc{}));
SPECIMEN(Emf(MoveToEx{}, LineTo{{9, 9}}, SetPixelV{}, Ellipse{{2, 2, 30, 20}},
             Rectangle{{2, 2, 30, 20}}, RoundRect{{2, 2, 30, 20}, {6, 6}}, Arc{{2, 2, 30, 20}},
             ArcTo{{2, 2, 30, 20}}, Chord{{2, 2, 30, 20}}, Pie{{2, 2, 30, 20}},
             AngleArc{{20, 20}, 9, 0, 90}, ExtFloodFill{{60, 60}}));
SPECIMEN(Emf(BeginPath{}, LineTo{{30, 9}}, LineTo{{9, 30}}, CloseFigure{}, EndPath{}, FlattenPath{},
             WidenPath{}, FillPath{}, BeginPath{}, LineTo{{9, 9}}, EndPath{}, StrokePath{},
             BeginPath{}, Rectangle{{2, 2, 9, 9}}, EndPath{}, StrokeAndFillPath{}, BeginPath{},
             Rectangle{{2, 2, 9, 9}}, EndPath{}, SelectClipPath{}, BeginPath{}, AbortPath{}));
SPECIMEN(Emf(CreatePen{}, SelectObject{}, DeleteObject{},
             CreateBrushIndirect{.brush = {.style = common::BrushStyle::kHatched}},
             ExtCreatePen{.index = 2,
                          .pen = {.style = {common::PenStyle::kGeometric | 7},
                                  .brush_style = common::BrushStyle::kHatched,
                                  .dashes = Items<uint32_t>({4, 2})}}));

}  // namespace
}  // namespace emflint::test
